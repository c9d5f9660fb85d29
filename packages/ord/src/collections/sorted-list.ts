// `SortedList`: a sorted multiset with access by index, stored in a B+ tree.

import { checkOrder, toArray } from "@x/internal/arguments";
import { defineValuesField } from "@x/internal/collections";
import type { OrdLike } from "../ord.js";
import { SortedValues, valueOnly, type RangeOptions } from "./sorted-values.js";

/**
 * A list that stays sorted as values are added and deleted. Equal values stay in insertion order.
 *
 * Each operation on one value is O(log n), plus the equal values that it must skip. To change a
 * field that the order reads, delete the row, change it, and add it again.
 *
 * @example
 * ```ts
 * const scores = new SortedList(reverse(number), [70, 90]);
 * scores.add(80); // => 1
 * scores.slice(0, 2); // => [90, 80]
 * ```
 */
export class SortedList<A> implements Iterable<A> {
  readonly #values: SortedValues<A>;

  /** Creates a list. Passing the values here is several times faster than adding them. */
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null) {
    checkOrder("SortedList", ord);
    this.#values = new SortedValues("SortedList", ord, toArray("SortedList", values ?? []), false);
    defineValuesField(this);
  }

  /** The number of values. */
  get size(): number {
    return this.#values.size;
  }

  /** Inserts `value` after any equal values, and returns its index. */
  add(value: A): number {
    return this.#values.add(value);
  }

  /** Returns the index of this identical value, as a `Set` would match it, or -1. */
  indexOf(value: A): number {
    return this.#values.indexOfSame(value);
  }

  /** Removes one occurrence of this identical value, and returns whether there was one. */
  delete(value: A): boolean {
    return this.#values.remove(this.indexOf(value));
  }

  /** Returns the value at an index. A negative index counts from the end. */
  at(index: number): A | undefined {
    return this.#values.get(this.#values.resolve("at", index), valueOnly);
  }

  /** Removes the value at an index, and returns it. A negative index counts from the end. */
  deleteAt(index: number): A | undefined {
    const position = this.#values.resolve("deleteAt", index);
    const value = this.#values.get(position, valueOnly);
    if (position < this.size) this.#values.remove(position);
    return value;
  }

  /** Returns the values from index `start` up to `end`, as an array's `slice` does. */
  slice(start: number = 0, end: number = Infinity): A[] {
    const from = Math.max(this.#values.resolve("slice", start), 0);
    const to = Math.min(this.#values.resolve("slice", end), this.size);
    return [...this.#values.between(from, to, valueOnly)];
  }

  /** Returns the first index whose value is not less than `value`, or the size if there is none. */
  lowerBound(value: A): number {
    return this.#values.bound(value, 0);
  }

  /** Returns the first index whose value is greater than `value`, or the size if there is none. */
  upperBound(value: A): number {
    return this.#values.bound(value, 1);
  }

  /** Iterates lazily over the values within some bounds. */
  range(options: RangeOptions<A> = {}): IterableIterator<A> {
    return this.#values.range(options, valueOnly);
  }

  /** Removes every value. */
  clear(): void {
    this.#values.clear();
  }

  /** Iterates in order. Throws a `TypeError` if the list is modified during iteration. */
  [Symbol.iterator](): IterableIterator<A> {
    return this.range();
  }
}
