// `SortedMap`: an ordered map with range queries, stored in a B+ tree.

import { checkOrder, toArray } from "@x/internal/arguments";
import { defineCollectionKind } from "@x/internal/collections";
import { show } from "@x/internal/errors";
import type { OrdLike } from "../ord.js";
import { SortedValues, valueOnly, type RangeOptions } from "./sorted-values.js";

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
  readonly #keys: SortedValues<K, V>;

  /** Creates a map. Of entries whose keys tie, the first key and the last value are kept. */
  constructor(ord: OrdLike<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null) {
    checkOrder("SortedMap", ord);
    const pairs = toArray("SortedMap", entries ?? []);
    for (const entry of pairs) {
      if (!Array.isArray(entry)) {
        throw new TypeError(
          `SortedMap: expected a [key, value] pair (${show(entry)}); pass entries as you would to new Map()`,
        );
      }
    }
    const [keys, values] = [pairs.map(([key]) => key), pairs.map(([, value]) => value)];
    this.#keys = new SortedValues("SortedMap", ord, keys, true, values);
    defineCollectionKind(this, "Map", () => new Map(this));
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

  /** Returns the last entry whose key is less than or equal to `key`. */
  floor(key: K): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 1) - 1, entryOf);
  }

  /** Returns the first entry whose key is greater than or equal to `key`. */
  ceiling(key: K): [K, V] | undefined {
    return this.#keys.get(this.#keys.bound(key, 0), entryOf);
  }

  /** Iterates lazily over the entries whose keys are within some bounds. */
  range(options: RangeOptions<K> = {}): IterableIterator<[K, V]> {
    return this.#keys.range(options, entryOf);
  }

  /** Calls `visit` for each entry. */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** Iterates over the keys. */
  keys(): IterableIterator<K> {
    return this.#keys.range({}, valueOnly);
  }

  /** Iterates over the values. */
  values(): IterableIterator<V> {
    return this.#keys.range({}, (_, value) => value);
  }

  /** Iterates over the `[key, value]` pairs. */
  entries(): IterableIterator<[K, V]> {
    return this.range();
  }

  /**
   * Iterates over the entries in order. Throws a `TypeError` if a key is added or deleted during
   * iteration.
   */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.range();
  }
}
