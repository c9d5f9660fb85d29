// Order-preserving Base64: its digits are in ASCII order and it has no padding, so text sorts as
// the bytes do.
import { syntaxError } from "@x/internal/errors";

const DIGITS = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

export function toText(bytes: Uint8Array): string {
  const digits: string[] = [];
  for (let bit = 0; bit < 8 * bytes.length; bit += 6) {
    const at = Math.floor(bit / 8);
    const pair = (bytes[at]! << 8) | (bytes[at + 1] ?? 0);
    digits.push(DIGITS[(pair >> (10 - (bit % 8))) & 0x3f]!);
  }
  return digits.join("");
}

export function fromText(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * 6) / 8));
  let [length, held, heldBits] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const digit = DIGITS.indexOf(text[at]!);
    if (digit < 0) {
      throw syntaxError(
        "decode",
        "invalid character in a key; pass a result of encodeText",
        text,
        at,
      );
    }
    held = (held << 6) | digit;
    heldBits += 6;
    if (heldBits < 8) continue;
    heldBits -= 8;
    bytes[length++] = held >> heldBits;
    held &= (1 << heldBits) - 1;
  }
  if (held !== 0 || heldBits === 6) {
    throw syntaxError("decode", "the key is truncated; pass it whole", text, text.length - 1);
  }
  return bytes;
}
