// `SortedSet`: an ordered set with range queries, stored in a B+ tree.

import { checkFunction } from "@x/internal/arguments";
import {
  defineContract,
  differenceOf,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  operandOf,
  sharedMembers,
  symmetricDifferenceOf,
  unionOf,
  type Contract,
  type Operand,
  type SetLike,
} from "@x/internal/collections";
import type { NativeIterator, Visitor } from "@x/internal/types";
import type { OrdLike } from "../ord.js";
import { SortedValues, valueOnly, type Prefix, type RangeOptions } from "./sorted-values.js";

/** `union` inserts a set that is this many times smaller one by one. It sorts a larger one in. */
const MEMBERS_PER_INSERTION = 8;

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
  /** @internal */
  static readonly contract: Contract<SortedSet<unknown>> = /* @__PURE__ */ defineContract(this, {
    name: "SortedSet",
    fields: ["members"],
    contents: (set) => set.#values.snapshotOf(set),
    compareAs: "Set",
    print: (set) => new Set(set),
    howToCopy: "use its clone method",
  });

  /** The name of the class. */
  declare readonly [Symbol.toStringTag]: string;

  readonly #values: SortedValues<A>;

  /** Creates a set. Of values that tie, the first is kept. */
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null) {
    this.#values = SortedValues.create("SortedSet", ord, values, true);
    SortedSet.contract.expose(this as SortedSet<unknown>);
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

  /** Returns the last member that is less than or equal to `value`. `ord` may be a prefix of the order. */
  floor<P>(value: P, ord: Prefix<A, P>): A | undefined;
  floor(value: A): A | undefined;
  floor(value: unknown, ord?: OrdLike<never>): A | undefined {
    return this.#values.get(this.#values.bound(value, 1, ord) - 1, valueOnly);
  }

  /** Returns the first member that is greater than or equal to `value`. `ord` may be a prefix of the order. */
  ceiling<P>(value: P, ord: Prefix<A, P>): A | undefined;
  ceiling(value: A): A | undefined;
  ceiling(value: unknown, ord?: OrdLike<never>): A | undefined {
    return this.#values.get(this.#values.bound(value, 0, ord), valueOnly);
  }

  /** Returns the last member that is less than `value`. `ord` may be a prefix of the order. */
  lower<P>(value: P, ord: Prefix<A, P>): A | undefined;
  lower(value: A): A | undefined;
  lower(value: unknown, ord?: OrdLike<never>): A | undefined {
    return this.#values.get(this.#values.bound(value, 0, ord) - 1, valueOnly);
  }

  /** Returns the first member that is greater than `value`. `ord` may be a prefix of the order. */
  higher<P>(value: P, ord: Prefix<A, P>): A | undefined;
  higher(value: A): A | undefined;
  higher(value: unknown, ord?: OrdLike<never>): A | undefined {
    return this.#values.get(this.#values.bound(value, 1, ord), valueOnly);
  }

  /** Iterates lazily over the members within some bounds. With `ord`, a prefix of the order, the bounds need only its fields. */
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
  clone(): SortedSet<A> {
    return new SortedSet<A>(this.#values.clone() as never);
  }

  /**
   * Returns the members of either set. In all the set methods, this set decides what is equal, and
   * its own member is kept.
   */
  union<B>(other: SetLike<B>): SortedSet<A | B> {
    const operand = this.#operand("union", other);
    if (operand.size * MEMBERS_PER_INSERTION < this.size) {
      return unionOf<A, SortedSet<A>>(this, operand) as SortedSet<A | B>;
    }
    // The argument's members come last, so that on a tie this set's member is kept.
    const members = this.#values.toArray().concat([...operand.keys]);
    return new SortedSet(this.#values.ord, members) as SortedSet<A | B>;
  }

  /** Returns the members of this set that `other` has too. */
  intersection<B>(other: SetLike<B>): SortedSet<A & B> {
    const operand = this.#operand("intersection", other);
    const members = sharedMembers(this, operand, (value) =>
      this.#values.get(this.indexOf(value), (key) => ({ key })),
    );
    return new SortedSet(this.#values.ord, members) as SortedSet<A & B>;
  }

  /** Returns the members of this set that `other` lacks. */
  difference<B>(other: SetLike<B>): SortedSet<A> {
    return differenceOf<A, SortedSet<A>>(this, this.#operand("difference", other));
  }

  /** Returns the members of exactly one of the two sets. */
  symmetricDifference<B>(other: SetLike<B>): SortedSet<A | B> {
    const operand = this.#operand("symmetricDifference", other);
    return symmetricDifferenceOf<A, SortedSet<A>>(this, operand) as SortedSet<A | B>;
  }

  /** Returns whether `other` has every member of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return isSubsetOf(this, this.#operand("isSubsetOf", other));
  }

  /** Returns whether this set has every member of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return isSupersetOf(this, this.#operand("isSupersetOf", other));
  }

  /** Returns whether the two sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return isDisjointFrom(this, this.#operand("isDisjointFrom", other));
  }

  /** Calls `visit` for each member. */
  forEach(visit: Visitor<A, A, this>, thisArg?: unknown): void {
    checkFunction("forEach", visit);
    for (const value of this.range()) visit.call(thisArg, value, value, this);
  }

  /** Iterates over the members. */
  values(): NativeIterator<A> {
    return this.range();
  }

  /** The same as `values`, as on a `Set`. */
  keys(): NativeIterator<A> {
    return this.range();
  }

  /** Iterates over `[member, member]` pairs, as on a `Set`. */
  entries(): NativeIterator<[A, A]> {
    return this.#values.range({}, undefined, (value) => [value, value]);
  }

  /** Iterates in order. Throws a `TypeError` if the set is modified during iteration. */
  [Symbol.iterator](): NativeIterator<A> {
    return this.range();
  }

  #operand(method: string, other: SetLike<unknown>): Operand<A> {
    const isAlike =
      #values in Object(other) && (other as SortedSet<A>).#values.ord === this.#values.ord;
    return operandOf(`SortedSet.${method}`, other, isAlike);
  }
}
