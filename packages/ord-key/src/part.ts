import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/**
 * The bytes of one kind of value. They sort as the values do, and those of one value never begin
 * those of another. So parts can follow each other, and inverting one reverses its order.
 *
 * This is a stored format, specified in the manual. Changing any part needs a new version.
 */
export interface Part {
  /** Throws what the order throws, for a value that it refuses. */
  readonly write: (out: Writer, value: unknown) => void;
  /** For text and bytes: what the bytes of every value that starts with `start` begin with. */
  readonly writeStart?: (out: Writer, start: unknown) => void;
  /** Need not notice damage: whatever it gives is written again, and must give the same bytes. */
  readonly read: (input: Reader) => unknown;
}
