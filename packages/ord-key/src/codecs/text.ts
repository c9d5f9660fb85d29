// The codecs for `string`, `codePoint` and `natural`.

// Text is zero-terminated UTF-8. The bytes 0 and 1 are escaped as 01 01 and 01 02.
import type { Key } from "@x/internal/plan";
import type { FieldCodec } from "../field-codec.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { readInteger, writeInteger } from "./integer.js";
import { throwInvalid } from "./numbers.js";

export const END = 0;
export const ESCAPE = 1;

/** With `joinsPairs`, a surrogate pair is one code point. Without, it is two units (CESU-8). */
function writeCharacters(out: Writer, text: string, joinsPairs: boolean): void {
  out.reserve(3 * text.length);
  const { bytes } = out;
  let at = out.length;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      if (code > ESCAPE) {
        bytes[at++] = code;
      } else {
        bytes[at++] = ESCAPE;
        bytes[at++] = code + 1;
      }
      continue;
    }
    if (joinsPairs) code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    const following = code < 0x800 ? 1 : code <= 0xffff ? 2 : 3;
    // The first byte starts with as many ones as the character has bytes.
    bytes[at++] = (0xff80 >> following) | (code >> (6 * following));
    for (let left = following - 1; left >= 0; left--) {
      bytes[at++] = 0x80 | ((code >> (6 * left)) & 0x3f);
    }
  }
  out.length = at;
}

export function writeText(out: Writer, text: string, joinsPairs: boolean): void {
  writeCharacters(out, text, joinsPairs);
  out.byte(END);
}

function readCode(input: Reader, first: number): number {
  if (first === ESCAPE) return input.byte() - 1;
  if (first < 0x80) return first;
  const following = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  let code = first & (0x3f >> following);
  for (let i = 0; i < following; i++) code = (code << 6) | (input.byte() & 0x3f);
  return code;
}

/** Characters converted per call, well within any limit on the number of arguments. */
const BATCH = 1024;

export function readText(input: Reader): string {
  let text = "";
  const codes: number[] = [];
  for (let byte = input.byte(); byte !== END; byte = input.byte()) {
    if (codes.push(readCode(input, byte)) === BATCH) {
      text += String.fromCodePoint(...codes.splice(0));
    }
  }
  return text + String.fromCodePoint(...codes);
}

export function textCodec(key: Key): FieldCodec {
  const joinsPairs = key.type.name === "codePoint";
  return {
    write: (out, value) =>
      writeText(out, typeof value === "string" ? value : throwInvalid(key, value), joinsPairs),
    writePrefix: (out, value) =>
      writeCharacters(
        out,
        typeof value === "string" ? value : throwInvalid(key, value),
        joinsPairs,
      ),
    read: readText,
  };
}

/**
 * Starts a run of digits. It is the digit 0, so it sorts against other characters as any digit
 * does.
 */
const RUN = 0x30;

/** The text with each run of digits encoded by value, then the original text to break ties. */
export function naturalCodec(key: Key): FieldCodec {
  return {
    write(out, value) {
      const text = typeof value === "string" ? value : throwInvalid(key, value);
      text.split(/(\d+)/).forEach((piece, i) => {
        const isRun = i % 2 === 1;
        const written = isRun ? piece.replace(/^0+/, "") : piece;
        if (isRun) {
          out.byte(RUN);
          writeInteger(out, written.length);
        }
        writeCharacters(out, written, false);
      });
      out.byte(END);
      writeText(out, text, false);
    },
    read(input) {
      for (let byte = input.byte(); byte !== END; byte = input.byte()) {
        if (byte === RUN) for (let left = readInteger(input); left > 0; left--) input.byte();
      }
      return readText(input);
    },
  };
}
