// What a key says about its values beyond their type: their direction, and the missing ones.
import { isMissing, looksBlank, withPlacing, type Key } from "@x/internal";
import type { Part } from "../part.js";

export function directed(part: Part, direction: number): Part {
  if (direction > 0) return part;
  return {
    write(out, value) {
      const start = out.length;
      part.write(out, value);
      out.invert(start);
    },
    read: (input) => input.inverted(part.read),
  };
}

/** A missing value is one less than this if it goes first, and one more if it goes last. */
export const PRESENT = 1;

export function placed(part: Part, key: Key): Part {
  const { write, read } = directed(part, key.direction);
  if (key.missing === 0) return { write, read };
  // Stored keys have an invalid Day.js date as present, and so must new ones.
  const stored = withPlacing(key, { isBlank: key.isBlank && looksBlank });
  return {
    write(out, value) {
      if (isMissing(stored, value)) {
        out.byte(PRESENT + key.missing);
      } else {
        out.byte(PRESENT);
        write(out, value);
      }
    },
    // Under nullsFirst(blanksLast(ord)) a value can be present and yet blank. NaN is such a one.
    read: (input) => (input.byte() === PRESENT ? (read(input) ?? NaN) : null),
  };
}
