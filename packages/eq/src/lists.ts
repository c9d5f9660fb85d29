import { checkIterable } from "@x/internal";
import { checkEq, type Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";

function tableOf<A>(caller: string, eq: Eq<A>, ...lists: Iterable<A>[]): HashTable<A, undefined> {
  const table = new HashTable<A, undefined>(caller, eq);
  for (const list of lists) {
    for (const value of checkIterable(caller, list)) table.claim(value, undefined);
  }
  return table;
}

function distinct<A>(caller: string, eq: Eq<A>, ...lists: Iterable<A>[]): A[] {
  return Array.from(tableOf(caller, eq, ...lists).slots, (slot) => slot.key);
}

/**
 * Whether some value equals `wanted`. Stops at the first that does.
 *
 * @example
 * ```ts
 * includes([new Date(0)], new Date(0), date); // => true
 * ```
 */
export function includes<A>(values: Iterable<A>, wanted: A, eq: Eq<A>): boolean {
  checkEq("includes", eq);
  for (const value of checkIterable("includes", values)) {
    if (eq.equals(value, wanted)) return true;
  }
  return false;
}

/**
 * Drops each value that equals an earlier one.
 *
 * Linear if `eq` has a hash, and quadratic if not.
 *
 * @example
 * ```ts
 * uniq([[1, 2], [3], [1, 2]], array(number)); // => [[1, 2], [3]]
 * ```
 */
export function uniq<A>(values: Iterable<A>, eq: Eq<A>): A[] {
  return distinct("uniq", eq, values);
}

/**
 * Gathers equal values, adjacent or not. Groups and their members are in input order.
 *
 * Linear if `eq` has a hash, and quadratic if not.
 *
 * @example
 * ```ts
 * group(["a", "bb", "c"], contramap(number, (word) => word.length)); // => [["a", "c"], ["bb"]]
 * ```
 */
export function group<A>(values: Iterable<A>, eq: Eq<A>): [A, ...A[]][] {
  const table = new HashTable<A, A[]>("group", eq);
  for (const value of checkIterable("group", values)) table.claim(value, []).value.push(value);
  return Array.from(table.slots, (slot) => slot.value as [A, ...A[]]);
}

/**
 * The distinct values of `xs`, then those of `ys` that are new.
 *
 * @example
 * ```ts
 * union([1, 2, 1], [3, 2], number); // => [1, 2, 3]
 * ```
 */
export function union<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[] {
  return distinct("union", eq, xs, ys);
}

/**
 * The distinct values of `xs` that are also in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * intersection([1, 2, 2, 3], [3, 2], number); // => [2, 3]
 * ```
 */
export function intersection<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[] {
  const others = tableOf("intersection", eq, ys);
  return distinct("intersection", eq, xs).filter((value) => others.find(value));
}

/**
 * The distinct values of `xs` that are not in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * difference([1, 1, 2, 3], [2], number); // => [1, 3]
 * ```
 */
export function difference<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[] {
  const others = tableOf("difference", eq, ys);
  return distinct("difference", eq, xs).filter((value) => !others.find(value));
}
