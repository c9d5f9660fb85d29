// The set methods of ES2025, for `HashSet` and `SortedSet`. The receiver decides what is equal, so
// these iterate over the argument where the native methods would call its `has`.

import { show } from "../errors/show.js";

/** The argument of a set method: a `Set`, a `Map`, or any object with these members. */
export interface SetLike<A> {
  /** The number of members, which may be `Infinity`. */
  readonly size: number;
  /** Returns whether a value is a member. */
  has(value: A): boolean;
  /** Iterates over the members. */
  keys(): Iterator<A>;
}

/** What the methods need of the receiver. */
interface Receiver<A> extends Iterable<A> {
  readonly size: number;
  has(value: A): boolean;
  add(value: A): unknown;
  delete(value: A): boolean;
  clone(): Receiver<A>;
}

/** A validated argument. */
export interface Operand<A> {
  readonly size: number;
  readonly keys: Iterable<A>;
  /** The argument's `has`, if it must be used or is known to agree with the receiver's. */
  readonly has: ((value: A) => boolean) | undefined;
}

/** Validates an argument as the native methods do. `isAlike` says that it has the same equality. */
export function operandOf<A>(
  caller: string,
  other: SetLike<unknown>,
  isAlike: boolean,
): Operand<A> {
  const { size: rawSize, has, keys } = Object(other) as Record<string, unknown>;
  const size = typeof rawSize === "bigint" ? NaN : Math.trunc(Number(rawSize));
  if (Number.isNaN(size) || typeof has !== "function" || typeof keys !== "function") {
    const fix = "pass an object with size, has and keys, such as new Set(values)";
    throw new TypeError(`${caller}: expected a set (${show(other)}); ${fix}`);
  }
  if (size < 0) throw new RangeError(`${caller}: size must not be negative (${size})`);
  return {
    size,
    keys: { [Symbol.iterator]: () => keys.call(other) as Iterator<A> },
    // An infinite set cannot be iterated.
    has: isAlike || size === Infinity ? (value) => Boolean(has.call(other, value)) : undefined,
  };
}

/** Returns the argument's `has`, if iterating over the receiver is possible and cheaper. */
function cheaperLookup<A>(set: Receiver<A>, other: Operand<A>): Operand<A>["has"] {
  return set.size <= other.size ? other.has : undefined;
}

export function unionOf<A, S extends Receiver<A>>(set: S, other: Operand<A>): S {
  const result = set.clone();
  for (const value of other.keys) result.add(value);
  return result as S;
}

/**
 * Returns the receiver's members that the argument has too, in the order of the smaller of the two
 * as the native method does, and possibly with duplicates. `lookUp` wraps an equal member.
 */
export function sharedMembers<A>(
  set: Receiver<A>,
  other: Operand<A>,
  lookUp: (value: A) => { readonly key: A } | undefined,
): A[] {
  const has = cheaperLookup(set, other);
  if (has) return [...set].filter(has);
  const shared: A[] = [];
  for (const value of other.keys) {
    const found = lookUp(value);
    if (found) shared.push(found.key);
  }
  if (set.size > other.size) return shared;
  const isShared = new Set(shared);
  return [...set].filter((value) => isShared.has(value));
}

export function differenceOf<A, S extends Receiver<A>>(set: S, other: Operand<A>): S {
  const result = set.clone();
  const has = cheaperLookup(set, other);
  for (const value of has ? [...set].filter(has) : other.keys) result.delete(value);
  return result as S;
}

export function symmetricDifferenceOf<A, S extends Receiver<A>>(set: S, other: Operand<A>): S {
  const result = set.clone();
  for (const value of other.keys) {
    if (set.has(value)) result.delete(value);
    else result.add(value);
  }
  return result as S;
}

export function isSubsetOf<A>(set: Receiver<A>, other: Operand<A>): boolean {
  return set.size <= other.size && differenceOf(set, other).size === 0;
}

export function isSupersetOf<A>(set: Receiver<A>, other: Operand<A>): boolean {
  // A larger argument may still be a subset, if its members are equal under the receiver's equality.
  if (other.has && other.size > set.size) return false;
  for (const value of other.keys) if (!set.has(value)) return false;
  return true;
}

export function isDisjointFrom<A>(set: Receiver<A>, other: Operand<A>): boolean {
  const has = cheaperLookup(set, other);
  if (has) return ![...set].some(has);
  for (const value of other.keys) if (set.has(value)) return false;
  return true;
}
