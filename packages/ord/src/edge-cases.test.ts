import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "./compile/index.js";
import * as O from "./index.js";

const { array, nullsLast, number, sort, struct } = O;

function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

test("a field whose key is a symbol is compared", () => {
  const rank = Symbol();
  const ord = struct({ [rank]: number });
  for (const each of [ord, compile(ord)]) {
    expect(sort([{ [rank]: 2 }, { [rank]: 1 }], each)).toEqual([{ [rank]: 1 }, { [rank]: 2 }]);
  }
});

test("an element that no comparison needs is not checked, with or without compile", () => {
  for (const [ord, rows] of [
    [nullsLast(array(number)), [[1, "x"], null, [2, 3]]],
    [nullsLast(array(number)), [["x"], null, []]],
    [nullsLast(O.lazy(() => O.record(number))), [{ a: 1, b: "x" }, null, { a: 2, b: 3 }]],
  ]) {
    const expected = rows.toSorted(ord.compare);
    expect([sort(rows, ord), sort(rows, compile(ord))]).toEqual([expected, expected]);
  }
  expect(() => sort([5, null], nullsLast(array(number)))).toThrow("expected arrays");
});

test("deep blames the class instance, wherever it is", () => {
  const instance = new (class K {
    field = 1;
  })();
  for (const index of [0, 1, 2]) {
    const rows = [1, 2].toSpliced(index, 0, instance);
    expect(() => sort(rows, O.deep)).toThrow(expect.objectContaining({ index }));
  }
});

test("on arrays of many lengths, a function is called once for each row or element", () => {
  const rows = Array.from({ length: 300 }, (_, i) => Array(((i * 7919) % 300) + 1).fill(0));
  let calls = 0;
  const count = (value) => (calls++, value);
  expect(sort(rows, O.contramap(array(number), count)).map(({ length }) => length)).toEqual(
    rows.map((_, i) => i + 1),
  );
  expect(calls).toBe(rows.length);
  calls = 0;
  sort(rows, array(O.contramap(number, count)));
  expect(calls).toBeLessThanOrEqual(rows.flat().length);
});

test("long arrays that share prefixes sort as their comparator does", () => {
  const list = fc
    .tuple(fc.nat(80), fc.array(fc.option(fc.nat(1)), { maxLength: 2 }))
    .map(([zeros, end]) => [...Array(zeros).fill(0), ...end]);
  const property = fc.property(fc.array(list, { maxLength: 60, size: "max" }), (rows) => {
    for (const ord of [array(nullsLast(number)), O.reverse(array(O.nullsFirst(number)))]) {
      expect(O.sortIndices(rows, ord)).toEqual(
        [...rows.keys()].sort((a, b) => ord.compare(rows[a], rows[b])),
      );
    }
  });
  fc.assert(property, seeded(200));
});

test("lowerBound reads O(log n) values of a list that has an at method", () => {
  let reads = 0;
  const vector = {
    length: 1e6,
    at: (index) => (reads++, 2 * index),
    [Symbol.iterator]: () => expect.unreachable(),
  };
  expect([O.lowerBound(vector, 1001, number), reads <= 20]).toEqual([501, true]);
  expect(O.upperBound(new O.SortedList(number, [1, 2, 2, 3]), 2, number)).toBe(3);
  expect(O.lowerBound(new Set([1, 2, 3]), 3, number)).toBe(2);
});

test("the fast paths for numbers agree with a plain comparator", () => {
  const value = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(0, -0, 1, 2, 2.5, -7, NaN, Infinity, -Infinity) },
    fc.constant("1"),
  );
  const property = fc.property(fc.array(value), value, (values, sought) => {
    for (const ord of [number, O.reverse(number)]) {
      const sorted = values.filter((each) => each !== "1").sort(ord.compare);
      const run = (each) => [
        ...[O.min, O.max, O.minMax].map((find) => outcomeOf(() => find(values, each))),
        ...[O.lowerBound, O.upperBound].map((find) => outcomeOf(() => find(sorted, sought, each))),
      ];
      expect(run(ord)).toEqual(run({ compare: (a, b) => ord.compare(a, b) }));
    }
  });
  fc.assert(property, seeded(1000));
});

test("a few rows sort as the built-in sort does", () => {
  const ord = struct({ name: nullsLast(O.collated("en")), n: O.reverse(number) });
  const row = fc.record({ name: fc.constantFrom("a", "B", null), n: fc.nat(2), id: fc.nat() });
  const property = fc.property(fc.array(row, { maxLength: 14, size: "max" }), (rows) => {
    expect(sort(rows, ord)).toEqual(rows.toSorted(ord.compare));
  });
  fc.assert(property, seeded(300));
});

test("cached collators never mix up their options", () => {
  const ties = (options) => O.collated("en", options).equals("a", "A");
  const base = { sensitivity: "base" };
  expect([undefined, base, {}, Object.create(base), undefined].map(ties)).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("an order from release 0.2 that places nulls cannot be descending in sortable", () => {
  const old = (missing) => ({
    compare: Object.assign((a, b) => nullsLast(number).compare(a, b), {
      [Symbol.for("@x/ord/plan@2")]: [{ missing, type: { name: "number" } }],
    }),
  });
  const columns = O.sortable({ a: old(1), b: old(0) });
  expect([
    columns.by("a").compare({ a: null }, { a: 1 }),
    columns.by("-b").compare({ b: 1 }, { b: 2 }),
  ]).toEqual([1, 1]);
  expect(() => columns.parse("-a")).toThrow("install one version of @x/ord");
});
