// The interface of the codec for one type of key value.

import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/**
 * The bytes sort as the values do, and are prefix-free. So encodings can be concatenated, and
 * inverting one reverses its order.
 *
 * This is a stored format, specified in the manual. Changing any codec needs a new version.
 */
export interface FieldCodec {
  /** Throws the order's own error for a value that it rejects. */
  readonly write: (out: Writer, value: unknown) => void;
  /** For text and bytes: writes the common prefix of all values that start with `start`. */
  readonly writePrefix?: (out: Writer, start: unknown) => void;
  /**
   * Need not detect corruption, because its result is encoded again and compared with the input.
   */
  readonly read: (input: Reader) => unknown;
}
