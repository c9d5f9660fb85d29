// The codecs for numbers, booleans, bigints and times.

import type { Key, Numeric, TypeNamed } from "@x/internal/plan";
import type { FieldCodec } from "../field-codec.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { readInteger, writeInteger } from "./integer.js";

/** Throws the order's own error for `value`. */
export function throwInvalid(key: Key, value: unknown): never {
  key.compare(value, value);
  throw new TypeError(
    "encode: the value changed while it was read; make getters return a stable value",
  );
}

/** IEEE 754 with the sign bit flipped, and all bits inverted for a negative number. */
function writeDouble(out: Writer, value: number): void {
  out.reserve(8);
  const { view, length: at } = out;
  // NaN has many bit patterns, so a canonical one is written.
  if (value === value) view.setFloat64(at, Math.abs(value));
  else view.setBigUint64(at, 0x7ff8n << 48n);
  out.bytes[at]! |= 0x80;
  out.length += 8;
  if (value < 0) out.invert(at);
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function readDouble(input: Reader): number {
  const first = input.byte();
  const mask = first < 0x80 ? 0xff : 0;
  scratch.setUint8(0, first ^ (mask || 0x80));
  for (let at = 1; at < 8; at++) scratch.setUint8(at, input.byte() ^ mask);
  return scratch.getFloat64(0);
}

export function numberCodec(key: Key): FieldCodec {
  return {
    write: (out, value) =>
      writeDouble(out, typeof value === "number" ? value : throwInvalid(key, value)),
    read: readDouble,
  };
}

export function booleanCodec(key: Key): FieldCodec {
  return {
    write: (out, value) => out.byte(typeof value === "boolean" ? +value : throwInvalid(key, value)),
    read: (input) => input.byte() === 1,
  };
}

export function bigintCodec(key: Key): FieldCodec {
  return {
    write: (out, value) =>
      writeInteger(out, typeof value === "bigint" ? value : throwInvalid(key, value)),
    read: (input) => readInteger(input),
  };
}

/** Milliseconds since 1970. They are decoded as a `Date`, if one can hold them. */
export function timeCodec(key: Key, { toNumber }: Numeric): FieldCodec {
  return {
    write: (out, value) => writeDouble(out, toNumber(value) ?? throwInvalid(key, value)),
    read(input) {
      const time = readDouble(input);
      if (Math.abs(time) === Infinity) return time > 0 ? "infinity" : "-infinity";
      const date = new Date(time);
      return Object.is(date.getTime(), time) ? date : time;
    },
  };
}

/** The nanoseconds since midnight. They are decoded as text. */
export function timeOfDayCodec({ toNumber, toText }: TypeNamed<"timeOfDay">): FieldCodec {
  return {
    write: (out, value) => writeInteger(out, toNumber(value)!),
    read: (input) => toText(Number(readInteger(input))),
  };
}

/** The non-finite instants, indexed by their first byte. The others start with `FINITE`. */
const NON_FINITE = [-Infinity, undefined, Infinity, NaN];
const FINITE = 1;

export function exactInstantCodec(type: TypeNamed<"exactInstant">): FieldCodec {
  return {
    write(out, value) {
      const count = type.toNanoseconds(value);
      if (typeof count === "number") {
        out.byte(NON_FINITE.findIndex((end) => Object.is(end, count)));
      } else {
        out.byte(FINITE);
        writeInteger(out, count);
      }
    },
    read: (input) => type.fromNanoseconds(NON_FINITE[input.byte()] ?? readInteger(input)),
  };
}
