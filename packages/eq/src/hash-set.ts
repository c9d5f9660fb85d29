import { checkIterable, passFor } from "@x/internal";
import type { Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";

/**
 * A `Set` whose members are compared by an equality. Iterates in insertion order.
 *
 * A lookup takes constant time if `eq` has a hash, and linear time if not. Do not change a value
 * while it is in the set.
 *
 * @example
 * ```ts
 * const days = new HashSet(date, [new Date(0), new Date(0)]);
 * days.size; // => 1
 * ```
 */
export class HashSet<A> implements Iterable<A> {
  readonly #table: HashTable<A, undefined>;

  /** Makes a set. Of equal values, the first is kept. */
  constructor(eq: Eq<A>, values?: Iterable<A> | null) {
    this.#table = new HashTable("HashSet", eq);
    passFor(this, "Set", () => new Set(this));
    for (const value of checkIterable("HashSet", values ?? [])) this.add(value);
  }

  /** The number of members. */
  get size(): number {
    return this.#table.size;
  }

  /** Whether some member equals `value`. */
  has(value: A): boolean {
    return this.#table.find(value) !== undefined;
  }

  /** Adds `value`, unless an equal one is already there. */
  add(value: A): this {
    this.#table.claim(value, undefined);
    return this;
  }

  /** Removes the member equal to `value`, and tells whether there was one. */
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

  /** The members. */
  *values(): IterableIterator<A> {
    for (const { key } of this.#table.slots()) yield key;
  }

  /** The members, as `Set` has it. */
  keys(): IterableIterator<A> {
    return this.values();
  }

  /** A `[member, member]` pair for each member, as `Set` has it. */
  *entries(): IterableIterator<[A, A]> {
    for (const value of this) yield [value, value];
  }

  /** The members. */
  [Symbol.iterator](): IterableIterator<A> {
    return this.values();
  }
}
