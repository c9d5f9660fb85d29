// Half-open ranges of keys, and their intersection.
import { bytes } from "@x/ord";

/** The keys from `gte` up to, but not including, `lt`. LevelDB accepts it unchanged. */
export interface KeyRange<Key> {
  /** No key in the range is less than this. */
  readonly gte: Key;
  /** Every key in the range is less than this. */
  readonly lt: Key;
}

export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Returns the smallest key above all that start with `prefix`. One exists, because the version byte
 * is not FF.
 */
export function successorOf(prefix: Uint8Array): Bytes {
  let last = prefix.length - 1;
  while (prefix[last] === 0xff) last--;
  const successor = Uint8Array.from(prefix.subarray(0, last + 1));
  successor[last]!++;
  return successor;
}

export function prefixRange(prefix: Bytes): KeyRange<Bytes> {
  return { gte: prefix, lt: successorOf(prefix) };
}

/** Returns the intersection of `range` and `limits`. */
export function intersect(
  range: KeyRange<Bytes>,
  limits: Partial<KeyRange<Bytes>>,
): KeyRange<Bytes> {
  const { gte = range.gte, lt = range.lt } = limits;
  return {
    gte: bytes.compare(gte, range.gte) > 0 ? gte : range.gte,
    lt: bytes.compare(lt, range.lt) < 0 ? lt : range.lt,
  };
}

/** IndexedDB rejects a range whose ends meet or cross, so an empty one is moved below every key. */
export function normaliseEmpty(range: KeyRange<Bytes>): KeyRange<Bytes> {
  return bytes.compare(range.gte, range.lt) < 0
    ? range
    : { gte: Uint8Array.of(0), lt: Uint8Array.of(0, 0) };
}
