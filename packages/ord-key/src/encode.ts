// Encodes a value as a key: the version byte, then each field. Errors gain the path of the field.

import { addLocation } from "@x/internal/errors";
import { CannotCompareError } from "@x/ord";
import type { Slot } from "./slot.js";
import type { FieldCodec } from "./field-codec.js";
import { Writer } from "./writer.js";

/** The first byte of every key. */
export const VERSION = 1;

/** A writer that grew beyond this is not reused for the next key. */
const MAX_KEPT_BYTES = 65_536;

/**
 * Adds the path of a rejected value, as `sort` does. An error from a user's function is unchanged.
 */
function withPath(error: unknown, { errorPath, isUserError }: Writer): unknown {
  const isOrderError =
    error instanceof CannotCompareError ||
    error instanceof SyntaxError ||
    error instanceof RangeError;
  if (!isOrderError || isUserError) return error;
  return addLocation(Object.assign(error, { path: [] }), errorPath);
}

/** Returns a function that builds a key from what `write` writes. */
export function encoder(write: FieldCodec["write"]): (value: unknown) => Uint8Array<ArrayBuffer> {
  let spare: Writer | undefined;
  return (value) => {
    // The writer is checked out while in use, because a user's function may encode another value.
    const out = spare ?? new Writer();
    spare = undefined;
    out.length = 0;
    out.byte(VERSION);
    try {
      write(out, value);
    } catch (error) {
      throw withPath(error, out);
    }
    if (out.bytes.length <= MAX_KEPT_BYTES) spare = out;
    return out.copy();
  };
}

/** Returns a writer for a list of values, one for each of the first `slots`. */
export function slotWriter(slots: readonly Slot[]): FieldCodec["write"] {
  return (out, values) => {
    (values as readonly unknown[]).forEach((value, i) => {
      try {
        slots[i]!.codec.write(out, value);
      } catch (error) {
        out.errorPath.unshift(...slots[i]!.names);
        throw error;
      }
    });
  };
}
