import type { Key, Numbered, TypeNamed } from "@x/internal";
import type { Part } from "../part.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { readInteger, writeInteger } from "./integer.js";

/** Throws the error that the order itself has for `value`. */
export function refuse(key: Key, value: unknown): never {
  key.compare(value, value);
  throw new TypeError("encode: the value changed while it was read");
}

/** IEEE 754, with the sign turned round, and a negative number inverted. */
function writeDouble(out: Writer, value: number): void {
  out.reserve(8);
  const { view, length: at } = out;
  // NaN has many spellings, of which one is chosen.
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

export function numberPart(key: Key): Part {
  return {
    write: (out, value) => writeDouble(out, typeof value === "number" ? value : refuse(key, value)),
    read: readDouble,
  };
}

export function booleanPart(key: Key): Part {
  return {
    write: (out, value) => out.byte(typeof value === "boolean" ? +value : refuse(key, value)),
    read: (input) => input.byte() === 1,
  };
}

export function bigintPart(key: Key): Part {
  return {
    write: (out, value) =>
      writeInteger(out, typeof value === "bigint" ? value : refuse(key, value)),
    read: (input) => readInteger(input),
  };
}

/** Milliseconds since 1970. They come back as a `Date`, if one can hold them. */
export function timePart(key: Key, { toNumber }: Numbered): Part {
  return {
    write: (out, value) => writeDouble(out, toNumber(value) ?? refuse(key, value)),
    read(input) {
      const time = readDouble(input);
      if (Math.abs(time) === Infinity) return time > 0 ? "infinity" : "-infinity";
      const date = new Date(time);
      return Object.is(date.getTime(), time) ? date : time;
    },
  };
}

/** The nanoseconds since midnight. They come back as text. */
export function timeOfDayPart({ toNumber, toText }: TypeNamed<"timeOfDay">): Part {
  return {
    write: (out, value) => writeInteger(out, toNumber(value)!),
    read: (input) => toText(Number(readInteger(input))),
  };
}

/** By their first byte, the instants that have no nanoseconds. The others start with `FINITE`. */
const ENDS = [-Infinity, undefined, Infinity, NaN];
const FINITE = 1;

export function exactInstantPart(type: TypeNamed<"exactInstant">): Part {
  return {
    write(out, value) {
      const count = type.toNanoseconds(value);
      if (typeof count === "number") {
        out.byte(ENDS.findIndex((end) => Object.is(end, count)));
      } else {
        out.byte(FINITE);
        writeInteger(out, count);
      }
    },
    read: (input) => type.fromNanoseconds(ENDS[input.byte()] ?? readInteger(input)),
  };
}
