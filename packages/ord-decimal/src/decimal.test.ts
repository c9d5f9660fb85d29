import { createRequire } from "node:module";
import * as E from "@x/eq";
import { SEED, seeded } from "@x/internal/testing";
import { assertAscending, assertEqual, checkOrd } from "@x/laws";
import * as O from "@x/ord";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import {
  decimal,
  decimalLike,
  decimalRule,
  numeric,
  numericRule,
  rounded,
  stepBy,
  strictDecimal,
} from "./index.js";

const D = (value) => new Decimal(value);
afterEach(() => Decimal.set({ defaults: true }));

const texts = fc.oneof(
  fc.constantFrom("0", "-0", "Infinity", "-Infinity"),
  ...Array(4).fill(
    fc
      .tuple(
        fc.constantFrom("", "-"),
        fc.constantFrom("1.", "9.", "9.99999999999", "1.000000000000000000"),
        fc.string({ unit: fc.constantFrom(..."0019"), maxLength: 16 }),
        fc.oneof(
          fc.integer({ min: -8, max: 8 }),
          fc.constantFrom(-9e14, -400, -221, -220, 219, 220, 221, 400, 9e14),
        ),
      )
      .map(([sign, head, tail, exponent]) => `${sign}${head}${tail}e${exponent}`),
  ),
);
const ordered = texts.map(D);
const decimals = fc.oneof(ordered, ordered, ordered, fc.constant(NaN).map(D));
const numerics = fc.oneof(decimals, fc.double(), fc.constantFrom(1, 1n, 1e23, 10n ** 23n, 9, 9n));

test.each([
  ["decimal", decimal, decimals],
  ["strictDecimal", strictDecimal, ordered],
  ["numeric", numeric, numerics],
  ["decimalLike", decimalLike, fc.oneof(numerics, texts)],
  ["rounded", rounded(2, Decimal.ROUND_HALF_EVEN), decimals],
  [
    "decimalRule",
    O.deepWith(decimalRule),
    fc.array(fc.oneof(decimals, fc.nat(2)), { maxLength: 2 }),
  ],
  ["numericRule", O.deepWith(numericRule), fc.array(fc.oneof(numerics, texts), { maxLength: 2 })],
])("%s is lawful", (_, ord, values) => checkOrd(ord, values, seeded()));

test("compare and sort agree with cmp, past 17 digits and past a double's range", () => {
  fc.assert(
    fc.property(ordered, ordered, (a, b) => decimal.compare(a, b) === a.cmp(b)),
    seeded(5000),
  );
  const values = fc.sample(ordered, { seed: SEED, numRuns: 20_000 });
  expect(O.sortIndices(values, decimal)).toEqual(
    [...values.keys()].sort((i, j) => values[i].cmp(values[j])),
  );
});

test("known answers", () => {
  assertAscending(
    [-Infinity, "-1e-999", 0, "1e-999", 9, 11, "1e999", Infinity, NaN].map(D),
    decimal,
  );
  assertEqual(D(0), D(-0), decimal);
  assertAscending([D(2), 3, 4n], numeric);
  assertEqual(0.1, D("0.1"), numeric);
  assertEqual(D("2.345"), D("2.35"), rounded(2));
  assertAscending([D("2.345"), D("2.35")], rounded(2, Decimal.ROUND_DOWN));
  expect(() => strictDecimal.compare(D(NaN), D(1))).toThrow(
    "strictDecimal: cannot order NaN (Decimal NaN, Decimal 1)",
  );
});

test("clones and other copies of decimal.js are Decimals too", () => {
  const Copy = createRequire(import.meta.url)("decimal.js");
  expect(new Copy(1)).not.toBeInstanceOf(Decimal);
  assertEqual(new Copy("1.0"), new (Decimal.clone())(1), decimal);
});

test("rules reach any depth, in both packages", () => {
  const nested = (value) => ({ a: [{ b: value }] });
  for (const { deepWith } of [E, O]) {
    assertEqual(nested(D("1")), nested(D("1.0")), deepWith(decimalRule));
    assertEqual(nested(D(0)), nested(D(-0)), deepWith(decimalRule));
    assertEqual(nested(D("1.0")), nested(1), deepWith(numericRule));
  }
  expect(() => O.deep.compare(nested(D(9)), nested(D(10)))).toThrow(
    /add decimalRule.*; at .a\[0].b$/,
  );
});

test("a Decimal equals its number and its text, by decimalLike or by pair rules", () => {
  const withType = (type) =>
    E.pair(
      Decimal.isDecimal,
      (value) => typeof value === type,
      (d, other) => d.eq(other),
    );
  for (const eq of [decimalLike, E.deepWith(withType("number"), withType("string"))]) {
    assertEqual(D("1"), 1, eq);
    assertEqual(D("1"), "1.0", eq);
    expect([eq.equals("1.0", D("1.1")), eq.equals(D("1.1"), "1.0")]).toEqual([false, false]);
  }
});

test.each([
  [" 1.50\n", 1.5],
  ["+.5", 0.5],
  ["5.", 5],
  ["1E3", 1000],
  ["\u22122", -2],
  ["NaN", NaN],
])("%j is a number", (text, value) => assertEqual(text, value, decimalLike));

test.each([
  "",
  " ",
  "1,234",
  "1 234",
  "$5",
  "0x10",
  "1_000",
  "1e",
  "1e99999999999999999999",
  "9".repeat(1e5) + "x",
])("text that is not plainly a number is rejected (%#)", (text) =>
  expect(() => O.sort([text], decimalLike)).toThrow(O.CannotCompareError),
);

test.each([1, 300])("a wrong type is rejected among %i values", (size) => {
  const values = Array.from({ length: size - 1 }, (_, i) => D(-i));
  expect(() => O.sort([...values, 5], decimal)).toThrow("decimal: expected Decimals");
  expect(() => O.sort([...values, null], decimal)).toThrow("nullsLast");
  expect(() => O.sort([...values, "5"], numeric)).toThrow("use decimalLike");
});

test("bad arguments are a RangeError", () => {
  for (const make of [
    () => rounded(-1),
    () => rounded(1.5),
    () => rounded(2, 9),
    () => stepBy(0),
    () => stepBy(NaN),
    () => stepBy("x"),
  ]) {
    expect(make).toThrow(RangeError);
  }
});

test("global settings are neither used nor changed", () => {
  const start = D("20.5");
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN, maxE: 5 });
  expect([0, 1, 2].map((k) => stepBy("0.25")(start, k).toString())).toEqual([
    "20.5",
    "20.75",
    "21",
  ]);
  expect(stepBy(1)(start, 1).constructor).toBe(Decimal);
  assertAscending([1e9, 2e9], numeric);
  assertEqual(D("2.345"), D("2.35"), rounded(2));
  expect([Decimal.precision, Decimal.rounding]).toEqual([2, Decimal.ROUND_DOWN]);
});
