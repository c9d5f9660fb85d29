// Stretches of keys, by their bytes.
import { bytes } from "@x/ord";

/** The keys from `gte` up to, but not including, `lt`. LevelDB takes it as it is. */
export interface KeyRange<Key> {
  /** No key in the range is less than this. */
  readonly gte: Key;
  /** Every key in the range is less than this. */
  readonly lt: Key;
}

export type Bytes = Uint8Array<ArrayBuffer>;

/** The least bytes above all that begin with `prefix`. There are some, since it starts with the version. */
export function successorOf(prefix: Uint8Array): Bytes {
  let last = prefix.length - 1;
  while (prefix[last] === 0xff) last--;
  const successor = Uint8Array.from(prefix.subarray(0, last + 1));
  successor[last]!++;
  return successor;
}

export function beginningWith(prefix: Bytes): KeyRange<Bytes> {
  return { gte: prefix, lt: successorOf(prefix) };
}

/** The keys of `range` that are also within `limits`. */
export function narrowed(
  range: KeyRange<Bytes>,
  limits: Partial<KeyRange<Bytes>>,
): KeyRange<Bytes> {
  const { gte = range.gte, lt = range.lt } = limits;
  return {
    gte: bytes.compare(gte, range.gte) > 0 ? gte : range.gte,
    lt: bytes.compare(lt, range.lt) < 0 ? lt : range.lt,
  };
}

/** IndexedDB refuses a range whose ends meet or cross, so such a one is put below every key. */
export function orNothing(range: KeyRange<Bytes>): KeyRange<Bytes> {
  return bytes.compare(range.gte, range.lt) < 0
    ? range
    : { gte: Uint8Array.of(0), lt: Uint8Array.of(0, 0) };
}
