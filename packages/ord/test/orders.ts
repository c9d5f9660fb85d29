// Randomly composed orders, with values that they accept, for the property tests.
import fc from "fast-check";
import { expect } from "vitest";
import * as O from "../src/index.js";

const { contramap, lexicographic, number, reverse, string } = O;

const awkwardNumbers = fc.oneof(
  fc.constantFrom(NaN, 0, -0, Infinity, -Infinity, 5e-324, -5e-324, 2 ** 53, -(2 ** 53), 1.7e308),
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -9, max: 9 }).map((n) => 1 + n * Number.EPSILON),
  fc.integer({ min: -9, max: 9 }).map((n) => -1 + n * Number.EPSILON),
  fc.double(),
);
const units = fc.constantFrom(
  ..."\0\0aab019\xff\u0100\uffffé",
  "\ud800",
  "\udc00",
  "00",
  "aaaaaaa",
);
export const awkwardStrings = fc.string({ unit: units, maxLength: 9 });
const hugeBigints = fc
  .tuple(
    fc.constantFrom(0n, 2n ** 53n, -(2n ** 64n), 10n ** 400n, -(10n ** 400n)),
    fc.bigInt(-3n, 3n),
  )
  .map(([base, offset]) => base + offset);

const longLists = fc
  .tuple(fc.constantFrom(0, 31, 32, 70, 700), fc.array(fc.nat(2), { maxLength: 3 }))
  .map(([length, end]) => [...Array(length).fill(7), ...end]);

const few = fc.nat(3);
const scalars = [awkwardNumbers, awkwardStrings, hugeBigints, fc.boolean(), fc.date()];
const anyValues = [
  ...scalars,
  fc.oneof(...scalars),
  fc.option(few),
  fc.oneof(few, fc.constantFrom(null, undefined)),
  fc.oneof({ arbitrary: awkwardNumbers, weight: 200 }, { arbitrary: awkwardStrings, weight: 1 }),
  fc.tuple(few, fc.option(awkwardStrings)),
  fc.array(fc.oneof(few, fc.array(few, { maxLength: 1 })), { maxLength: 3 }),
  fc.record({ b: few, a: fc.boolean() }),
  fc.record({ b: few, a: few }, { requiredKeys: [] }),
];
const naturalText = O.when((value) => typeof value === "string", O.reverse(O.natural));
const nullFamily = O.when((value) => value === null, lexicographic());

const leaves = [
  { ord: number, values: awkwardNumbers },
  { ord: number, values: fc.integer({ min: -40, max: 40 }) },
  { ord: number, values: fc.maxSafeInteger() },
  { ord: string, values: awkwardStrings },
  { ord: string, values: fc.constantFrom("", "a", "b") },
  { ord: O.codePoint, values: awkwardStrings },
  { ord: O.codePoint, values: fc.string({ unit: fc.constantFrom(..."a😀😁") }) },
  { ord: O.blanksLast(reverse(number)), values: fc.option(awkwardNumbers) },
  { ord: O.blanksFirst(O.date), values: fc.option(fc.date()) },
  { ord: O.blanksLast(string), values: fc.constantFrom("", " ", "a", " a", null) },
  { ord: O.natural, values: awkwardStrings },
  { ord: O.collated("de", { sensitivity: "base" }), values: awkwardStrings },
  { ord: O.collated("cs"), values: fc.string({ unit: fc.constantFrom(..."chCHčiß-", "ss") }) },
  { ord: O.collated("th", { numeric: true }), values: awkwardStrings },
  { ord: O.collated("en"), values: fc.constantFrom("é", "e\u0301", "E", "f") },
  { ord: O.array(number), values: longLists },
  ...anyValues.map((values) => ({ ord: O.deep, values })),
  ...anyValues.map((values) => ({ ord: O.deepWith(naturalText, nullFamily), values })),
  { ord: O.deepWith(naturalText), values: fc.option(awkwardStrings) },
  { ord: O.bigint, values: hugeBigints },
  {
    ord: O.bytes,
    values: fc
      .array(fc.constantFrom(0, 0, 1, 255), { maxLength: 8 })
      .map((list) => Uint8Array.from(list)),
  },
  { ord: O.boolean, values: fc.boolean() },
  { ord: O.date, values: fc.date() },
  {
    ord: O.explicit(["x", ["y", undefined]], { unknown: "first" }),
    values: fc.constantFrom(..."xyzw", undefined),
  },
  { ord: O.fromCompare((a, b) => (a % 5) - (b % 5)), values: fc.nat(50) },
  { ord: O.withSortKey(number, Math.floor), values: awkwardNumbers },
  { ord: O.withSortKey(number, Math.sign, (key) => key === 0), values: awkwardNumbers },
];

const withMissing = (values) => fc.oneof(values, values, fc.constantFrom(null, undefined));

/** A randomly composed order, with values that it accepts. */
export const { composed } = fc.letrec((tie) => {
  const one = (build) => tie("composed").map(build);
  const two = (build) => fc.tuple(tie("composed"), tie("composed")).map((both) => build(...both));
  return {
    composed: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      one(({ ord, values }) => ({ ord: reverse(ord), values })),
      one(({ ord, values }) => ({ ord: O.lazy(() => ord), values })),
      one(({ ord, values }) => ({ ord: O.nullsFirst(ord), values: withMissing(values) })),
      one(({ ord, values }) => ({ ord: O.nullsLast(ord), values: withMissing(values) })),
      one(({ ord, values }) => ({
        ord: O.withInfinity(ord),
        values: fc.oneof(values, fc.constantFrom(O.BOTTOM, O.TOP)),
      })),
      one(({ ord, values }) => ({ ord: O.array(ord), values: fc.array(values, { maxLength: 2 }) })),
      one(({ ord, values }) => ({
        ord: O.record(ord),
        values: fc.record({ y: values, x: values }),
      })),
      one(({ ord, values }) => ({
        ord: O.record(ord),
        values: fc.dictionary(fc.constantFrom("x", "y"), values),
      })),
      two((a, b) => ({ ord: O.tuple(a.ord, b.ord), values: fc.tuple(a.values, b.values) })),
      two((a, b) => ({
        ord: lexicographic(
          contramap(a.ord, (row) => row.a),
          reverse(O.struct({ b: b.ord })),
        ),
        values: fc.record({ a: a.values, b: b.values }),
      })),
      two((a, b) => ({
        ord: O.tagged("kind", { z: O.struct({ v: a.ord }), a: O.struct({ v: b.ord }) }),
        values: fc.oneof(
          fc.record({ kind: fc.constant("z"), v: a.values }),
          fc.record({ kind: fc.constant("a"), v: b.values }),
        ),
      })),
    ),
  };
});

/** The definition: the built-in stable sort, on indices so that it compares `undefined` too. */
export const plainIndices = (values, ord) =>
  [...values.keys()].sort((i, j) => ord.compare(values[i], values[j]));

export function expectSame(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, i) => !Object.is(value, expected[i]))).toBe(-1);
}

export const arrangements = {
  random: (values) => values,
  sorted: (values, ord) => plainIndices(values, ord).map((i) => values[i]),
  descending: (values, ord) => arrangements.sorted(values, ord).reverse(),
  moved(values, ord, seed) {
    const list = arrangements.sorted(values, ord);
    const placeFor = (i) =>
      Math.floor(((seed % 997) / 997 + i * 0.618) * list.length) % list.length;
    for (let i = 0; i < list.length / (10 + (seed % 50)); i++) {
      list.splice(placeFor(2 * i), 0, ...list.splice(placeFor(2 * i + 1), 1));
    }
    return list;
  },
  stragglers(values, ord, seed) {
    const cut = Math.max(0, values.length - 1 - (seed % (1 + (values.length >> 3))));
    return [...arrangements.sorted(values.slice(0, cut), ord), ...values.slice(cut)];
  },
};
