import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { deep, HashMap, HashSet } from "@x/eq";
import { isThorough, scaled, SEED, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { composed, expectSame } from "../../test/orders.js";
import { compile } from "../compile/index.js";
import * as O from "../index.js";

const { number, SortedList, SortedMap, SortedSet, struct } = O;

/** A seeded generator of integers below a limit. */
const drawing = (seed) => (limit) => (seed = (seed * 48271) % 2147483647) % limit;

/** Returns the first index in a plain array that is after a value. */
function placeIn(array, value, ord, side) {
  let [low, high] = [0, array.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ord.compare(array[middle], value) >= side) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Grows a list and a plain array side by side, then empties them, comparing them throughout. */
function runList(ord, draw, valueOf, steps) {
  const first = Array.from({ length: draw(steps >> 1) }, valueOf);
  const list = new SortedList(ord, first);
  const array = first
    .map((value) => [value])
    .sort(([a], [b]) => ord.compare(a, b))
    .map(([value]) => value);
  const differences = [];
  const agree = (name, found, wanted) =>
    Object.is(found, wanted) || differences.push([name, found, wanted]);
  for (let step = 0; step < steps || array.length > 0; step++) {
    const value = draw(2) && array.length > 0 ? array[draw(array.length)] : valueOf();
    const [low, high] = [placeIn(array, value, ord, 0), placeIn(array, value, ord, 1)];
    const among = array.slice(low, high).findIndex((tie) => [tie].includes(value));
    const index = draw(2 * array.length + 3) - array.length - 1;
    agree("lowerBound", list.lowerBound(value), low);
    agree("indexOf", list.indexOf(value), among < 0 ? -1 : low + among);
    agree("at", list.at(index), array.at(index));
    if (draw(10) < (step < steps ? 8 : 1)) {
      agree("add", list.add(value), high);
      array.splice(high, 0, value);
    } else if (draw(2)) {
      agree("delete", list.delete(value), among >= 0);
      if (among >= 0) array.splice(low + among, 1);
    } else {
      agree(
        "deleteAt",
        list.deleteAt(index),
        index < -array.length ? undefined : array.splice(index, 1)[0],
      );
    }
    agree("size", list.size, array.length);
    if (step % (steps >> 3) !== 0) continue;
    expectSame([...list], array);
    expectSame(list.slice(index, index + 150), array.slice(index, index + 150));
    if (value === undefined) continue;
    const after = array.slice(placeIn(array, value, ord, 1));
    expectSame([...list.range({ gt: value, reverse: true })], after.reverse());
    expectSame(
      [...list.range({ gte: value, lte: value })],
      array.filter((other) => ord.equals(other, value)),
    );
    expectSame([...list.range({ lt: value })], array.slice(0, placeIn(array, value, ord, 0)));
  }
  expect(differences).toEqual([]);
}

const THREE_KEYS = struct({ tier: O.nullsLast(number), text: O.string, n: O.reverse(number) });

describe("a SortedList agrees with a sorted array", () => {
  test("under any order", () => {
    const property = fc.property(
      composed,
      fc.integer({ min: 1, max: 1e6 }),
      ({ ord, values }, seed) => {
        const [pool, draw] = [fc.sample(values, { seed, numRuns: 60 }), drawing(seed)];
        runList(seed % 4 ? ord : compile(ord), draw, () => pool[draw(pool.length)], 200);
      },
    );
    fc.assert(property, { ...seeded(400), endOnFailure: true });
  });

  function runWith(ord, steps) {
    const draw = drawing(SEED + 6);
    const valueOf = () => ({
      text: `t${draw(9)}`,
      note: [null, undefined, "a", `b${draw(500)}`][draw(4)],
      tier: draw(4) || null,
      big: 2n ** 60n + BigInt(draw(3)),
      n: draw(2000),
    });
    runList(ord, draw, valueOf, steps);
  }

  test.each([
    ["a number", struct({ n: number })],
    ["text and a number", struct({ text: O.reverse(O.string), n: number })],
  ])("through three levels of nodes, by %s", (_, ord) => runWith(ord, scaled(15_000, 60_000)));

  test.each([
    ["text that may be null or undefined", struct({ note: O.nullsFirst(O.string), n: number })],
    ["three keys", THREE_KEYS],
    ["three keys, compiled", compile(THREE_KEYS)],
    ["a key whose number is only a hint", struct({ big: O.bigint, text: O.string, n: number })],
  ])("with ties that span nodes, by %s", (_, ord) => runWith(ord, scaled(2500, 30_000)));
});

test("a SortedMap and a SortedSet agree with a Map whose keys are sorted", () => {
  const draw = drawing(SEED + 2);
  const keyOf = () => ({ n: draw(600) });
  const entries = Array.from({ length: 300 }, (_, i) => [keyOf(), i]);
  const map = new SortedMap(struct({ n: number }), entries);
  const set = new SortedSet(
    struct({ n: number }),
    entries.map(([key]) => key),
  );
  const plain = new Map();
  const put = (key, value) => plain.set(key.n, [plain.get(key.n)?.[0] ?? key, value]);
  for (const [key, value] of entries) put(key, value);
  for (let step = 0; step < 2500; step++) {
    const key = keyOf();
    if (draw(10) < (step < 800 ? 8 : 0)) {
      put(key, step);
      expect([map.set(key, step) === map, set.add(key) === set]).toEqual([true, true]);
    } else expect([map.delete(key), set.delete(key)]).toEqual(Array(2).fill(plain.delete(key.n)));
    if (step % 10 !== 0) continue;
    const sorted = [...plain.values()].sort(([a], [b]) => a.n - b.n);
    const asked = keyOf();
    const place = sorted.findIndex(([{ n }]) => n === asked.n);
    const wanted = [
      sorted.findLast(([{ n }]) => n <= asked.n),
      sorted.find(([{ n }]) => n >= asked.n),
      sorted.at(-1),
    ];
    expect([map.floor(asked), map.ceiling(asked), map.at(-1)]).toEqual(wanted);
    expect([set.floor(asked), set.ceiling(asked), set.at(-1)]).toEqual(
      wanted.map((entry) => entry?.[0]),
    );
    expect([
      map.indexOf(asked),
      set.indexOf(asked),
      map.has(asked),
      set.has(asked),
      map.get(asked),
    ]).toEqual([place, place, place >= 0, place >= 0, sorted[place]?.[1]]);
    expectSame(
      [...map.keys(), ...set],
      [...sorted, ...sorted].map(([key]) => key),
    );
    expectSame(
      [...map.values()],
      sorted.map(([, value]) => value),
    );
    expect([...map.range({ gte: asked })].length).toBe(
      sorted.filter(([{ n }]) => n >= asked.n).length,
    );
  }
  map.clear();
  expect([...map.set({ n: 1 }, "one")]).toEqual([[{ n: 1 }, "one"]]);
});

test.each([
  [SortedMap, HashMap],
  [SortedSet, HashSet],
])("%o has every member of %o", (Sorted, Hashed) => {
  expect(Reflect.ownKeys(Sorted.prototype)).toEqual(
    expect.arrayContaining(Reflect.ownKeys(Hashed.prototype)),
  );
});

test("a value that the order rejects changes nothing", () => {
  const list = new SortedList(struct({ a: number, b: O.string }));
  expect(() => list.add({ a: "1" })).toThrow(O.CannotCompareError);
  list.add({ a: 1, b: "x" });
  expect(() => list.add({ a: 1, b: null })).toThrow(O.CannotCompareError);
  expect([...list]).toEqual([{ a: 1, b: "x" }]);
  expect(() => new SortedSet(O.string).add(1)).toThrow(O.CannotCompareError);
  expect(() => new SortedSet(number, [1, "2"])).toThrow("at [1]");
  expect(() => list.at(0.5)).toThrow("SortedList.at: the index must be an integer (0.5)");
  expect(() => list.range({ from: 1 })).toThrow("SortedList.range: unknown option");
});

test("an error names the field, as that of sort does", () => {
  const ord = struct({ team: O.string, best: struct({ score: number }) });
  for (const order of [ord, compile(ord)]) {
    const set = new SortedSet(order, [{ team: "a", best: { score: 1 } }]);
    expect(() => set.add({ team: 3 })).toThrow(/; at \.team$/);
    expect(() => set.has({ team: "a", best: {} })).toThrow(
      expect.objectContaining({
        message: expect.stringMatching(/; at \.best\.score$/),
        path: ["best", "score"],
      }),
    );
  }
  const own = new RangeError("mine");
  const failing = O.contramap(number, () => {
    throw own;
  });
  expect(() => new SortedList(struct({ a: failing })).add({ a: 1 })).toThrow(/^mine$/);
});

test.each([SortedList, SortedSet, SortedMap])(
  "%o throws if its arguments are swapped",
  (Sorted) => {
    expect(() => new Sorted([3, 1], number)).toThrow("expected an order (Array)");
  },
);

test.each([
  ["number", number, (n) => n],
  ["string", O.string, String],
])("a leading %s is read once for each value that is added or sought", (_, leading, keyOf) => {
  let reads = 0;
  const ord = O.contramap(leading, (n) => (reads++, keyOf(n)));
  const [list, set] = [new SortedList(ord), new SortedSet(ord)];
  for (let i = 0; i < 500; i++) {
    const n = (i * 7919) % 100;
    list.add(n);
    set.add(n);
    expect([list.indexOf(n) >= 0, set.has(n)]).toEqual([true, true]);
  }
  expect(reads).toBe(4 * 500);
});

test("a large SortedMap keeps the first key and the last value of each tie in its input", () => {
  const entries = Array.from({ length: 20_000 }, (_, i) => [{ n: (i * 7) % 8000, i }, i]);
  const plain = new Map();
  for (const [key, value] of entries) plain.set(key.n, [plain.get(key.n)?.[0] ?? key, value]);
  const map = new SortedMap(struct({ n: number }), entries);
  expect([...map]).toEqual([...plain.values()].sort(([a], [b]) => a.n - b.n));
  for (const [key] of entries) map.delete(key);
  expect([...map]).toEqual([]);
});

test("modifying a collection during iteration throws, but a map's values may be set", () => {
  const map = new SortedMap(number, [
    [1, "a"],
    [2, "b"],
  ]);
  for (const key of map.keys()) map.set(key, "c");
  expect([...map.values()]).toEqual(["c", "c"]);
  expect(() => map.forEach((_, key) => map.delete(key))).toThrow("modified during iteration");
});

test("they print and compare as their content", () => {
  const made = (values) => [
    new SortedList(number, values),
    new SortedSet(number, values),
    new SortedMap(
      number,
      values.map((n) => [n, "x"]),
    ),
  ];
  expect(made([2, 1]).map((each) => inspect(each))).toEqual([
    expect.stringContaining("[ 1, 2 ]"),
    expect.stringContaining("{ 1, 2 }"),
    expect.stringContaining("{ 1 => 'x', 2 => 'x' }"),
  ]);
  made([2, 1]).forEach((each, i) => {
    expect([deep.equals(each, made([1, 2])[i]), deep.equals(each, made([1, 3])[i])]).toEqual([
      true,
      false,
    ]);
    expect(deep.hash(each)).toBe(deep.hash(made([1, 2])[i]));
    expect(each).not.toEqual(made([1, 3])[i]);
  });
});

test.runIf(isThorough)("each uses at most 48 bytes a value, and frees them on deletion", () => {
  const program = `
    import { number, SortedList, SortedMap, string, struct } from "@x/ord";
    const held = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const rows = Array.from({ length: 100_000 }, (_, i) => ({ n: ((i * 7919) % 100_003) / 7, text: "t" + i }));
    const words = new SortedList(struct({ text: string }));
    for (const row of rows.slice(0, 20_000)) words.add(row);
    const descending = rows.toSorted((a, b) => b.n - a.n);
    const sizes = [[SortedList, "add", rows], [SortedMap, "set", rows], [SortedMap, "set", descending]].flatMap(([Sorted, add, rows]) => {
      const before = held();
      const sorted = new Sorted(struct({ n: number }));
      for (const row of rows) sorted[add](row, row);
      const full = (held() - before) / sorted.size;
      rows.forEach((row, i) => i % 5 && sorted.delete(row));
      return [full, (held() - before) / sorted.size];
    });
    console.log(JSON.stringify(sizes), words.size > rows.length ? "!" : "");`;
  const output = execFileSync(process.execPath, [
    "--expose-gc",
    "--input-type=module",
    "-e",
    program,
  ]);
  const [list, listAfter, map, mapAfter, descending] = JSON.parse(output);
  expect(Math.max(list, map, descending)).toBeLessThanOrEqual(48);
  // A fifth of the values remain. If nothing were freed, each would use five times as much.
  expect(Math.max(listAfter / list, mapAfter / map)).toBeLessThan(2);
});
