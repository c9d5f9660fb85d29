import { scaled, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkTree } from "../../test/check-tree.js";
import { number, SortedList, SortedMap, SortedSet, struct } from "../index.js";
import { SortedValues } from "./sorted-values.js";

const ord = struct({ n: number });

afterEach(() => vi.restoreAllMocks());

/** Returns a function that returns the storage of the latest collection to be created or cloned. */
function watchStorage() {
  const spies = [vi.spyOn(SortedValues, "create"), vi.spyOn(SortedValues.prototype, "clone")];
  return () => {
    const storage = spies.flatMap(({ mock }) => mock.results).at(-1).value;
    for (const spy of spies) spy.mockClear();
    return storage;
  };
}

const upperBound = (model, n) => model.findLastIndex(([row]) => row.n <= n) + 1;

/** Each class, how to insert a `[row, value]` entry in it, and how to list its entries. */
const CLASSES = {
  SortedList: {
    create: (entries) =>
      new SortedList(
        ord,
        entries.map(([row]) => row),
      ),
    insert: (list, [row]) => list.add(row),
    keepsTies: true,
  },
  SortedSet: {
    create: (entries) =>
      new SortedSet(
        ord,
        entries.map(([row]) => row),
      ),
    insert: (set, [row]) => set.add(row),
  },
  SortedMap: {
    create: (entries) => new SortedMap(ord, entries),
    insert: (map, [row, value]) => map.set(row, value),
    hasValues: true,
  },
};

const steps = fc.array(
  fc.record({
    action: fc.constantFrom("clone", "clone", "insert", "insert", "delete", "deleteRange"),
    target: fc.nat(),
    start: fc.integer({ min: -5, max: 105 }),
    count: fc.constantFrom(1, 1, 3, 50, 200),
  }),
  { minLength: 20, maxLength: 40 },
);

test.each(Object.entries(CLASSES))(
  "each live clone of a %s matches its own array, and is a valid B+ tree",
  (_, { create, insert, keepsTies, hasValues }) => {
    const latestStorage = watchStorage();
    // The largest size has three levels.
    const sizes = fc.constantFrom(0, 90, 300, 300, 7000);
    const property = fc.property(sizes, steps, (size, steps) => {
      const model = Array.from({ length: size }, (_, n) => [{ n }, 0]);
      const live = [{ collection: create(model), storage: latestStorage(), model }];
      for (const [serial, { action, target, start, count }] of steps.entries()) {
        const current = live[target % live.length];
        const { collection, model } = current;
        const first = Math.floor((start * size) / 100);
        if (action === "clone") {
          live.push({
            collection: collection.clone(),
            storage: latestStorage(),
            model: [...model],
          });
        } else if (action === "deleteRange") {
          const end = first + count * (1 + (size >> 8));
          current.model = model.filter(([{ n }]) => n < first || n >= end);
          const deleted = collection.deleteRange({ gte: { n: first }, lt: { n: end } });
          expect(deleted).toBe(model.length - current.model.length);
        } else {
          for (let i = 0; i < count; i++) {
            const entry = [{ n: first + (i % 7 ? i / 4 : 0) }, serial];
            const at = upperBound(model, entry[0].n);
            if (action === "delete") {
              if (at > 0) expect(collection.delete(model.splice(at - 1, 1)[0][0])).toBe(true);
              continue;
            }
            insert(collection, entry);
            if (keepsTies || model[at - 1]?.[0].n !== entry[0].n) model.splice(at, 0, entry);
            else model[at - 1] = [model[at - 1][0], serial];
          }
        }
      }
      for (const { collection, storage, model } of live) {
        checkTree(storage.tree, ord.compare, ({ n }) => n);
        const items = [...collection];
        const matches = ([row, value], i) =>
          hasValues ? items[i][0] === row && items[i][1] === value : items[i] === row;
        expect([items.length, collection.size, model.every(matches)]).toEqual([
          model.length,
          model.length,
          true,
        ]);
      }
    });
    fc.assert(property, seeded(scaled(50, 150)));
  },
);

test("an update after a clone copies one path, and the next one copies nothing", () => {
  const latestStorage = watchStorage();
  const list = new SortedList(
    number,
    Array.from({ length: 20_000 }, (_, i) => i),
  );
  const original = latestStorage().tree;
  const copy = list.clone();
  const { tree } = latestStorage();
  expect(tree.root).toBe(original.root);
  copy.add(7000.5);
  copy.add(7000.6);
  const shared = new Set(original.leaves());
  expect([tree.copies, tree.leaves().filter((leaf) => !shared.has(leaf)).length]).toEqual([3, 1]);
});

test("the invariant checker finds a corrupt tree", () => {
  const latestStorage = watchStorage();
  new SortedList(
    number,
    Array.from({ length: 500 }, (_, i) => i),
  );
  const { tree } = latestStorage();
  tree.root.sizes[1]++;
  expect(() => checkTree(tree, number.compare, Number)).toThrow("a size is wrong");
});

test("an iterator sees values that are set after a clone, and the clone does not", () => {
  const map = new SortedMap(
    number,
    [1, 2, 3].map((n) => [n, "old"]),
  );
  const values = map.values();
  values.next();
  const copy = map.clone();
  map.set(2, "new");
  expect([[...values], [...copy.values()]]).toEqual([
    ["new", "old"],
    ["old", "old", "old"],
  ]);
});

test.each([
  ["add", (list) => list.add(0)],
  ["delete", (list) => list.delete(1)],
  ["deleteAt", (list) => list.deleteAt(0)],
  ["deleteRange", (list) => list.deleteRange({})],
  ["clear", (list) => list.clear()],
  ["clone", (list) => list.clone()],
])("an order that calls %s during a search throws, and changes nothing", (_, interfere) => {
  let isArmed = false;
  const compare = (a, b) => {
    if (isArmed) {
      isArmed = false;
      interfere(list);
    }
    return a - b;
  };
  const list = new SortedList({ compare }, [1, 2, 3]);
  for (const method of ["add", "delete", "lowerBound"]) {
    isArmed = true;
    expect(() => list[method](2)).toThrow(TypeError);
    expect([...list]).toEqual([1, 2, 3]);
  }
  expect(list.add(4)).toBe(3);
});
