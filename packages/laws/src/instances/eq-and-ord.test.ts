// @x/laws is built on these two packages, so their law tests live here to keep imports one-way.
import * as E from "@x/eq";
import { seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkEq, checkOrd, checkPartialOrd } from "../index.js";

const numbers = fc.oneof(fc.constantFrom(NaN, 0, -0, 1, 2, Infinity, -Infinity), fc.double());
const few = fc.constantFrom(NaN, 0, -0, 1);
const texts = fc.string({ unit: fc.constantFrom(..."aAé019\0", "\ud800"), maxLength: 4 });
const missing = fc.oneof(few, fc.constantFrom(null, undefined));
const lists = fc.array(few, { maxLength: 3 });
const pairs = fc.tuple(few, few);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 2 })),
}));

/** The instances that both packages have. */
function shared(X) {
  const nested = X.array(X.lazy(() => nested));
  return [
    ["number", X.number, numbers],
    ["bigint", X.bigint, fc.oneof(fc.bigInt(), fc.bigInt(2n ** 70n, 2n ** 70n + 3n))],
    ["string", X.string, texts],
    ["boolean", X.boolean, fc.boolean()],
    ["date", X.date, numbers.map((time) => new Date(time))],
    ["contramap", X.contramap(X.number, (text) => text.length), texts],
    ["lazy", nested, tree],
    ["array", X.array(X.number), lists],
    ["tuple", X.tuple(X.number, X.number), pairs],
    ["struct", X.struct({ a: X.number, b: X.number }), fc.record({ a: few, b: few, c: few })],
    ["record", X.record(X.number), fc.dictionary(fc.constantFrom("a", "b", "__proto__"), few)],
    [
      "tagged",
      X.tagged("k", { b: X.struct({}), a: X.struct({ n: X.number }) }),
      fc.record({ k: fc.constantFrom("a", "b"), n: few }),
    ],
  ];
}

const lower = E.contramap(E.string, (text) => text.toLowerCase());
const letters = fc.constantFrom("a", "A", "b");

test.each([
  ...shared(E),
  [
    "strict",
    E.strict,
    fc.constantFrom(
      NaN,
      0,
      -0,
      0n,
      "0",
      "null",
      null,
      undefined,
      {},
      {},
      Symbol(),
      Symbol(),
      Math.abs,
    ),
  ],
  [
    "fromEquals",
    E.fromEquals(
      (a, b) => a % 3 === b % 3,
      (n) => n % 3,
    ),
    fc.nat(),
  ],
  [
    "all",
    E.all(
      lower,
      E.contramap(E.number, (text) => text.indexOf("a")),
    ),
    texts,
  ],
  ["nullable", E.nullable(E.number), missing],
  ["unordered", E.unordered(E.number), lists],
  ["set", E.set(lower), fc.array(letters).map((values) => new Set(values))],
  [
    "map",
    E.map(lower, E.number),
    fc.array(fc.tuple(letters, few), { maxLength: 2 }).map((entries) => new Map(entries)),
  ],
])("@x/eq: %s is lawful", (_, eq, values) => {
  expect(eq.hash).toBeTypeOf("function");
  checkEq(eq, values, seeded());
});

test.each([
  ...shared(O),
  ["natural", O.natural, texts],
  ["collated", O.collated("de", { sensitivity: "base", numeric: true }), texts],
  ["explicit", O.explicit([1, [0, NaN]], { unknown: "last" }), numbers],
  ["fromCompare", O.fromCompare((a, b) => (a % 7) - (b % 7)), fc.nat()],
  ["withSortKey", O.withSortKey(O.number, Math.round), numbers],
  ["reverse", O.reverse(O.number), numbers],
  [
    "lexicographic",
    O.lexicographic(
      O.contramap(O.number, (text) => text.length),
      O.reverse(O.string),
    ),
    texts,
  ],
  ["nullsFirst", O.nullsFirst(O.number), missing],
  ["nullsLast", O.nullsLast(O.reverse(O.number)), missing],
  ["withInfinity", O.withInfinity(O.number), fc.oneof(numbers, fc.constantFrom(O.BOTTOM, O.TOP))],
])("@x/ord: %s is lawful, and returns only -1, 0 or 1", (_, ord, values) => {
  checkOrd(ord, values, seeded());
  fc.assert(
    fc.property(values, values, (a, b) => [-1, 0, 1].some((n) => Object.is(n, ord.compare(a, b)))),
    seeded(),
  );
});

describe("partial orders", () => {
  const both = O.pareto(
    O.contramap(O.number, (p) => p[0]),
    O.contramap(O.number, (p) => p[1]),
  );
  const subset = O.fromPartialCompare((a, b) =>
    (a & b) === a || (a & b) === b ? a - b : undefined,
  );

  test.each([
    ["pareto", both, pairs],
    ["fromPartialCompare", subset, fc.nat(15)],
    ["pareto of a partial order", O.pareto(subset, O.number), fc.nat(15)],
    ["partial", O.partial(O.deep), fc.constantFrom(1, 2, "a", Math.min, Math.max)],
  ])("%s is lawful", (_, ord, values) => checkPartialOrd(ord, values, seeded()));

  test("minima and maxima match their definitions", () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(4))), (points) => {
      const isBelow = (a, b) => a[0] <= b[0] && a[1] <= b[1] && a[0] + a[1] < b[0] + b[1];
      expect(O.minima(points, both)).toEqual(
        points.filter((p) => !points.some((q) => isBelow(q, p))),
      );
      expect(O.maxima(points, both)).toEqual(
        points.filter((p) => !points.some((q) => isBelow(p, q))),
      );
    });
    fc.assert(property, seeded(300));
  });

  test("partial hides only CannotCompareError", () => {
    expect(O.partial(O.number).partialCompare(1, null)).toBeUndefined();
    expect(() =>
      O.partial(O.contramap(O.number, (row) => row.n)).partialCompare(null, null),
    ).toThrow(TypeError);
    expect(() => O.fromPartialCompare(() => NaN).partialCompare(1, 2)).toThrow(
      O.CannotCompareError,
    );
  });
});

test("the orders for tables are lawful", () => {
  const unit = fc.constantFrom(" ", "a", "\ud800", "\udc00", "\ue000", "\uffff");
  const texts = fc.string({ unit, maxLength: 3 });
  checkOrd(O.codePoint, texts, seeded());
  checkOrd(O.blanksFirst(O.codePoint), fc.option(texts), seeded());
  checkOrd(O.blanksLast(O.reverse(O.number)), [null, undefined, NaN, 0, -0, 1], seeded());
  const rows = fc.record({ a: fc.option(fc.record({ b: fc.option(fc.nat(2)) })), c: texts });
  checkOrd(
    O.sortable({ "a.b": O.nullsLast(O.number), c: O.string }).by("-a.b", "c"),
    rows,
    seeded(),
  );
});

test("bytes is lawful, agrees with Buffer.compare, and rejects other types", () => {
  const arrays = fc.uint8Array({ max: 2, maxLength: 8 });
  checkOrd(
    O.bytes,
    fc.oneof(
      arrays,
      arrays.map((array) => Buffer.from(array)),
    ),
    seeded(),
  );
  fc.assert(
    fc.property(arrays, arrays, (a, b) => O.bytes.compare(a, b) === Buffer.compare(a, b)),
    seeded(),
  );
  for (const other of [
    [1],
    "a",
    new Int8Array(1),
    new Uint8ClampedArray(1),
    new ArrayBuffer(1),
    null,
  ]) {
    expect(() => O.sort([Uint8Array.of(1), other], O.bytes)).toThrow(/^bytes: .*at \[1\]$/);
  }
});

test("by is lawful, with and without an equality for its key", () => {
  const element = fc.oneof(
    missing,
    fc.constantFrom("1", 1n),
    few.map((time) => new Date(time)),
  );
  checkEq(
    E.by("key"),
    fc.record({ key: fc.oneof(element, fc.array(element, { maxLength: 2 })) }),
    seeded(),
  );
  checkEq(E.by("key", E.unordered(E.number)), fc.record({ key: lists }), seeded());
});
