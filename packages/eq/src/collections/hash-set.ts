// `HashSet`: a set whose members are compared by an `Eq`.

import { checkFunction, checkIterable } from "@x/internal/arguments";
import {
  defineContract,
  differenceOf,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  mapped,
  operandOf,
  sharedMembers,
  symmetricDifferenceOf,
  unionOf,
  withJson,
  type Contract,
  type Operand,
  type SetLike,
} from "@x/internal/collections";
import type { NativeIterator, Visitor } from "@x/internal/types";
import type { Eq } from "../eq.js";
import { LocatedTable } from "./located-table.js";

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
  /** @internal */
  static readonly contract: Contract<HashSet<unknown>> = /* @__PURE__ */ defineContract(this, {
    name: "HashSet",
    fields: ["members"],
    // A native Set, so that assertions ignore the order of insertion.
    contents: (set) => (set.#table.snapshot ??= withJson(new Set(set))),
    compareAs: "Set",
    print: (set) => new Set(set),
    howToCopy: "use its clone method",
  });

  /** The name of the class. */
  declare readonly [Symbol.toStringTag]: string;

  readonly #table: LocatedTable<A, undefined>;

  /** Creates a set. Of equal values, the first is kept. */
  constructor(eq: Eq<A>, values?: Iterable<A> | null) {
    this.#table = new LocatedTable("HashSet", eq);
    HashSet.contract.expose(this as HashSet<unknown>);
    this.#table.load(checkIterable("HashSet", values ?? []), (value) => this.add(value));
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
    this.#table.insert(value, undefined);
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

  /** Returns an independent copy, which holds the same members. O(n). */
  clone(): HashSet<A> {
    const copy = new HashSet(this.#table.eq);
    this.#table.copyTo(copy.#table);
    return copy;
  }

  /**
   * Returns the members of either set. In all the set methods, this set decides what is equal, and
   * its own member is kept.
   */
  union<B>(other: SetLike<B>): HashSet<A | B> {
    return unionOf<A, HashSet<A>>(this, this.#operand("union", other)) as HashSet<A | B>;
  }

  /** Returns the members of this set that `other` has too. */
  intersection<B>(other: SetLike<B>): HashSet<A & B> {
    const operand = this.#operand("intersection", other);
    const members = sharedMembers(this, operand, (value) => this.#table.find(value));
    return new HashSet(this.#table.eq, members) as HashSet<A & B>;
  }

  /** Returns the members of this set that `other` lacks. */
  difference<B>(other: SetLike<B>): HashSet<A> {
    return differenceOf<A, HashSet<A>>(this, this.#operand("difference", other));
  }

  /** Returns the members of exactly one of the two sets. */
  symmetricDifference<B>(other: SetLike<B>): HashSet<A | B> {
    const operand = this.#operand("symmetricDifference", other);
    return symmetricDifferenceOf<A, HashSet<A>>(this, operand) as HashSet<A | B>;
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
    for (const { key } of this.#table.slots()) visit.call(thisArg, key, key, this);
  }

  /** Iterates over the members. */
  values(): NativeIterator<A> {
    return mapped(this.#table.slots(), ({ key }) => key);
  }

  /** The same as `values`, as on a `Set`. */
  keys(): NativeIterator<A> {
    return this.values();
  }

  /** Iterates over `[member, member]` pairs, as on a `Set`. */
  entries(): NativeIterator<[A, A]> {
    return mapped(this.#table.slots(), ({ key }) => [key, key]);
  }

  /** Iterates over the members. */
  [Symbol.iterator](): NativeIterator<A> {
    return this.values();
  }

  #operand(method: string, other: SetLike<unknown>): Operand<A> {
    const isAlike = #table in Object(other) && (other as HashSet<A>).#table.eq === this.#table.eq;
    return operandOf(`HashSet.${method}`, other, isAlike);
  }
}
