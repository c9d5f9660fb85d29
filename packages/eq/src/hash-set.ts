// `HashSet`: a set whose members are compared by an `Eq`.

import { checkIterable } from "@x/internal/arguments";
import { defineCollectionKind } from "@x/internal/collections";
import type { Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";

/**
 * A `Set` whose members are compared by an equality. Iterates in insertion order.
 *
 * A lookup is O(1) if `eq` has a hash, and O(n) if not. Do not mutate a value while it is in the
 * set.
 *
 * @example
 * ```ts
 * const days = new HashSet(date, [new Date(0), new Date(0)]);
 * days.size; // => 1
 * ```
 */
export class HashSet<A> implements Iterable<A> {
  readonly #table: HashTable<A, undefined>;

  /** Creates a set. Of equal values, the first is kept. */
  constructor(eq: Eq<A>, values?: Iterable<A> | null) {
    this.#table = new HashTable("HashSet", eq);
    defineCollectionKind(this, "Set", () => new Set(this));
    for (const value of checkIterable("HashSet", values ?? [])) this.add(value);
  }

  /** The number of members. */
  get size(): number {
    return this.#table.size;
  }

  /** Returns whether some member equals `value`. */
  has(value: A): boolean {
    return this.#table.find(value) !== undefined;
  }

  /** Adds `value`, unless an equal one is already present. */
  add(value: A): this {
    this.#table.findOrInsert(value, undefined);
    return this;
  }

  /** Removes the member equal to `value`, and returns whether there was one. */
  delete(value: A): boolean {
    return this.#table.delete(value);
  }

  /** Removes every member. */
  clear(): void {
    this.#table.clear();
  }

  /** Calls `visit` for each member. */
  forEach(visit: (value: A, again: A, set: this) => void, thisArg?: unknown): void {
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** Iterates over the members. */
  *values(): IterableIterator<A> {
    for (const { key } of this.#table.slots()) yield key;
  }

  /** The same as `values`, as on a `Set`. */
  keys(): IterableIterator<A> {
    return this.values();
  }

  /** Iterates over `[member, member]` pairs, as on a `Set`. */
  *entries(): IterableIterator<[A, A]> {
    for (const value of this) yield [value, value];
  }

  /** Iterates over the members. */
  [Symbol.iterator](): IterableIterator<A> {
    return this.values();
  }
}
