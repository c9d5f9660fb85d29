import * as E from "@x/eq";
import { seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";

const numbers = fc.constantFrom(0, -0, NaN, 1, 0.5);
const texts = fc.constantFrom("", "a", "a01", "a1", "z".repeat(9000), `${"z".repeat(8999)}y`);
const bigints = fc.constantFrom(0n, 1n, 2n ** 64n, 2n ** 65n, -(2n ** 63n));
const dates = numbers.map((n) => new Date(n));
const maybe = (values) => fc.oneof(values, fc.constantFrom(null, undefined));
const anything = fc.oneof(maybe(numbers), texts, bigints, dates, fc.tuple(numbers));
const rows = fc.record({ a: maybe(numbers), b: texts, c: anything });

test.each([
  ["number", E.number, numbers],
  ["string", E.string, texts],
  ["bigint", E.bigint, bigints],
  ["date", E.date, dates],
  ["strict", E.strict, anything],
  ["deep", E.deep, anything],
  [
    "a nullable key of a nullable row",
    E.nullable(E.contramap(E.strict, (row) => row.a)),
    maybe(rows),
  ],
  ["three fields", E.struct({ a: E.nullable(E.number), b: E.string, c: E.deep }), rows],
  ["an order on text", O.reverse(O.natural), texts],
  ["an order on bigints", O.bigint, bigints],
  ["an order on Dates", O.nullsLast(O.date), maybe(dates)],
  ["a rank list", O.explicit([[0, 1]], { unknown: "last" }), numbers],
  ["by", O.by((row) => row.c), rows],
  ["an order on two fields", O.struct({ a: O.nullsFirst(O.number), b: O.string }), rows],
  ["missing at two depths", O.nullsLast(O.struct({ a: O.nullsLast(O.number) })), maybe(rows)],
])("lists and collections under %s agree with equals", (_, eq, values) => {
  const lists = fc.array(values, { maxLength: 25, size: "max" });
  const has = (list, value) => list.some((other) => eq.equals(other, value));
  const distinct = (list) => list.filter((value, i) => !has(list.slice(0, i), value));
  const property = fc.property(lists, lists, (xs, ys) => {
    expect(E.uniq(xs, eq)).toEqual(distinct(xs));
    expect(E.union(xs, ys, eq)).toEqual(distinct([...xs, ...ys]));
    expect(E.intersection(xs, ys, eq)).toEqual(distinct(xs).filter((x) => has(ys, x)));
    expect(E.difference(xs, ys, eq)).toEqual(distinct(xs).filter((x) => !has(ys, x)));
    expect(E.group(xs, eq)).toEqual(distinct(xs).map((x) => xs.filter((y) => eq.equals(x, y))));
    const set = new E.HashSet(eq, xs);
    for (const y of ys) set.delete(y);
    // As a Set does, it stores -0 as 0.
    const stored = distinct(xs).map((x) => (x === 0 && eq.equals(x, 0) ? 0 : x));
    expect([...set]).toEqual(stored.filter((x) => !has(ys, x)));
  });
  fc.assert(property, seeded(60));
});

test("a wrong type is rejected, also when it is alone", () => {
  for (const eq of [
    E.string,
    O.string,
    O.number,
    O.bigint,
    E.struct({ a: E.strict, b: E.number }),
  ]) {
    expect(() => E.uniq([true], eq)).toThrow(TypeError);
    expect(() => new E.HashSet(eq, [{}])).toThrow(TypeError);
  }
});

test("replacing equals drops the key", () => {
  const caseless = { equals: (a, b) => a.toLowerCase() === b.toLowerCase(), hash: (a) => a.length };
  expect(E.uniq(["a", "A"], { ...E.string, ...caseless })).toEqual(["a"]);
});
