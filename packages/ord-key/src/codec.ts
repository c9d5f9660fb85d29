import { checkOrder, planOn } from "@x/internal";
import type { OrdLike } from "@x/ord";
import { decoder } from "./decode.js";
import { encoder, slotWriter } from "./encode.js";
import { layoutOf } from "./layout.js";
import { toText } from "./text-form.js";

/** The keys from `gte` up to, but not including, `lt`. LevelDB takes it as it is. */
export interface KeyRange<Key> {
  /** No key in the range is less than this. */
  readonly gte: Key;
  /** Every key in the range is less than this. */
  readonly lt: Key;
}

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
}

/** The least bytes above all that begin with `prefix`. There are some, since it starts with the version. */
function successorOf(prefix: Uint8Array): Uint8Array<ArrayBuffer> {
  let last = prefix.length - 1;
  while (prefix[last] === 0xff) last--;
  const successor = prefix.slice(0, last + 1);
  successor[last]!++;
  return successor;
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

  function rangeOf(caller: string, leading: readonly unknown[]): KeyRange<Uint8Array<ArrayBuffer>> {
    if (leading.length > slots.length) {
      const problem = `more values than the order has keys (${leading.length}, ${slots.length})`;
      throw new RangeError(`${caller}: ${problem}; pass the first of those that decode lists`);
    }
    const gte = encodeLeading(leading);
    return { gte, lt: successorOf(gte) };
  }

  return {
    encode,
    encodeText: (value) => toText(encode(value)),
    decode: decoder(slots),
    range: (...leading) => rangeOf("range", leading),
    textRange(...leading) {
      const { gte, lt } = rangeOf("textRange", leading);
      return { gte: toText(gte), lt: toText(lt) };
    },
  };
}
