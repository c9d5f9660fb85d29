// The hash table of `HashMap` and `HashSet`, whose errors name the field that was rejected.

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

  override findOrInsert(key: K, value: V): Slot<K, V> {
    try {
      return super.findOrInsert(key, value);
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
