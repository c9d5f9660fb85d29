// The hash table of `HashMap` and `HashSet`, whose errors name the field that was rejected.

import { canonicalKey } from "@x/internal/collections";
import type { Slot } from "../hashing/hash-chains.js";
import { HashTable } from "../hashing/hash-table.js";
import { locate } from "../traversal/locate.js";

export class LocatedTable<K, V> extends HashTable<K, V> {
  /** The position in the constructor's argument, while that is being read. */
  #index: number | undefined = undefined;

  /** Calls `add` for each of a constructor's items, so that an error can name its index. */
  load<Item>(items: Iterable<Item>, add: (item: Item) => void): void {
    this.#index = 0;
    for (const item of items) {
      add(item);
      this.#index++;
    }
    this.#index = undefined;
  }

  override find(key: K): Slot<K, V> | undefined {
    try {
      return super.find(key);
    } catch (error) {
      throw locate(error, this.eq, [key]);
    }
  }

  /** Returns the slot for `key`, inserting one with `value` if there is none. */
  insert(key: K, value: V): Slot<K, V> {
    try {
      return this.findOrInsert(
        key === 0 ? canonicalKey(key, (a, b) => this.eq.equals(a, b)) : key,
        value,
      );
    } catch (error) {
      throw locate(error, this.eq, [key], this.#index);
    }
  }

  override delete(key: K): boolean {
    try {
      return super.delete(key);
    } catch (error) {
      throw locate(error, this.eq, [key]);
    }
  }
}
