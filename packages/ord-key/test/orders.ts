// Random orders, each with awkward values that it accepts.
import * as Ord from "@x/ord";
import { exactInstant, instant } from "@x/ord-date";
import { decimal, decimalLike, rounded } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import fc from "fast-check";

const some = (...values) => fc.constantFrom(...values);
const text = fc
  .array(
    some(
      "",
      "\0",
      "\x01",
      "\x02",
      " ",
      "0",
      "00",
      "7",
      "10",
      "a",
      "/",
      ":",
      "\x7f",
      "\x80",
      "é",
      "\u07ff",
      "\u0800",
      "\ud83d",
      "\ude00",
      "\ue000",
      "\uffff",
      "\u{10ffff}",
      "9".repeat(256),
    ),
    { maxLength: 4 },
  )
  .map((pieces) => pieces.join(""));
const decimalText = fc.oneof(
  some("0", "-0", "NaN", "Infinity", "-Infinity", "1", "1.0", "1.01", "1.001", "10", "-1", "-1.01"),
  fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.integer({ min: -400, max: 400 }))
    .map(([digits, power]) => `${digits}e${power}`),
);
const decimals = fc
  .oneof(decimalText, decimalText, some("1e9000000000000000", "-1e-9000000000000000"))
  .map((value) => new Decimal(value));
const times = some(
  "infinity",
  "-infinity",
  "1969-12-31T23:59:59.999999999Z",
  "2025-01-01T00:00:00.000001Z",
  "2025-01-01T01:00:00+01:00",
  "2025-01-01T00:00:00Z",
);
const bigints = fc.oneof(
  fc.bigInt(-300n, 300n),
  fc
    .tuple(some(1n, -1n), some(64n, 999n, 1000n, 1008n, 2048n), some(-1n, 0n))
    .map(([sign, bits, less]) => sign * ((1n << bits) + less)),
);

const leaves = some(
  ...[
    [
      "number",
      Ord.number,
      fc.oneof(some(0, -0, NaN, -NaN, Infinity, -Infinity, 1, -1, 5e-324), fc.double()),
    ],
    ["bigint", Ord.bigint, bigints],
    ["boolean", Ord.boolean, fc.boolean()],
    ["date", Ord.date, fc.date()],
    ["string", Ord.string, text],
    ["codePoint", Ord.codePoint, text],
    ["natural", Ord.natural, text],
    ["explicit", Ord.explicit(["b", [null, "", "a"], NaN]), some("b", null, "", "a", NaN)],
    ["unknown first", Ord.explicit(["b", "a"], { unknown: "first" }), some("a", "b", "c", "d")],
    ["unknown last", Ord.explicit(["b", "a"], { unknown: "last" }), some("a", "b", "c", "d")],
    ["decimal", decimal, decimals],
    ["decimalLike", decimalLike, fc.oneof(decimals, decimalText, fc.double())],
    ["rounded", rounded(2), decimals],
    ["instant", instant, fc.oneof(fc.date(), times)],
    ["exactInstant", exactInstant, fc.oneof(fc.date(), times)],
    ["struct({})", Ord.struct({}), some({})],
  ].map(([name, ord, values]) => ({ name, ord, values, canRebuild: true })),
);

const orMissing = (values) => fc.oneof(values, values, some(null, undefined));
// Version 1 of the format stores the text "NaN" as present, which format.test.ts covers.
const orBlank = (values) =>
  fc.oneof(values, values, some(null, NaN, " ")).filter((value) => value !== "NaN");

/** Each takes two orders and their values. The last ones cannot rebuild a value from its key. */
const COMBINATORS = {
  reverse: (a) => [Ord.reverse(a.ord), a.values],
  nullsFirst: (a) => [Ord.nullsFirst(a.ord), orMissing(a.values)],
  nullsLast: (a) => [Ord.nullsLast(a.ord), orMissing(a.values)],
  blanksFirst: (a) => [Ord.blanksFirst(a.ord), orBlank(a.values)],
  array: (a) => [Ord.array(a.ord), fc.array(a.values, { maxLength: 3 })],
  record: (a) => [Ord.record(a.ord), fc.dictionary(text, a.values, { maxKeys: 2 })],
  withInfinity: (a) => [Ord.withInfinity(a.ord), fc.oneof(a.values, some(Ord.TOP, Ord.BOTTOM))],
  struct: (a, b) => [Ord.struct({ a: a.ord, b: b.ord }), fc.record({ a: a.values, b: b.values })],
  tuple: (a, b) => [Ord.tuple(a.ord, b.ord), fc.tuple(a.values, b.values)],
  tagged: (a, b) => [
    Ord.tagged("kind", { one: Ord.struct({ a: a.ord }), two: Ord.struct({ b: b.ord }) }),
    fc.record({ kind: some("one", "two"), a: a.values, b: b.values }),
  ],
  contramap: (a) => [Ord.contramap(a.ord, (box) => box.held), fc.record({ held: a.values }), false],
  lexicographic: (a) => [Ord.lexicographic(a.ord, Ord.reverse(a.ord)), a.values, false],
  taggedByFunction: (a) => [
    Ord.tagged("kind", { one: Ord.contramap(a.ord, (row) => row.a) }),
    fc.record({ kind: some("one"), a: a.values }),
    false,
  ],
};

function composed(depth) {
  if (depth === 0) return leaves;
  const inner = composed(depth - 1);
  const outer = fc.tuple(some(...Object.keys(COMBINATORS)), inner, inner).map(([name, a, b]) => {
    const [ord, values, keeps = true] = COMBINATORS[name](a, b);
    const parts = [a, b].slice(0, COMBINATORS[name].length);
    const canRebuild = keeps && parts.every((part) => part.canRebuild);
    return { name: `${name}(${parts.map((part) => part.name)})`, ord, values, canRebuild };
  });
  return fc.oneof(leaves, outer, outer, outer);
}

export const orders = composed(3);
