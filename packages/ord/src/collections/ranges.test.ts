import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compile/index.js";
import * as O from "../index.js";

const { nullsLast, number, reverse, SortedList, SortedMap, SortedSet, struct } = O;

const whole = struct({ a: struct({ x: reverse(number), y: nullsLast(number) }), id: number });
const prefixes = [
  [struct({ a: struct({ x: reverse(number) }) }), ({ a }) => ({ a: { x: a.x } })],
  [
    compile(struct({ a: struct({ x: reverse(number), y: nullsLast(number) }) })),
    ({ a }) => ({ a }),
  ],
  [O.contramap(number, ({ a }) => -Math.floor(a.x / 3)), ({ a }) => ({ a })],
  [whole, (row) => row],
  [undefined, (row) => row],
];
const rows = fc.record({
  a: fc.record({ x: fc.nat(9), y: fc.option(fc.nat(3)) }),
  id: fc.nat(50),
});

test("every search, with or without a prefix, matches a filter", () => {
  const property = fc.property(
    fc.array(rows, { maxLength: 400, size: "max" }),
    fc.constantFrom(...prefixes),
    fc.record({ gt: rows, gte: rows, lt: rows, lte: rows }, { requiredKeys: [] }),
    rows,
    (input, [ord, project], limits, probe) => {
      const set = new SortedSet(whole, input);
      const sorted = [...set];
      const [list, map] = [new SortedList(whole, sorted), new SortedMap(whole, set.entries())];
      const bound = project(probe);
      const where = (name, bound) => (row) => O[name](row, bound, ord ?? whole);

      const nearest = {
        lower: sorted.findLast(where("lt", bound)),
        floor: sorted.findLast(where("lte", bound)),
        ceiling: sorted.find(where("gte", bound)),
        higher: sorted.find(where("gt", bound)),
      };
      for (const [method, row] of Object.entries(nearest)) {
        expect(set[method](bound, ord)).toBe(row);
        expect(map[method](bound, ord)).toEqual(row && [row, row]);
      }
      expect([list.lowerBound(bound, ord), list.upperBound(bound, ord)]).toEqual(
        ["lt", "lte"].map((name) => sorted.filter(where(name, bound)).length),
      );

      const bounds = Object.entries(limits).map(([name, row]) => [name, project(row)]);
      const options = Object.fromEntries(bounds);
      const isIn = (row) => bounds.every(([name, bound]) => where(name, bound)(row));
      const rowsOf = (items) => Array.from(items, (item) => (Array.isArray(item) ? item[0] : item));
      for (const collection of [list, set, map]) {
        expect(rowsOf(collection.range(options, ord))).toEqual(sorted.filter(isIn));
        expect(collection.deleteRange(options, ord)).toBe(sorted.filter(isIn).length);
        expect(rowsOf(collection)).toEqual(sorted.filter((row) => !isIn(row)));
      }
    },
  );
  fc.assert(property, seeded(200));
});

const people = struct({
  name: O.collated("de"),
  size: O.explicit(["S", "M"]),
  at: nullsLast(O.date),
});
const firstTwo = { name: O.collated("de"), size: O.explicit(["S", "M"]) };

test.each([
  ["a later field", { at: O.date }],
  ["another direction", { name: reverse(O.collated("de")) }],
  ["another type", { name: O.string }],
  ["another locale", { name: O.collated("sv") }],
  ["another list", { ...firstTwo, size: O.explicit(["M", "S"]) }],
  ["another null placement", { ...firstTwo, at: O.nullsFirst(O.date) }],
  ["more fields", { ...firstTwo, at: nullsLast(O.date), id: number }],
])("an order with %s is not a prefix", (_, fields) => {
  const [list, set] = [new SortedList(people), new SortedSet(people)];
  for (const call of [
    () => list.range({}, struct(fields)),
    () => list.deleteRange({}, struct(fields)),
    () => list.lowerBound({}, struct(fields)),
    () => set.higher({}, struct(fields)),
  ]) {
    expect(call).toThrow(TypeError);
    expect(call).toThrow("not a prefix");
  }
});

test("a prefix may be composed in another way than the order", () => {
  const grid = O.sortable({ "a.x": number, id: number });
  const list = new SortedList(grid.by("-a.x", "id"), [{ a: { x: 1 }, id: 1 }]);
  expect(list.upperBound({ a: { x: 1 } }, reverse(struct({ a: struct({ x: number }) })))).toBe(1);
  expect([...new SortedList(people).range({}, struct(firstTwo))]).toEqual([]);
});

test("an invalid bound throws with its field, and deletes nothing", () => {
  const byA = struct({ a: number });
  for (const list of [new SortedList(byA), new SortedList(byA, [{ a: 1 }])]) {
    const { size } = list;
    expect(() => list.deleteRange({ gte: { a: "1" } }, byA)).toThrow(/; at \.a$/);
    expect(() => list.deleteRange()).toThrow("expected an options object");
    expect(list.size).toBe(size);
  }
});

test("a search method can be passed to map", () => {
  const set = new SortedSet(number, [1, 5]);
  expect([0, 2, 6].map(set.floor, set)).toEqual([undefined, 1, 5]);
});

test("an undefined bound is unbounded, and null is a bound", () => {
  const list = new SortedList(O.nullsFirst(number), [1, undefined]);
  expect([...list.range({ gt: undefined })]).toEqual([undefined, 1]);
  expect([...list.range({ gt: null })]).toEqual([1]);
});
