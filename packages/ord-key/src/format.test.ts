// Version 1 of the format. Keys with these bytes are in users' stores, so no line may change.
import * as Ord from "@x/ord";
import { exactInstant, instant, timeOfDay } from "@x/ord-date";
import { decimal, rounded, decimalLike } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { keyCodec } from "./index.js";

const { boolean, reverse } = Ord;
const levels = (unknown) => Ord.explicit(["low", ["mid", "medium"], "high"], { unknown });

test.each([
  [Ord.number, 1, "bff0000000000000"],
  [Ord.number, -1, "400fffffffffffff"],
  [Ord.number, -0, "8000000000000000"],
  [Ord.number, NaN, "fff8000000000000"],
  [boolean, true, "01"],
  [Ord.bigint, 0n, "80"],
  [Ord.bigint, 256n, "82 0100"],
  [Ord.bigint, -1n, "7e fe"],
  [Ord.bigint, 1n << 1000n, `fe 0000007e 01${"00".repeat(125)}`],
  [Ord.date, new Date(1), "bff0000000000000"],
  [instant, "infinity", "fff0000000000000"],
  [exactInstant, "1970-01-01T00:00:00.000000001Z", "01 81 01"],
  [exactInstant, "-infinity", "00"],
  [exactInstant, "infinity", "02"],
  [decimal, new Decimal("12.5"), "03 8101 0d33 00"],
  [decimal, new Decimal("-0.1"), "01 8101 f4 ff"],
  [decimal, new Decimal("-0"), "02"],
  [decimal, new Decimal(NaN), "05"],
  [rounded(0), new Decimal("1.2"), "03 80 0b 00"],
  [Ord.string, "a\0\x01é😀", "61 0101 0102 c3a9 eda0bd edb880 00"],
  [Ord.codePoint, "😀\ud800", "f09f9880 eda080 00"],
  [Ord.natural, "a07", "61 30 8101 37 00 613037 00"],
  [levels(), "medium", "81 01"],
  [levels(), "high", "81 02"],
  [levels("first"), "other", "00"],
  [levels("last"), "other", "ff"],
  [reverse(Ord.string), "a", "9e ff"],
  [Ord.nullsFirst(boolean), null, "00"],
  [Ord.nullsLast(boolean), null, "02"],
  [reverse(Ord.nullsLast(boolean)), null, "00"],
  [reverse(Ord.nullsLast(boolean)), true, "01 fe"],
  [Ord.array(boolean), [true, false], "01 01 01 00 00"],
  [reverse(Ord.array(Ord.nullsLast(boolean))), [null], "fe fd ff"],
  [Ord.record(boolean), { b: true, a: false }, "01 6100 00 01 6200 01 00"],
  [Ord.withInfinity(boolean), Ord.TOP, "81 02"],
  [
    Ord.tagged("kind", { a: Ord.struct({}), b: Ord.struct({ on: boolean }) }),
    { kind: "b", on: true },
    "81 01 01",
  ],
  [Ord.struct({ a: boolean, b: reverse(boolean) }), { a: true, b: true }, "01 fe"],
])("stored key %#", (ord, value, bytes) => {
  const keys = keyCodec(ord);
  const stored = Buffer.from(`01${bytes.replaceAll(" ", "")}`, "hex");
  expect(Buffer.from(keys.encode(value)).toString("hex")).toBe(stored.toString("hex"));
  expect(Buffer.from(keys.range(...keys.decode(stored)).gte)).toEqual(stored);

  const standard = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  const ordered = [...standard].sort();
  const text = [...stored.toString("base64url")]
    .map((digit) => ordered[standard.indexOf(digit)])
    .join("");
  expect(keys.encodeText(value)).toBe(text);
});

test("a date that only its order knows to be invalid keeps the bytes of 0.2.0", () => {
  const invalid = { toDate: () => new Date(NaN) };
  expect(keyCodec(Ord.blanksLast(instant)).encode(invalid)).toEqual(
    keyCodec(Ord.nullsLast(instant)).encode(invalid),
  );
});

test.each([
  ["bytes", Ord.bytes, Uint8Array.of(0, 1, 2, 255), "010101010202ff00"],
  ["a time of day", timeOfDay, "00:00:01", "01843b9aca00"],
  ["natural text past U+FFFF", Ord.natural, "😀", "01eda0bdedb88000eda0bdedb88000"],
])("the bytes of %s", (_, ord, value, hex) => {
  const keys = keyCodec(ord);
  expect(Buffer.from(keys.encode(value)).toString("hex")).toBe(hex);
  expect(keys.decode(Buffer.from(hex, "hex"))).toEqual([value]);
});

test.each([
  [
    "a listed value that ties with a blank",
    Ord.reverse(Ord.nullsFirst(Ord.explicit([["", "a"]]))),
    "a",
  ],
  ["the text NaN", decimalLike, "NaN"],
  ["an invalid date of another library", instant, { toDate: () => new Date(NaN) }],
  ["the same as an exact instant", exactInstant, { toDate: () => new Date(NaN) }],
])("a key for %s can be decoded under blanksFirst", (_, inner, value) => {
  const ord = Ord.blanksFirst(inner);
  const { encode, decode, range } = keyCodec(ord);
  const [decoded] = decode(encode(value));
  expect(ord.compare(decoded, value)).toBe(0);
  expect(range(decoded).gte).toEqual(encode(value));
});
