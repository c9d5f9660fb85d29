// The insertion-ordered hash table behind `HashMap`, `HashSet` and `group`.

import type { Read } from "@x/internal/plan";
import { checkEq, type Eq } from "../eq.js";
import { HashChains, type Slot } from "./hash-chains.js";
import { isMappable, NO_KEY, primitiveKeyOf } from "./primitive-key.js";

/**
 * Uses a native Map for primitive keys, and separate chaining for the rest. Each call hashes once.
 */
export class HashTable<K, V> {
  /**
   * Every slot in insertion order, keyed by its primitive key or else by itself. Using a Map means
   * that mutation during iteration behaves as it does on a Map.
   */
  readonly #slots = new Map<unknown, Slot<K, V>>();
  readonly #chains: HashChains<K, V>;
  readonly #keyOf: Read;
  readonly eq: Eq<K>;
  /** The contents that the collection last exposed. Every change clears it. */
  snapshot: unknown = undefined;

  constructor(caller: string, eq: Eq<K>) {
    checkEq(caller, eq);
    this.eq = eq;
    this.#chains = new HashChains(eq);
    this.#keyOf = primitiveKeyOf(eq) ?? (() => NO_KEY);
  }

  get size(): number {
    return this.#slots.size;
  }

  slots(): IterableIterator<Slot<K, V>> {
    return this.#slots.values();
  }

  find(key: K): Slot<K, V> | undefined {
    const primitive = this.#keyOf(key);
    return isMappable(primitive) ? this.#slots.get(primitive) : this.#chains.findStored(key);
  }

  /** Returns the slot for `key`, inserting one with `value` if there is none. */
  findOrInsert(key: K, value: V): Slot<K, V> {
    this.snapshot = undefined;
    const primitive = this.#keyOf(key);
    if (isMappable(primitive)) {
      let slot = this.#slots.get(primitive);
      if (!slot) this.#slots.set(primitive, (slot = { key, value, next: undefined }));
      return slot;
    }
    const hash = this.#chains.hashOf(key);
    let slot = this.#chains.find(key, hash);
    if (!slot) this.#slots.set((slot = this.#chains.add(key, value, hash)), slot);
    return slot;
  }

  delete(key: K): boolean {
    this.snapshot = undefined;
    const primitive = this.#keyOf(key);
    if (isMappable(primitive)) return this.#slots.delete(primitive);
    const slot = this.#chains.remove(key);
    return slot !== undefined && this.#slots.delete(slot);
  }

  /** Copies the entries to an empty table with the same equality, without hashing or comparing. */
  copyTo(target: HashTable<K, V>): void {
    const copies = new Map<Slot<K, V>, Slot<K, V>>();
    this.#chains.copyTo(target.#chains, copies);
    for (const [id, slot] of this.#slots) {
      const copy = copies.get(slot);
      target.#slots.set(copy ?? id, copy ?? { ...slot });
    }
  }

  clear(): void {
    this.snapshot = undefined;
    this.#chains.clear();
    this.#slots.clear();
  }
}
