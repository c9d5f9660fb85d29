// A hash table with separate chaining, for values that have no primitive key.

import { hashOf, type Eq } from "../eq.js";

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

  /**
   * The same as `find`, but a stored key is not compared with itself. Without a hash, nothing has
   * validated it, and it must still be possible to delete it.
   */
  findStored(key: K, hash: number = this.hashOf(key)): Slot<K, V> | undefined {
    let slot = this.#chains.get(hash);
    while (slot && slot.key !== key && !this.#eq.equals(slot.key, key)) slot = slot.next;
    return slot;
  }

  /** Copies every chain without hashing or comparing. Records the copy of each slot in `copies`. */
  copyTo(target: HashChains<K, V>, copies: Map<Slot<K, V>, Slot<K, V>>): void {
    for (const [hash, head] of this.#chains) {
      for (let slot: Slot<K, V> | undefined = head; slot; slot = slot.next) {
        copies.set(slot, target.add(slot.key, slot.value, hash));
      }
    }
  }

  add(key: K, value: V, hash: number): Slot<K, V> {
    const slot = { key, value, next: this.#chains.get(hash) };
    this.#chains.set(hash, slot);
    return slot;
  }

  /** Removes the slot for `key`, and returns it. */
  remove(key: K): Slot<K, V> | undefined {
    const hash = this.hashOf(key);
    const slot = this.findStored(key, hash);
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
