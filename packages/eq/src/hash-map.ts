// `HashMap`: a map whose keys are compared by an `Eq`.

import { checkIterable } from "@x/internal/arguments";
import { defineCollectionKind } from "@x/internal/collections";
import { show } from "@x/internal/errors";
import type { Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";

/**
 * A `Map` whose keys are compared by an equality. Iterates in insertion order.
 *
 * A lookup is O(1) if `eq` has a hash, and O(n) if not. Do not mutate a key while it is in the map.
 *
 * @example
 * ```ts
 * const seats = new HashMap(tuple(string, number), [[["A", 1], "taken"]]);
 * seats.get(["A", 1]); // => "taken"
 * ```
 */
export class HashMap<K, V> implements Iterable<[K, V]> {
  readonly #table: HashTable<K, V>;

  /** Creates a map. Of entries with equal keys, the first key and the last value are kept. */
  constructor(eq: Eq<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null) {
    this.#table = new HashTable("HashMap", eq);
    defineCollectionKind(this, "Map", () => new Map(this));
    for (const entry of checkIterable("HashMap", entries ?? [])) {
      if (!Array.isArray(entry)) {
        throw new TypeError(
          `HashMap: expected a [key, value] pair (${show(entry)}); pass entries as you would to new Map()`,
        );
      }
      this.set(entry[0], entry[1]);
    }
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size;
  }

  /** Returns the value for the key that equals `key`. */
  get(key: K): V | undefined {
    return this.#table.find(key)?.value;
  }

  /** Returns whether some key equals `key`. */
  has(key: K): boolean {
    return this.#table.find(key) !== undefined;
  }

  /** Stores `value`. If an equal key is already present, it is kept and keeps its position. */
  set(key: K, value: V): this {
    this.#table.findOrInsert(key, value).value = value;
    return this;
  }

  /** Removes the entry for `key`, and returns whether there was one. */
  delete(key: K): boolean {
    return this.#table.delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear();
  }

  /** Calls `visit` for each entry. */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const { key, value } of this.#table.slots()) visit.call(thisArg, value, key, this);
  }

  /** Iterates over the keys. */
  *keys(): IterableIterator<K> {
    for (const { key } of this.#table.slots()) yield key;
  }

  /** Iterates over the values. */
  *values(): IterableIterator<V> {
    for (const { value } of this.#table.slots()) yield value;
  }

  /** Iterates over the `[key, value]` pairs. */
  *entries(): IterableIterator<[K, V]> {
    for (const { key, value } of this.#table.slots()) yield [key, value];
  }

  /** Iterates over the `[key, value]` pairs. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }
}
