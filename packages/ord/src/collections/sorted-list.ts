// `SortedList`: a sorted multiset with access by index, stored in a B+ tree.

import { defineContract, type Contract } from "@x/internal/collections";
import type { NativeIterator } from "@x/internal/types";
import type { OrdLike } from "../ord.js";
import { SortedValues, valueOnly, type Prefix, type RangeOptions } from "./sorted-values.js";

/**
 * A list that stays sorted as values are added and deleted. Equal values stay in insertion order.
 *
 * Each operation on one value is O(log n), amortised where many values tie. To change a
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
  /** @internal */
  static readonly contract: Contract<SortedList<unknown>> = /* @__PURE__ */ defineContract(this, {
    name: "SortedList",
    fields: ["values"],
    contents: (list) => list.#values.snapshotOf(list),
    compareAs: (list) => ({ values: list.#values.toArray() }),
    print: (list: SortedList<unknown>) => [...list],
    howToCopy: "use its clone method",
  });

  readonly #values: SortedValues<A>;

  /** Creates a list. Passing the values here is several times faster than adding them. */
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null) {
    this.#values = SortedValues.create("SortedList", ord, values, false);
    SortedList.contract.expose(this as SortedList<unknown>);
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

  /** Returns the first index whose value is not less than `value`, or the size if there is none. `ord` may be a prefix of the order. */
  lowerBound<P>(value: P, ord: Prefix<A, P>): number;
  lowerBound(value: A): number;
  lowerBound(value: unknown, ord?: OrdLike<never>): number {
    return this.#values.bound(value, 0, ord);
  }

  /** Returns the first index whose value is greater than `value`, or the size if there is none. `ord` may be a prefix of the order. */
  upperBound<P>(value: P, ord: Prefix<A, P>): number;
  upperBound(value: A): number;
  upperBound(value: unknown, ord?: OrdLike<never>): number {
    return this.#values.bound(value, 1, ord);
  }

  /** Iterates lazily over the values within some bounds. With `ord`, a prefix of the order, the bounds need only its fields. */
  range<P>(options: RangeOptions<P>, ord: Prefix<A, P>): NativeIterator<A>;
  range(options?: RangeOptions<A>): NativeIterator<A>;
  range(options: RangeOptions<unknown> = {}, ord?: OrdLike<never>): NativeIterator<A> {
    return this.#values.range(options, ord, valueOnly);
  }

  /**
   * Removes what `range` would return, and returns the count. A bound that is `undefined` is no bound,
   * and an Invalid Date or NaN is after every value, so `lt` with any of these removes everything.
   */
  deleteRange<P>(options: RangeOptions<P>, ord: Prefix<A, P>): number;
  deleteRange(options: RangeOptions<A>): number;
  deleteRange(options: RangeOptions<unknown>, ord?: OrdLike<never>): number {
    return this.#values.removeRange(options, ord);
  }

  /** Returns an independent copy in O(1). The two share their nodes until one of them changes. */
  clone(): SortedList<A> {
    return new SortedList<A>(this.#values.clone() as never);
  }

  /** Removes every value. */
  clear(): void {
    this.#values.clear();
  }

  /** Iterates in order. Throws a `TypeError` if the list is modified during iteration. */
  [Symbol.iterator](): NativeIterator<A> {
    return this.range();
  }
}
