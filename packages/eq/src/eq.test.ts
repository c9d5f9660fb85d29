import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "./index.js";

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

test("a wrong type is refused, never coerced", () => {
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
  ).toThrow("fromEquals: equals gave -1 (1, 2)");
  expect(() => E.struct()).toThrow("struct: expected an object of instances");
  expect(() => E.uniq(5, number)).toThrow("uniq: expected an array or other iterable (5)");
  expect(() => new E.HashMap(string, ["ab"])).toThrow("expected a [key, value] pair");
});

test("a combinator has a hash only if its parts do", () => {
  const wrappers = [
    E.array,
    E.unordered,
    E.set,
    E.record,
    E.nullable,
    E.tuple,
    E.all,
    (a) => E.struct({ a }),
  ];
  for (const wrap of wrappers) {
    expect(wrap(number).hash).toBeTypeOf("function");
    expect(wrap(E.fromEquals(Object.is)).hash).toBeUndefined();
  }
});

test("with a hash, even a fractional one, uniq compares a linear number of times", () => {
  let calls = 0;
  const counted = E.fromEquals(
    (a, b) => (calls++, a === b),
    (n) => n / 1e6,
  );
  const pairs = Array.from({ length: 10_000 }, (_, i) => [i % 100, Math.floor(i / 100)]);
  expect(E.uniq(pairs, E.array(counted))).toHaveLength(10_000);
  expect(calls).toBeLessThan(100);
});

const sameLastDigit = (a, b) => a % 10 === b % 10;

describe.each([
  ["a hash", E.fromEquals(sameLastDigit, (n) => n % 10)],
  ["a hash that collides", E.fromEquals(sameLastDigit, (n) => n % 2)],
  ["no hash", E.fromEquals(sameLastDigit)],
])("with %s", (_, eq) => {
  const lists = fc.array(fc.nat(40));
  const has = (values, x) => values.some((value) => sameLastDigit(value, x));
  const firsts = (values) => values.filter((x, i) => !has(values.slice(0, i), x));

  test("the list functions match their definitions", () => {
    const property = fc.property(lists, lists, (xs, ys) => {
      expect(E.uniq(xs.values(), eq)).toEqual(firsts(xs));
      expect(E.group(xs, eq)).toEqual(firsts(xs).map((x) => xs.filter((y) => sameLastDigit(x, y))));
      expect(E.union(xs, ys, eq)).toEqual(firsts([...xs, ...ys]));
      expect(E.intersection(xs, ys, eq)).toEqual(firsts(xs).filter((x) => has(ys, x)));
      expect(E.difference(xs, ys, eq)).toEqual(firsts(xs).filter((x) => !has(ys, x)));
      expect(E.includes(xs, 3, eq)).toBe(has(xs, 3));
    });
    fc.assert(property, { seed: 1 });
  });

  test("HashMap and HashSet follow a Map through any changes", () => {
    const changes = fc.array(fc.tuple(fc.nat(12), fc.nat(40)), { size: "medium" });
    const property = fc.property(changes, (steps) => {
      const [model, map, set] = [new Map(), new E.HashMap(eq), new E.HashSet(eq)];
      for (const [action, key] of steps) {
        if (action === 0) {
          for (const each of [model, map, set]) each.clear();
        } else if (action < 5) {
          expect([map.delete(key), set.delete(key)]).toEqual(Array(2).fill(model.delete(key % 10)));
        } else {
          model.set(key % 10, [model.get(key % 10)?.[0] ?? key, action]);
          map.set(key, action);
          set.add(key);
        }
        expect([...map]).toEqual([...model.values()]);
        expect([...set]).toEqual([...map.keys()]);
        expect([map.size, set.size]).toEqual([model.size, model.size]);
        expect([map.get(13), map.has(13), set.has(13)]).toEqual([
          model.get(3)?.[1],
          model.has(3),
          model.has(3),
        ]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("changes during iteration act as they do on a Set", () => {
  const visit = (set) => {
    const seen = [];
    set.forEach((n) => (seen.push(n), set.delete(n + 1), n < 4 && set.add(n + 10)));
    return seen;
  };
  expect(visit(new E.HashSet(number, [1, 2, 3]))).toEqual(visit(new Set([1, 2, 3])));
});

test("the collections print their content", () => {
  expect(inspect(new E.HashMap(string, [["a", 1]]))).toContain("'a' => 1");
  expect(inspect(new E.HashSet(number, [7]))).toContain("{ 7 }");
});
