// The codec for Decimals: a class byte, then for most values the exponent and two digits per byte.
import type { TypeNamed } from "@x/internal/plan";
import type { FieldCodec } from "../field-codec.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { readInteger, writeInteger } from "./integer.js";

/** The values that need no digits, indexed by their class byte. */
const SPECIAL_VALUES = ["-Infinity", undefined, "0e+0", undefined, "Infinity", "NaN"];
const NEGATIVE = 1;
const POSITIVE = 3;

function writeMagnitude(out: Writer, text: string): void {
  const [mantissa, exponent] = text.split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  writeInteger(out, Number(exponent));
  for (let at = 0; at < digits.length; at += 2) {
    out.byte(1 + Number(digits.slice(at, at + 2).padEnd(2, "0")));
  }
  out.byte(0);
}

function readMagnitude(input: Reader): string {
  const exponent = Number(readInteger(input));
  const pairs: string[] = [];
  for (let byte = input.byte(); byte !== 0; byte = input.byte()) {
    pairs.push(String(byte - 1).padStart(2, "0"));
  }
  const digits = pairs.join("");
  return `${digits.slice(0, 1)}.${digits.slice(1)}e${exponent}`;
}

export function decimalCodec({ toText, fromText }: TypeNamed<"decimal">): FieldCodec {
  return {
    write(out, value) {
      const text = toText(value);
      const isNegative = text.startsWith("-");
      const specialClass = SPECIAL_VALUES.indexOf(text === "-0e+0" ? "0e+0" : text);
      out.byte(specialClass >= 0 ? specialClass : isNegative ? NEGATIVE : POSITIVE);
      if (specialClass >= 0) return;
      const start = out.length;
      writeMagnitude(out, isNegative ? text.slice(1) : text);
      if (isNegative) out.invert(start);
    },
    read(input) {
      const first = input.byte();
      if (first === NEGATIVE) return fromText(`-${input.inverted(readMagnitude)}`);
      return fromText(SPECIAL_VALUES[first] ?? readMagnitude(input));
    },
  };
}
