// The lexicographic order of byte arrays.

import { mix } from "@x/internal/hash";
import type { Compare } from "@x/internal/plan";
import { isBytes } from "@x/internal/values";
import { throwInvalid } from "../errors.js";
import type { Ord } from "../ord.js";
import { compareNumbers, primitive } from "./primitives.js";

const compareBytes: Compare<Uint8Array> = (a, b) => {
  if (!isBytes(a) || !isBytes(b)) throwInvalid("bytes", "Uint8Arrays", a, b);
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a[at] !== b[at]) return a[at]! < b[at]! ? -1 : 1;
  }
  return compareNumbers(a.length, b.length);
};

function hashBytes(value: Uint8Array): number {
  let hash = 1;
  for (let at = 0; at < value.length; at++) hash = mix(hash, value[at]!);
  return hash;
}

/** A double holds this many bytes exactly. */
const PREFIX_BYTES = 6;

function prefixAsNumber(value: unknown): number | undefined {
  if (!isBytes(value)) return undefined;
  let prefix = 0;
  for (let at = 0; at < PREFIX_BYTES; at++) {
    prefix = prefix * 256 + (at < value.length ? value[at]! : 0);
  }
  return prefix;
}

/**
 * `Uint8Array`s and Node's `Buffer`s, byte by byte. A prefix comes before the longer array.
 *
 * @example
 * ```ts
 * bytes.compare(Uint8Array.of(9), Uint8Array.of(10, 0)); // => -1
 * ```
 */
export const bytes: Ord<Uint8Array> = /* @__PURE__ */ primitive(compareBytes, hashBytes, {
  name: "bytes",
  toNumber: prefixAsNumber,
  isExact: () => false,
});
