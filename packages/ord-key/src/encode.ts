import { pathOf, withPlace } from "@x/internal";
import { CannotCompareError } from "@x/ord";
import type { Slot } from "./slot.js";
import type { Part } from "./part.js";
import { Writer } from "./writer.js";

/** The first byte of every key. */
export const VERSION = 1;

/** A writer that grew past this is not kept for the next key. */
const MAX_KEPT_BYTES = 65_536;

/** Says where the refused value is, as `sort` does. An error of the user's own stays as it is. */
function withPath(error: unknown, { trail, isForeign }: Writer): unknown {
  const isRefusal =
    error instanceof CannotCompareError ||
    error instanceof SyntaxError ||
    error instanceof RangeError;
  if (!isRefusal || isForeign) return error;
  const path = pathOf(trail);
  return path.length > 0 ? withPlace(error, path, { path }) : Object.assign(error, { path });
}

/** Makes a key of what `write` writes. */
export function encoder(write: Part["write"]): (value: unknown) => Uint8Array<ArrayBuffer> {
  let spare: Writer | undefined;
  return (value) => {
    // The writer is taken while in use, since a user's function may encode another value.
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

/** Writes a list of values into the first of the `slots`. */
export function slotWriter(slots: readonly Slot[]): Part["write"] {
  return (out, values) => {
    (values as readonly unknown[]).forEach((value, i) => {
      try {
        slots[i]!.part.write(out, value);
      } catch (error) {
        out.trail.unshift(...slots[i]!.names);
        throw error;
      }
    });
  };
}
