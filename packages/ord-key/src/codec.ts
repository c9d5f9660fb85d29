import { checkOrder, planOn } from "@x/internal";
import type { OrdLike } from "@x/ord";
import { decoder } from "./decode.js";
import { encoder, slotWriter } from "./encode.js";
import { layoutOf } from "./layout.js";
import { beginningWith, type Bytes, type KeyRange } from "./ranges.js";
import { checkLeading, scan, type ScanOptions } from "./scan.js";
import { toText } from "./text-form.js";

/** The keys of one order. Its functions work detached. */
export interface KeyCodec<A> {
  /** Bytes that compare as the order does. Ties have equal bytes, and no key begins another. */
  readonly encode: (value: A) => Uint8Array<ArrayBuffer>;
  /** The same order in URL-safe ASCII, for stores with text keys. */
  readonly encodeText: (value: A) => string;
  /**
   * The order's key values, from either form. Each ties with the one that was encoded.
   * Damaged input is a `SyntaxError` with an `offset`.
   */
  readonly decode: (key: Uint8Array | ArrayBuffer | string) => unknown[];
  /** Holds exactly the keys whose first values tie with `leading`. */
  readonly range: (...leading: unknown[]) => KeyRange<Uint8Array<ArrayBuffer>>;
  /** As `range`, for the keys of `encodeText`. */
  readonly textRange: (...leading: unknown[]) => KeyRange<string>;
  /** Holds exactly the keys that `options` describe: by leading values, limits, a start, or a page's end. */
  readonly scan: (options?: ScanOptions) => KeyRange<Uint8Array<ArrayBuffer>>;
  /** As `scan`, for the keys of `encodeText`. */
  readonly textScan: (options?: ScanOptions) => KeyRange<string>;
}

/**
 * Turns values into keys whose bytes sort as `ord` does, for LevelDB, LMDB, IndexedDB and the like.
 *
 * An order whose meaning could change with the runtime, such as `collated`, is a `TypeError`.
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
  const { write, slots } = layoutOf(planOn(ord.compare), []);
  const encode = encoder(write);
  const encodeLeading = encoder(slotWriter(slots));

  function rangeOf(caller: string, leading: readonly unknown[]): KeyRange<Bytes> {
    checkLeading(caller, slots, leading.length);
    return beginningWith(encodeLeading(leading));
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
