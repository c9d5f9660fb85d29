// Wraps a field codec with a key's direction and null placement.
import { isMissing, withKeyOptions, type Key } from "@x/internal/plan";
import { isAlwaysBlank, timeOf } from "@x/internal/values";
import type { FieldCodec } from "../field-codec.js";

export function withDirection(codec: FieldCodec, direction: number): FieldCodec {
  if (direction > 0) return codec;
  return {
    write(out, value) {
      const start = out.length;
      codec.write(out, value);
      out.invert(start);
    },
    read: (input) => input.inverted(codec.read),
  };
}

/**
 * The marker of a missing value is one less than this if it sorts first, and one more if it sorts
 * last.
 */
export const PRESENT = 1;

export function withDirectionAndNulls(codec: FieldCodec, key: Key): FieldCodec {
  const { write, read } = withDirection(codec, key.direction);
  if (key.missing === 0) return { write, read };
  // Stored keys encode an invalid Day.js date as present, so new ones must too.
  const stored = withKeyOptions(key, { isBlank: key.isBlank && isAlwaysBlank });
  return {
    write(out, value) {
      if (isMissing(stored, value)) {
        out.byte(PRESENT + key.missing);
      } else {
        out.byte(PRESENT);
        write(out, value);
      }
    },
    read(input) {
      if (input.byte() !== PRESENT) return null;
      // Under nullsFirst(blanksLast(ord)) a value can be present but blank. NaN represents it.
      const value = read(input) ?? NaN;
      return isMissing(stored, value) ? asPresent(value) : value;
    },
  };
}

/**
 * The text "NaN" and an invalid Day.js date are stored as present, but decode to values that are
 * blank. Returns an equal value that encodes as present again.
 */
function asPresent(blank: unknown): unknown {
  const isTime = typeof blank === "number" || timeOf(blank) !== undefined;
  return isTime ? { epochMilliseconds: NaN } : String(blank);
}
