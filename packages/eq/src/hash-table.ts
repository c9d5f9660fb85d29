import { checkEq, hashOf, type Eq } from "./eq.js";

export interface Slot<K, V> {
  readonly key: K;
  value: V;
  /** The next slot with the same hash. */
  next: Slot<K, V> | undefined;
}

/** The storage behind `HashMap`, `HashSet` and the list functions. Each call hashes once. */
export class HashTable<K, V> {
  /** In insertion order. A Set, so that changes during iteration act as they do on a Map. */
  readonly slots = new Set<Slot<K, V>>();
  readonly #chains = new Map<number, Slot<K, V>>();
  readonly #eq: Eq<K>;

  constructor(caller: string, eq: Eq<K>) {
    checkEq(caller, eq);
    this.#eq = eq;
  }

  find(key: K, hash: number = hashOf(key, this.#eq)): Slot<K, V> | undefined {
    let slot = this.#chains.get(hash);
    while (slot && !this.#eq.equals(slot.key, key)) slot = slot.next;
    return slot;
  }

  /** The slot for `key`, which is added with `value` if there is none. */
  claim(key: K, value: V): Slot<K, V> {
    const hash = hashOf(key, this.#eq);
    let slot = this.find(key, hash);
    if (!slot) {
      slot = { key, value, next: this.#chains.get(hash) };
      this.#chains.set(hash, slot);
      this.slots.add(slot);
    }
    return slot;
  }

  delete(key: K): boolean {
    const hash = hashOf(key, this.#eq);
    const slot = this.find(key, hash);
    if (!slot) return false;
    let previous = this.#chains.get(hash)!;
    if (previous !== slot) {
      while (previous.next !== slot) previous = previous.next!;
      previous.next = slot.next;
    } else if (slot.next) {
      this.#chains.set(hash, slot.next);
    } else {
      this.#chains.delete(hash);
    }
    return this.slots.delete(slot);
  }

  clear(): void {
    this.#chains.clear();
    this.slots.clear();
  }
}
