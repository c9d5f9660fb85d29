// A hash table with separate chaining, for values that have no primitive key.

import { hashOf, type Eq } from "./eq.js";

export interface Slot<K, V> {
  readonly key: K;
  value: V;
  /** The next slot with the same hash. */
  next: Slot<K, V> | undefined;
}

/** Finds values by their hash, and then by `equals`. */
export class HashChains<K, V> {
  readonly #eq: Eq<K>;
  readonly #chains = new Map<number, Slot<K, V>>();

  constructor(eq: Eq<K>) {
    this.#eq = eq;
  }

  hashOf(key: K): number {
    return hashOf(key, this.#eq);
  }

  find(key: K, hash: number = this.hashOf(key)): Slot<K, V> | undefined {
    let slot = this.#chains.get(hash);
    while (slot && !this.#eq.equals(slot.key, key)) slot = slot.next;
    return slot;
  }

  add(key: K, value: V, hash: number): Slot<K, V> {
    const slot = { key, value, next: this.#chains.get(hash) };
    this.#chains.set(hash, slot);
    return slot;
  }

  /** Removes the slot for `key`, and returns it. */
  remove(key: K): Slot<K, V> | undefined {
    const hash = this.hashOf(key);
    const slot = this.find(key, hash);
    if (!slot) return undefined;
    let previous = this.#chains.get(hash)!;
    if (previous !== slot) {
      while (previous.next !== slot) previous = previous.next!;
      previous.next = slot.next;
    } else if (slot.next) {
      this.#chains.set(hash, slot.next);
    } else {
      this.#chains.delete(hash);
    }
    return slot;
  }

  clear(): void {
    this.#chains.clear();
  }
}
