// `keyCodec`: an order-preserving (memcomparable) binary encoding of an order's sort keys.

import { checkOrder } from "@x/internal/arguments";
import { planOfComparator } from "@x/internal/plan";
import type { OrdLike } from "@x/ord";
import { decoder } from "./decode.js";
import { encoder, slotWriter } from "./encode.js";
import { layoutOf } from "./layout.js";
import { prefixRange, type Bytes, type KeyRange } from "./ranges.js";
import { checkLeading, scan, type ScanOptions } from "./scan.js";
import { toText } from "./text-form.js";

/** The key encoding of one order. Its functions do not use `this`. */
export interface KeyCodec<A> {
  /**
   * Returns bytes that compare as the order does. Ties have equal bytes, and no key is a prefix of
   * another.
   */
  readonly encode: (value: A) => Uint8Array<ArrayBuffer>;
  /** Returns the same key as URL-safe ASCII, for stores with text keys. */
  readonly encodeText: (value: A) => string;
  /**
   * Returns the order's key values, from either form. Each ties with the one that was encoded.
   * Throws a `SyntaxError` with an `offset` for corrupt input.
   */
  readonly decode: (key: Uint8Array | ArrayBuffer | string) => unknown[];
  /** Returns the range of exactly the keys whose first values tie with `leading`. */
  readonly range: (...leading: unknown[]) => KeyRange<Uint8Array<ArrayBuffer>>;
  /** The same as `range`, for the keys of `encodeText`. */
  readonly textRange: (...leading: unknown[]) => KeyRange<string>;
  /**
   * Returns the range of exactly the keys that `options` describe: by leading values, limits, a
   * prefix or a cursor.
   */
  readonly scan: (options?: ScanOptions) => KeyRange<Uint8Array<ArrayBuffer>>;
  /** The same as `scan`, for the keys of `encodeText`. */
  readonly textScan: (options?: ScanOptions) => KeyRange<string>;
}

/**
 * Encodes values as keys whose bytes sort as `ord` does, for LevelDB, LMDB, IndexedDB and similar
 * stores.
 *
 * Throws a `TypeError` for an order that could change with the runtime, such as `collated`.
 *
 * @example
 * ```ts
 * import { number, reverse, string, struct } from "@x/ord";
 *
 * const keys = keyCodec(struct({ team: string, score: reverse(number) }));
 * const high = keys.encodeText({ team: "red", score: 10 });
 * high < keys.encodeText({ team: "red", score: 9 }); // => true
 * keys.decode(high); // => ["red", 10]
 * ```
 */
export function keyCodec<A>(ord: OrdLike<A>): KeyCodec<A> {
  checkOrder("keyCodec", ord);
  const { write, slots } = layoutOf(planOfComparator(ord.compare), []);
  const encode = encoder(write);
  const encodeLeading = encoder(slotWriter(slots));

  function rangeOf(caller: string, leading: readonly unknown[]): KeyRange<Bytes> {
    checkLeading(caller, slots, leading.length);
    return prefixRange(encodeLeading(leading));
  }

  return {
    encode,
    encodeText: (value) => toText(encode(value)),
    decode: decoder(slots),
    range: (...leading) => rangeOf("range", leading),
    textRange: (...leading) => inText(rangeOf("textRange", leading)),
    scan: (options) => scan("scan", slots, options),
    textScan: (options) => inText(scan("textScan", slots, options)),
  };
}

function inText({ gte, lt }: KeyRange<Bytes>): KeyRange<string> {
  return { gte: toText(gte), lt: toText(lt) };
}
