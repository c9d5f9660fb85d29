import { expect, test } from "vitest";
import * as E from "../index.js";

const { number, string } = E;
const caseless = E.contramap(string, (text) => text.toLowerCase());
const shape = E.tagged("kind", { dot: E.all(), 7: E.struct({ n: number }) });

test.each([
  ["NaN", number, NaN, NaN, true],
  ["the two zeros", number, 0, -0, true],
  ["Invalid Dates", E.date, new Date(NaN), new Date("x"), true],
  ["Dates a millisecond apart", E.date, new Date(0), new Date(1), false],
  ["a number and a bigint", E.strict, 1, 1n, false],
  ["missing and zero", E.nullable(number), null, 0, false],
  ["a hole and a value", E.array(E.nullable(number)), Array(1), [1], false],
  ["a prefix", E.array(number), [1], [1, 2], false],
  ["different keys", E.record(E.strict), { a: undefined }, { b: undefined }, false],
  ["an inherited key", E.record(E.strict), { toString: {}.toString }, { a: 1 }, false],
  ["unnamed fields", E.struct({ a: number }), { a: 1, b: 1 }, { a: 1, b: 2 }, true],
  ["tuples", E.tuple(caseless, number), ["a", 1], ["A", 1], true],
  ["different counts", E.unordered(number), [1, 1, 2], [1, 2, 2], false],
  ["Sets that pair off", E.set(caseless), new Set("aAb"), new Set("BaA"), true],
  ["Sets that do not", E.set(caseless), new Set("aAb"), new Set("abB"), false],
  [
    "swapped values",
    E.map(caseless, number),
    new Map([
      ["a", 1],
      ["A", 2],
    ]),
    new Map([
      ["a", 2],
      ["A", 1],
    ]),
    true,
  ],
  ["different values", E.map(string, number), new Map([["a", 1]]), new Map([["a", 2]]), false],
  ["a numeric tag", shape, { kind: 7, n: 1 }, { kind: 7, n: 2 }, false],
  ["different variants", shape, { kind: "dot" }, { kind: 7, n: 2 }, false],
])("%s", (_, eq, a, b, expected) => {
  expect([E.equals(a, b, eq), E.equals(b, a, eq), !E.notEquals(a, b, eq)]).toEqual(
    Array(3).fill(expected),
  );
});

test("a wrong type is rejected, never coerced", () => {
  expect(() => number.equals(5, "5")).toThrow(
    'number: expected a number ("5"); convert the value first',
  );
  expect(() => E.uniq([null], E.date)).toThrow(
    "date: expected a Date (null); wrap the instance in nullable",
  );
  expect(() => E.record(number).equals(new Map([[1, 2]]), new Map())).toThrow(TypeError);
  expect(() => E.set(number).equals([1], [1])).toThrow("set: expected a Set");
  expect(() => shape.equals({ kind: "constructor" }, { kind: "dot" })).toThrow(
    "tagged: no variant",
  );
  expect(() => E.uniq([1], (a, b) => a === b)).toThrow("uniq: expected an equality");
  expect(() =>
    E.uniq(
      [1, 2],
      E.fromEquals((a, b) => a - b),
    ),
  ).toThrow("fromEquals: equals returned -1 (1, 2)");
  expect(() => E.struct()).toThrow("struct: expected an object of instances");
  expect(() => E.uniq(5, number)).toThrow("uniq: expected an array or other iterable (5)");
  expect(() => new E.HashMap(string, ["ab"])).toThrow("expected a [key, value] pair");
});
