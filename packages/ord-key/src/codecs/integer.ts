// Order-preserving variable-length integers: a header with the sign and length, then the magnitude.
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";

const ZERO = 0x80;
/** The header of a magnitude whose length follows, in four bytes. */
const LONG = 0xfe;

export function writeInteger(out: Writer, value: bigint | number): void {
  const start = out.length;
  const digits = value == 0 ? "" : (value < 0 ? -value : value).toString(16);
  const length = Math.ceil(digits.length / 2);
  if (ZERO + length < LONG) out.byte(ZERO + length);
  else {
    for (const byte of [LONG, length >>> 24, length >>> 16, length >>> 8, length]) out.byte(byte);
  }
  for (let end = 2 - (digits.length % 2); end <= digits.length; end += 2) {
    out.byte(parseInt(digits.substring(end - 2, end), 16));
  }
  if (value < 0) out.invert(start);
}

/** `header` is the first byte, which has already been read. */
export function readInteger(input: Reader, header: number = input.byte()): bigint {
  if (header < ZERO) return -input.inverted(() => readInteger(input, header ^ 0xff));
  let length = header - ZERO;
  if (header >= LONG) {
    length = 0;
    for (let i = 0; i < 4; i++) length = length * 256 + input.byte();
  }
  const digits = ["0x0"];
  for (let i = 0; i < length; i++) digits.push(HEXADECIMAL[input.byte()]!);
  return BigInt(digits.join(""));
}

const HEXADECIMAL = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, "0"),
);
