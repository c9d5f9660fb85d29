import { seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import { Decimal } from "decimal.js";
import { decimal } from "@x/ord-decimal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { orders } from "../test/orders.js";
import { keyCodec } from "./index.js";

const { bytes, codePoint, contramap, nullsFirst, nullsLast, number, reverse, string, struct } = O;

/** The rows whose keys a scan holds, checking that the two forms agree. */
function scanned(ord, rows, options) {
  const keys = keyCodec(ord);
  const [range, text] = [keys.scan(options), keys.textScan(options)];
  expect(Buffer.compare(range.gte, range.lt)).toBe(-1);
  const holds = (key) => Buffer.compare(range.gte, key) <= 0 && Buffer.compare(key, range.lt) < 0;
  const found = rows.filter((row) => holds(keys.encode(row)));
  expect(
    rows.filter((row) => text.gte <= keys.encodeText(row) && keys.encodeText(row) < text.lt),
  ).toEqual(found);
  return found;
}

const same = (ord) => ord;
const WRAPS = [
  same,
  reverse,
  nullsLast,
  (ord) => nullsFirst(reverse(ord)),
  (ord) => reverse(nullsLast(ord)),
  (ord) => nullsLast(reverse(nullsFirst(ord))),
  (ord) => nullsLast(contramap(reverse(ord), same)),
];
const wraps = fc.constantFrom(...WRAPS);
const bytesIn = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const TEXTS = ["", "\0", "\x01", "r", "re", "re\0", "re😀", "re\uffff", "red", "rf", "\xff"];

test("a scan selects what a filter does", () => {
  const kinds = fc.constantFrom(
    [number, [-Infinity, -1, 0, 10, 15, 20, NaN]],
    [O.bigint, [-256n, 0n, 2n, 3n, 4n, 255n, 256n]],
    [string, TEXTS],
    [codePoint, TEXTS],
    [bytes, TEXTS.map(bytesIn)],
  );
  const limit = fc.option(fc.nat(), { nil: undefined, freq: 2 });
  const bounds = fc.constantFrom("[]", "[)", "(]", "()");
  const limits = fc.record({
    min: limit,
    max: limit,
    startsWith: limit,
    after: limit,
    before: limit,
  });
  const property = fc.property(
    kinds,
    wraps,
    fc.constantFrom(same, reverse),
    bounds,
    limits,
    ([ord, values], wrap, turn, bounds, drawn) => {
      const order = struct({ all: turn(struct({ team: number, v: wrap(ord), id: number })) });
      const present = [...values, ...(WRAPS.indexOf(wrap) > 1 ? [null] : [])];
      const rows = [1, 2, 3].flatMap((team) =>
        present.flatMap((v) => [0, 1].map((id) => ({ all: { team, v, id } }))),
      );
      const pick = (list, n) => (n === undefined ? n : list[n % list.length]);
      const [min, max] = [pick(values, drawn.min), pick(values, drawn.max)];
      const startsWith = values[1].length ? pick(values, drawn.startsWith) : undefined;
      const [after, before] = [pick(rows, drawn.after), pick(rows, drawn.before)];
      const keys = keyCodec(order);
      const options = {
        leading: [2],
        min,
        max,
        bounds,
        startsWith,
        after: after && keys.encode(after),
        before: before && keys.encodeText(before),
      };
      const wanted = rows.filter((row) => {
        const { team, v } = row.all;
        if (
          team !== 2 ||
          (after && O.lte(row, after, order)) ||
          (before && O.gte(row, before, order))
        )
          return false;
        if (v === null) return [min, max, startsWith].every((limit) => limit === undefined);
        return (
          (min === undefined || (bounds[0] === "[" ? O.gte : O.gt)(v, min, ord)) &&
          (max === undefined || (bounds[1] === "]" ? O.lte : O.lt)(v, max, ord)) &&
          (startsWith === undefined ||
            ord.equals(v.slice(0, startsWith.length), startsWith) ||
            (ord === codePoint && v.startsWith(startsWith)))
        );
      });
      expect(scanned(order, rows, options)).toEqual(wanted);
    },
  );
  fc.assert(property, seeded(600));
});

test("scan accepts what decode returns", () => {
  const samples = orders.chain(({ ord, values }) => values.map((value) => [ord, value]));
  const property = fc.property(samples, ([ord, value]) => {
    const { encode, decode, scan } = keyCodec(ord);
    expect(scan({ leading: decode(encode(value)) }).gte).toEqual(encode(value));
  });
  fc.assert(property, seeded(1000));
});

const inCents = contramap(number, (price) => price * 100);

test.each([
  ["a function's result", inCents, 5],
  ["one that may be missing", nullsLast(inCents), 5],
  ["a list of those", O.array(inCents), [5, 6]],
  ["a Date", O.date, new Date(5)],
  ["a Decimal", decimal, new Decimal("1e30")],
  ["bytes", bytes, Uint8Array.of(0, 200)],
  [
    "a struct of them",
    nullsLast(struct({ at: O.date, tags: O.record(bytes) })),
    { at: new Date(5), tags: { a: Uint8Array.of(1) } },
  ],
  [
    "a variant",
    O.tagged("kind", { sale: contramap(O.date, (row) => row.at) }),
    { kind: "sale", at: new Date(5) },
  ],
])("scan accepts decoded values after JSON: %s", (_, ord, value) => {
  const { encode, decode, scan } = keyCodec(ord);
  expect(scan({ leading: JSON.parse(JSON.stringify(decode(encode(value)))) }).gte).toEqual(
    encode(value),
  );
});

test("a limit is the key's own value, whether or not it may be missing", () => {
  for (const ord of [inCents, nullsLast(inCents)]) {
    expect(scanned(ord, [4, 5, 500], { min: 500, max: 500 })).toEqual([5]);
  }
});

test.each([
  [O.natural, { startsWith: "a" }, "not adjacent under this key (natural)"],
  [string, { startsWith: 5 }, "expected strings"],
  [nullsLast(number), { min: null }, "a limit is a missing value"],
  [number, { leading: [1], min: 1 }, "more values than the order has keys (2, 1)"],
  [number, { leading: 1 }, "leading must be an array"],
  [number, { from: 1 }, "unknown option"],
  [number, { after: Uint8Array.of(1, 2) }, "the key is truncated"],
])("a bad scan is rejected (%#)", (ord, options, message) => {
  expect(() => keyCodec(ord).scan(options)).toThrow(message);
});
