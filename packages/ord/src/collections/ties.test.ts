import { scaled, SEED, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../compile/index.js";
import { explicit, nullsLast, number, SortedList, SortedMap, SortedSet, struct } from "../index.js";
import { BPlusTree } from "./b-plus-tree.js";

const ord = struct({ n: number });

afterEach(() => vi.restoreAllMocks());

test.each([
  ["oldest first", (rows) => rows],
  ["newest first", (rows) => rows.toReversed()],
  ["shuffled", (rows) => rows.map((_, i) => rows[(i * 7919) % rows.length])],
])("deleting tied rows %s visits a logarithmic number of leaves each", (_, arrange) => {
  const rows = Array.from({ length: scaled(10_000, 100_000) }, () => ({ n: 1 }));
  const list = new SortedList(ord, rows);
  let visits = 0;
  const { leafAt } = BPlusTree.prototype;
  // Not a spy, which would keep every call.
  BPlusTree.prototype.leafAt = function (index) {
    visits++;
    return leafAt.call(this, index);
  };
  try {
    expect(arrange(rows).every((row) => list.delete(row))).toBe(true);
  } finally {
    BPlusTree.prototype.leafAt = leafAt;
  }
  expect(list.size).toBe(0);
  expect(visits / rows.length).toBeLessThan(Math.log2(rows.length) + 4);
});

test("among long ties, indexOf matches an array through additions, deletions and clones", () => {
  const built = vi.spyOn(BPlusTree.prototype, "setPayloads");
  const steps = fc.array(fc.tuple(fc.nat(9), fc.nat()), { minLength: 400, maxLength: 400 });
  const pool = Array.from({ length: 2400 }, (_, i) => ({ n: i % 2 }));
  const property = fc.property(steps, (steps) => {
    let list = new SortedList(ord, pool.slice(0, 2000));
    const model = [...list];
    for (let i = 0; i < 100; i++) list.indexOf(model.at(-1));
    for (const [action, pick] of steps) {
      const row = pool[(pick * 31 + SEED) % pool.length];
      const index = model.indexOf(row);
      expect(list.indexOf(row)).toBe(index);
      if (action < 4) model.splice(list.add(row), 0, row);
      else if (action < 7 && list.delete(row)) model.splice(index, 1);
      else if (action === 7)
        expect(list.deleteAt(pick % 1000)).toBe(model.splice(pick % 1000, 1)[0]);
      else if (action > 7) list = [list, list.clone()][pick % 8 ? 1 : 0];
    }
    expect([...list].every((row, i) => row === model[i])).toBe(true);
  });
  fc.assert(property, seeded(25));
  expect(built).toHaveBeenCalled();
});

test("NaN and both zeros are found as a Set finds them", () => {
  const list = new SortedList(number, [NaN, 0, NaN]);
  expect([list.indexOf(NaN), list.indexOf(-0), list.indexOf(1)]).toEqual([1, 0, -1]);
});

const twoKeys = struct({ a: number, b: number });

test.each([
  ["struct", twoKeys],
  ["compiled struct", compile(twoKeys)],
  ["nullsLast of a struct", nullsLast(twoKeys)],
])("under a %s, a row with an invalid later key can be found and deleted", (_, order) => {
  const others = Array.from({ length: 300 }, (_, a) => ({ a, b: 0 }));
  for (const a of [-1, 74.5, 400]) {
    const row = { a, b: null };
    const list = new SortedList(order, others);
    list.add(row);
    const set = new SortedSet(order, others).add(row).add(row);
    const map = new SortedMap(order, [[row, 1]]).set(row, 2);
    expect([list.indexOf(row) >= 0, set.has(row), map.get(row)]).toEqual([true, true, 2]);
    expect([list, set, map].map((each) => each.delete(row) && each.size)).toEqual([300, 300, 0]);
  }
});

test.each([
  ["the original is kept", (list) => (list.clone(), list)],
  ["the clone is kept", (list) => list.clone()],
])("deleting tied rows stays logarithmic if there are clones, and %s", (_, next) => {
  const built = vi.spyOn(BPlusTree.prototype, "setPayloads");
  const rows = Array.from({ length: 5000 }, () => ({ n: 1 }));
  let list = new SortedList(ord, rows);
  rows.toReversed().forEach((row, i) => {
    if (i % 5 === 0) list = next(list);
    expect(list.delete(row)).toBe(true);
  });
  expect(built).toHaveBeenCalledTimes(1);
});

test("clones that are searched and discarded lead to one index, which they all share", () => {
  const built = vi.spyOn(BPlusTree.prototype, "setPayloads");
  const rows = Array.from({ length: 2000 }, () => ({ n: 1 }));
  const list = new SortedList(ord, rows);
  for (let i = 1000; i < 2000; i++) {
    const clone = list.clone();
    expect([clone.delete(rows[i]), clone.indexOf(rows[i]), list.size]).toEqual([true, -1, 2000]);
  }
  expect(built).toHaveBeenCalledTimes(1);
});

test("values with the same hash, and many copies of one value, are found among long ties", () => {
  const [first, second] = [Symbol("same"), Symbol("same")];
  const list = new SortedList({ compare: () => 0 }, [
    ...Array(1000).fill(0),
    first,
    second,
    second,
  ]);
  for (let i = 0; i < 40; i++)
    expect([second, first, Symbol("same")].map((value) => list.indexOf(value))).toEqual([
      1001, 1000, -1,
    ]);
  expect([
    list.delete(second),
    list.indexOf(second),
    list.deleteRange({}),
    list.add(0),
    list.indexOf(0),
  ]).toEqual([true, 1001, 1002, 0, 0]);
});

test("a search by a prefix reads an explicit list once", () => {
  let reads = 0;
  const values = Array.from({ length: 50 }, () => ({ toJSON: () => void reads++ }));
  const set = new SortedSet(struct({ k: explicit(values), n: number }), [{ k: values[0], n: 1 }]);
  const prefix = struct({ k: explicit(values) });
  for (let i = 0; i < 10; i++) expect(set.floor({ k: values[9] }, prefix).n).toBe(1);
  expect(reads).toBe(100);
});
