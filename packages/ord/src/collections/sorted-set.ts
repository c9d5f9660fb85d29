// `SortedSet`: an ordered set with range queries, stored in a B+ tree.

import { checkOrder, toArray } from "@x/internal/arguments";
import { defineCollectionKind } from "@x/internal/collections";
import type { OrdLike } from "../ord.js";
import { SortedValues, valueOnly, type RangeOptions } from "./sorted-values.js";

/**
 * A `Set` that iterates in order. Values that tie under the order are the same member.
 *
 * Each operation on one value is O(log n). Do not mutate a value while it is in the set.
 *
 * @example
 * ```ts
 * const sizes = new SortedSet(number, [42, 38, 42, 46]);
 * [sizes.size, sizes.floor(45), sizes.at(0)]; // => [3, 42, 38]
 * ```
 */
export class SortedSet<A> implements Iterable<A> {
  readonly #values: SortedValues<A>;

  /** Creates a set. Of values that tie, the first is kept. */
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null) {
    checkOrder("SortedSet", ord);
    this.#values = new SortedValues("SortedSet", ord, toArray("SortedSet", values ?? []), true);
    defineCollectionKind(this, "Set", () => new Set(this));
  }

  /** The number of members. */
  get size(): number {
    return this.#values.size;
  }

  /** Returns whether some member ties with `value`. */
  has(value: A): boolean {
    return this.indexOf(value) >= 0;
  }

  /** Adds `value`, unless a member ties with it. */
  add(value: A): this {
    this.#values.upsert(value, undefined);
    return this;
  }

  /** Removes the member that ties with `value`, and returns whether there was one. */
  delete(value: A): boolean {
    return this.#values.remove(this.indexOf(value));
  }

  /** Removes every member. */
  clear(): void {
    this.#values.clear();
  }

  /** Returns the member at an index. A negative index counts from the end. */
  at(index: number): A | undefined {
    return this.#values.get(this.#values.resolve("at", index), valueOnly);
  }

  /** Returns the index of the member that ties with `value`, or -1. */
  indexOf(value: A): number {
    return this.#values.indexOf(value);
  }

  /** Returns the last member that is less than or equal to `value`. */
  floor(value: A): A | undefined {
    return this.#values.get(this.#values.bound(value, 1) - 1, valueOnly);
  }

  /** Returns the first member that is greater than or equal to `value`. */
  ceiling(value: A): A | undefined {
    return this.#values.get(this.#values.bound(value, 0), valueOnly);
  }

  /** Iterates lazily over the members within some bounds. */
  range(options: RangeOptions<A> = {}): IterableIterator<A> {
    return this.#values.range(options, valueOnly);
  }

  /** Calls `visit` for each member. */
  forEach(visit: (value: A, again: A, set: this) => void, thisArg?: unknown): void {
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** Iterates over the members. */
  values(): IterableIterator<A> {
    return this.range();
  }

  /** The same as `values`, as on a `Set`. */
  keys(): IterableIterator<A> {
    return this.range();
  }

  /** Iterates over `[member, member]` pairs, as on a `Set`. */
  entries(): IterableIterator<[A, A]> {
    return this.#values.range({}, (value) => [value, value]);
  }

  /** Iterates in order. Throws a `TypeError` if the set is modified during iteration. */
  [Symbol.iterator](): IterableIterator<A> {
    return this.range();
  }
}
