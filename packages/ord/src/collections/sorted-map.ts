// `SortedMap`: an ordered map with range queries, stored in a B+ tree.

import { checkFunction, checkIterable, checkOrder } from "@x/internal/arguments";
import { checkEntry, defineContract, type Contract } from "@x/internal/collections";
import type { NativeIterator, Visitor } from "@x/internal/types";
import type { OrdLike } from "../ord.js";
import { keyOf, SortedValues, valueOnly, type Prefix, type RangeOptions } from "./sorted-values.js";

const entryOf = <K, V>(key: K, value: V): [K, V] => [key, value];

/**
 * A `Map` that iterates in the order of its keys. Keys that tie under the order are the same key.
 *
 * Each operation on one key is O(log n). Do not mutate a key while it is in the map.
 *
 * @example
 * ```ts
 * const rates = new SortedMap(date, [[new Date("2025-01-01"), 19], [new Date("2025-07-01"), 21]]);
 * rates.floor(new Date("2025-03-15"))?.[1]; // => 19
 * ```
 */
export class SortedMap<K, V> implements Iterable<[K, V]> {
  /** @internal */
  static readonly contract: Contract<SortedMap<unknown, unknown>> = /* @__PURE__ */ defineContract(
    this,
    {
      name: "SortedMap",
      fields: ["pairs"],
      contents: (map) => map.#keys.snapshotOf(map),
      compareAs: "Map",
      print: (map) => new Map(map),
      howToCopy: "use its clone method",
    },
  );

  /** The name of the class. */
  declare readonly [Symbol.toStringTag]: string;

  readonly #keys: SortedValues<K, V>;

  /** Creates a map. Of entries whose keys tie, the first key and the last value are kept. */
  constructor(ord: OrdLike<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null) {
    this.#keys =
      ord instanceof SortedValues ? (ord as SortedValues<K, V>) : storageOf(ord, entries);
    SortedMap.contract.expose(this as SortedMap<unknown, unknown>);
  }

  /** The number of entries. */
  get size(): number {
    return this.#keys.size;
  }

  /** Returns the value for the key that ties with `key`. */
  get(key: K): V | undefined {
    return this.#keys.get(this.indexOf(key), (_, value) => value);
  }

  /** Returns whether some key ties with `key`. */
  has(key: K): boolean {
    return this.indexOf(key) >= 0;
  }

  /** Stores `value`. If a key that ties with `key` is already present, it is kept. */
  set(key: K, value: V): this {
    this.#keys.upsert(key, value);
    return this;
  }

  /** Returns the value for `key`. If there is none, stores `value` and returns it. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value for `key`. If there is none, stores the result of `compute` and returns it. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction("getOrInsertComputed", compute);
    const index = this.indexOf(key);
    if (index >= 0) return this.#keys.get(index, (_, value) => value) as V;
    const value = compute(keyOf(key, this.#keys.ord));
    this.set(key, value);
    return value;
  }

  /** Removes the entry for `key`, and returns whether there was one. */
  delete(key: K): boolean {
    return this.#keys.remove(this.indexOf(key));
  }

  /** Removes every entry. */
  clear(): void {
    this.#keys.clear();
  }

  /** Returns the entry at an index. A negative index counts from the end. */
  at(index: number): [K, V] | undefined {
    return this.#keys.get(this.#keys.resolve("at", index), entryOf);
  }

  /** Returns the index of the key that ties with `key`, or -1. */
  indexOf(key: K): number {
    return this.#keys.indexOf(key);
  }

  /** Returns the last entry whose key is less than or equal to `key`. `ord` may be a prefix of the order. */
  floor<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  floor(key: K): [K, V] | undefined;
  floor(key: unknown, ord?: OrdLike<never>): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 1, ord) - 1, entryOf);
  }

  /** Returns the first entry whose key is greater than or equal to `key`. `ord` may be a prefix of the order. */
  ceiling<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  ceiling(key: K): [K, V] | undefined;
  ceiling(key: unknown, ord?: OrdLike<never>): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 0, ord), entryOf);
  }

  /** Returns the last entry whose key is less than `key`. `ord` may be a prefix of the order. */
  lower<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  lower(key: K): [K, V] | undefined;
  lower(key: unknown, ord?: OrdLike<never>): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 0, ord) - 1, entryOf);
  }

  /** Returns the first entry whose key is greater than `key`. `ord` may be a prefix of the order. */
  higher<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  higher(key: K): [K, V] | undefined;
  higher(key: unknown, ord?: OrdLike<never>): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 1, ord), entryOf);
  }

  /** Iterates lazily over the entries whose keys are within some bounds. With `ord`, a prefix of the order, the bounds need only its fields. */
  range<P>(options: RangeOptions<P>, ord: Prefix<K, P>): NativeIterator<[K, V]>;
  range(options?: RangeOptions<K>): NativeIterator<[K, V]>;
  range(options: RangeOptions<unknown> = {}, ord?: OrdLike<never>): NativeIterator<[K, V]> {
    return this.#keys.range(options, ord, entryOf);
  }

  /**
   * Removes what `range` would return, and returns the count. A bound that is `undefined` is no bound,
   * and an Invalid Date or NaN is after every value, so `lt` with any of these removes everything.
   */
  deleteRange<P>(options: RangeOptions<P>, ord: Prefix<K, P>): number;
  deleteRange(options: RangeOptions<K>): number;
  deleteRange(options: RangeOptions<unknown>, ord?: OrdLike<never>): number {
    return this.#keys.removeRange(options, ord);
  }

  /** Returns an independent copy in O(1). The two share their nodes until one of them changes. */
  clone(): SortedMap<K, V> {
    return new SortedMap<K, V>(this.#keys.clone() as never);
  }

  /** Calls `visit` for each entry. */
  forEach(visit: Visitor<V, K, this>, thisArg?: unknown): void {
    checkFunction("forEach", visit);
    for (const [key, value] of this.range()) visit.call(thisArg, value, key, this);
  }

  /** Iterates over the keys. */
  keys(): NativeIterator<K> {
    return this.#keys.range({}, undefined, valueOnly);
  }

  /** Iterates over the values. */
  values(): NativeIterator<V> {
    return this.#keys.range({}, undefined, (_, value) => value);
  }

  /** Iterates over the `[key, value]` pairs. */
  entries(): NativeIterator<[K, V]> {
    return this.range();
  }

  /**
   * Iterates over the entries in order. Throws a `TypeError` if a key is added or deleted during
   * iteration.
   */
  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.range();
  }
}

function storageOf<K, V>(
  ord: OrdLike<K>,
  entries: Iterable<readonly [K, V]> | null | undefined,
): SortedValues<K, V> {
  checkOrder("SortedMap", ord);
  const [keys, values]: [K[], V[]] = [[], []];
  // An iterator may reuse one array for every entry.
  for (const entry of checkIterable("SortedMap", entries ?? [])) {
    checkEntry("SortedMap", entry);
    keys.push(entry[0]);
    values.push(entry[1]);
  }
  return SortedValues.create("SortedMap", ord, keys, true, values);
}
