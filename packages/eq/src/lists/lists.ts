// List operations under an equality: membership, deduplication, grouping and set operations.

import { checkIterable, forEachChunk, isPlainArray } from "@x/internal/arguments";
import type { Elements, Many } from "@x/internal/types";
import { checkEq, type Eq } from "../eq.js";
import { HashTable } from "../hashing/hash-table.js";
import { string } from "../instances/primitives.js";
import { locate } from "../traversal/locate.js";
import { isMappable } from "../hashing/primitive-key.js";
import { SeenSet } from "../hashing/seen-set.js";

/** Adds the values to `seen`, and appends those that are new to `added`. */
function addNew<A>(caller: string, values: Iterable<A>, seen: SeenSet<A>, added: A[] = []): A[] {
  forEachChunk(caller, values, (chunk, offset) => {
    let i = 0;
    try {
      for (; i < chunk.length; i++) if (seen.add(chunk[i] as A)) added.push(chunk[i] as A);
    } catch (error) {
      throw locate(error, seen.eq, chunk.slice(0, i + 1), offset);
    }
  });
  return added;
}

/** Returns the distinct values of `xs` that are in `ys`, or those that are not. */
function filterByMembership<A>(
  caller: string,
  xs: Iterable<A>,
  ys: Iterable<A>,
  eq: Eq<A>,
  isIn: boolean,
): A[] {
  const others = new SeenSet(caller, eq);
  addNew(caller, ys, others);
  return addNew(caller, xs, new SeenSet(caller, eq)).filter((value) => others.has(value) === isIn);
}

/**
 * Returns whether some value equals `wanted`. Stops at the first match.
 *
 * @example
 * ```ts
 * includes([new Date(0)], new Date(0), date); // => true
 * ```
 */
export function includes<A>(values: Many<A>, wanted: A, eq: Eq<A>): boolean {
  checkEq("includes", eq);
  let index = 0;
  for (const value of checkIterable("includes", values)) {
    try {
      if (eq.equals(value, wanted)) return true;
    } catch (error) {
      const located = locate(error, eq, [value], index);
      throw located === error ? locate(error, eq, [wanted]) : located;
    }
    index++;
  }
  return false;
}

/**
 * Removes duplicates, keeping the first of each group of equal values.
 *
 * O(n) if `eq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * uniq([[1, 2], [3], [1, 2]], array(number)); // => [[1, 2], [3]]
 * ```
 */
export function uniq<A, Element = A>(values: Elements<A, Element>, eq: Eq<A>): (A | Element)[];
export function uniq<A>(values: Many<A>, eq: Eq<A>): A[] {
  // A Set's constructor is faster than adding each value to it.
  if (eq === string && isPlainArray(values) && arePlainStrings(values)) return [...new Set(values)];
  return addNew("uniq", values, new SeenSet("uniq", eq));
}

function arePlainStrings(values: readonly unknown[]): boolean {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "string" || !isMappable(values[i])) return false;
  }
  return true;
}

/**
 * Groups equal values, whether or not they are adjacent. Groups and their members are in input
 * order.
 *
 * O(n) if `eq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * group(["a", "bb", "c"], contramap(number, (word) => word.length)); // => [["a", "c"], ["bb"]]
 * ```
 */
export function group<A>(values: Many<A>, eq: Eq<A>): [A, ...A[]][] {
  const table = new HashTable<A, [A, ...A[]] | undefined>("group", eq);
  const groups: [A, ...A[]][] = [];
  forEachChunk("group", values, (chunk, offset) => {
    let i = 0;
    try {
      for (; i < chunk.length; i++) {
        const value = chunk[i] as A;
        const slot = table.findOrInsert(value, undefined);
        if (slot.value) slot.value.push(value);
        else groups.push((slot.value = [value]));
      }
    } catch (error) {
      throw locate(error, eq, chunk.slice(0, i + 1), offset);
    }
  });
  return groups;
}

/**
 * Returns the distinct values of `xs`, followed by those of `ys` that are new.
 *
 * @example
 * ```ts
 * union([1, 2, 1], [3, 2], number); // => [1, 2, 3]
 * ```
 */
export function union<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  const seen = new SeenSet("union", eq);
  return addNew("union", ys, seen, addNew("union", xs, seen));
}

/**
 * Returns the distinct values of `xs` that are also in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * intersection([1, 2, 2, 3], [3, 2], number); // => [2, 3]
 * ```
 */
export function intersection<A, Row = A>(xs: Elements<A, Row>, ys: Many<A>, eq: Eq<A>): Row[];
export function intersection<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  return filterByMembership("intersection", xs, ys, eq, true);
}

/**
 * Returns the distinct values of `xs` that are not in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * difference([1, 1, 2, 3], [2], number); // => [1, 3]
 * ```
 */
export function difference<A, Row = A>(xs: Elements<A, Row>, ys: Many<A>, eq: Eq<A>): Row[];
export function difference<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  return filterByMembership("difference", xs, ys, eq, false);
}
