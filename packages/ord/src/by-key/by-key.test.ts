import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as O from "../index.js";

const { maxBy, minBy, sortBy } = O;
const idsOf = (rows) => rows.map(({ id }) => id);

const missing = [null, undefined];
const rowsOf = fc
  .array(
    fc.record({
      n: fc.constantFrom(-Infinity, -1, -0, 0, 2, NaN, ...missing),
      text: fc.constantFrom("a", "B", "é", "10", "9", ...missing),
      flag: fc.constantFrom(true, false, ...missing),
      at: fc.constantFrom(new Date(-1), new Date(0), new Date(0), new Date(NaN), ...missing),
      owner: fc.constantFrom({ big: 1n }, { big: 2n ** 70n }, {}, ...missing),
    }),
    { maxLength: 40, size: "max" },
  )
  .map((rows) => rows.map((row, id) => ({ ...row, id })));

const KEYS = {
  n: [O.number, (row) => row.n],
  text: [O.string, (row) => row.text],
  flag: [O.boolean, (row) => row.flag],
  at: [O.date, (row) => row.at],
  "owner.big": [O.bigint, (row) => row.owner?.big],
};
const names = fc.constantFrom(...Object.keys(KEYS));
const composed = (name, isDescending) => {
  const [ord, read] = KEYS[name];
  return O.contramap(O.blanksLast(isDescending ? O.reverse(ord) : ord), read);
};

test("every form of criterion sorts as the equivalent composed order does", () => {
  const criteria = fc.array(fc.tuple(names, fc.boolean(), fc.nat(4)), { maxLength: 4 });
  const property = fc.property(rowsOf, criteria, (rows, chosen) => {
    const forms = chosen.map(([name, isDescending, form]) => {
      const [[ord, read], direction] = [KEYS[name], isDescending ? "desc" : "asc"];
      return [
        isDescending ? `-${name}` : name,
        [name, direction],
        isDescending ? [read, direction] : read,
        [name, direction, ord],
        composed(name, isDescending),
      ][form];
    });
    const order = O.lexicographic(
      ...chosen.map(([name, isDescending]) => composed(name, isDescending)),
    );
    expect(idsOf(sortBy(Object.freeze(rows), ...forms))).toEqual(idsOf(O.sort(rows, order)));
  });
  fc.assert(property, seeded(500));
});

test("minBy and maxBy return the first row of the sort, unless its key is missing", () => {
  const property = fc.property(rowsOf, names, (rows, name) => {
    const [ord, read] = KEYS[name];
    const present = rows.filter((row) => !O.blanksLast(ord).equals(read(row), null));
    for (const [pick, isDescending] of [
      [minBy, false],
      [maxBy, true],
    ]) {
      const [expected] = O.sort(present, composed(name, isDescending));
      for (const found of [pick(rows, name), pick(new Set(rows), read, ord)])
        expect(found).toBe(expected);
    }
  });
  fc.assert(property, seeded(300));
});

test("each key is read once, and a function gets only the row", () => {
  const calls = [];
  const key = (...args) => (calls.push(args), args[0]);
  for (const run of [sortBy, minBy, maxBy]) run([2, 1, 3].values(), key);
  expect(calls).toEqual(
    Array(3)
      .fill([[2], [1], [3]])
      .flat(),
  );
});

test.each([
  ["numbers and bigints", [2n, 1.5, 2, 1n], [(n) => n], [1n, 1.5, 2n, 2]],
  ["empty text, which is not missing", ["a", null, ""], [(text) => text], ["", "a", null]],
  [
    "a missing row",
    [undefined, { a: 2 }, null, { a: 1 }],
    ["a"],
    [{ a: 1 }, { a: 2 }, undefined, null],
  ],
  ["an order that places undefined", [1, undefined], [O.nullsFirst(O.number)], [undefined, 1]],
  ["a third-party order", ["b", "A"], [new Intl.Collator("en")], ["A", "b"]],
  ["the length of text", ["bb", "a"], ["length"], ["a", "bb"]],
  [
    "an index",
    [
      [1, 2],
      [2, 1],
    ],
    [1],
    [
      [2, 1],
      [1, 2],
    ],
  ],
  ["a flat field with a dot", [{ "a.b": 2 }, { "a.b": 1 }], ["a.b"], [{ "a.b": 1 }, { "a.b": 2 }]],
  [
    "a field that starts with a minus",
    [{ "-x": 2 }, { "-x": 1 }],
    [["-x", "asc"]],
    [{ "-x": 1 }, { "-x": 2 }],
  ],
  ["no criterion", [2, 1], [], [2, 1]],
])("sortBy handles %s", (_, rows, criteria, expected) => {
  expect(sortBy(rows, ...criteria)).toEqual(expected);
});

test.each([
  ["text among numbers", [null, 1, "2"], undefined, 2, 'two types (1, "2")'],
  ["a Date among numbers", [1, 2, new Date(0)], undefined, 2, "two types"],
  ["a number among booleans", [false, 0], undefined, 1, "two types (false, 0)"],
  ["an object", [[1]], undefined, 0, "pass an order"],
  ["a function", [String], undefined, 0, "pass an order"],
  ["a value that the order rejects", [1, "x", 2], O.number, 1, "expected numbers"],
  ["a first value that the order rejects", ["x", 1], O.number, 0, "expected numbers"],
])("%s throws, with its row and its path", (_, values, ord, index, text) => {
  const rows = values.map((b) => ({ a: { b } }));
  for (const run of [
    () => sortBy(rows, ["a.b", "desc", ord]),
    () => minBy(rows, "a.b", ord),
    () => maxBy(rows, "a.b", ord),
  ]) {
    expect(run).toThrow(O.CannotCompareError);
    expect(run).toThrow(
      expect.objectContaining({ index, path: ["a", "b"], message: expect.stringContaining(text) }),
    );
  }
});

test.each([
  [[["a", "b"]], RangeError, 'sortBy(rows, "a", "-b")'],
  [[["a"]], RangeError, 'sortBy(rows, "a", "-b")'],
  [[["a", "DESC"]], RangeError, '"asc" or "desc"'],
  [[[O.number, "asc"]], TypeError, "expected a key"],
  [[["a", "asc", (a, b) => a - b]], TypeError, "expected an order"],
  [[undefined], TypeError, "expected a key"],
  [["a.b.c"], O.CannotCompareError, 'expected an object with "b" (1)'],
  [[{ compare: () => NaN }], O.CannotCompareError, "compare returned NaN"],
])("the criteria %j throw", (criteria, type, text) => {
  const run = () => sortBy([{ a: 1 }, { a: 2 }], ...criteria);
  expect(run).toThrow(type);
  expect(run).toThrow(text);
});

test("by advises an order for the values of a date library", () => {
  class Day {
    constructor(public time) {}
    toDate() {
      return new Date(this.time);
    }
  }
  expect(() =>
    O.sort(
      [1, 2],
      O.by((time) => new Day(time)),
    ),
  ).toThrow("contramap(instant, key)");
});
