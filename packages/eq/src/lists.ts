import { checkIterable, eachBlock, type Many } from "@x/internal";
import { checkEq, type Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";
import { Seen } from "./seen.js";

/** Adds the values to `seen`, and those that are new to `fresh` as well. */
function addNew<A>(caller: string, values: Iterable<A>, seen: Seen<A>, fresh: A[] = []): A[] {
  eachBlock(caller, values, (block) => {
    for (let i = 0; i < block.length; i++) if (seen.add(block[i] as A)) fresh.push(block[i] as A);
  });
  return fresh;
}

/** The distinct values of `xs` that are in `ys`, or those that are not. */
function sift<A>(caller: string, xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>, isIn: boolean): A[] {
  const others = new Seen(caller, eq);
  addNew(caller, ys, others);
  return addNew(caller, xs, new Seen(caller, eq)).filter((value) => others.has(value) === isIn);
}

/**
 * Whether some value equals `wanted`. Stops at the first that does.
 *
 * @example
 * ```ts
 * includes([new Date(0)], new Date(0), date); // => true
 * ```
 */
export function includes<A>(values: Many<A>, wanted: A, eq: Eq<A>): boolean {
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
export function uniq<A>(values: Many<A>, eq: Eq<A>): A[] {
  return addNew("uniq", values, new Seen("uniq", eq));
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
export function group<A>(values: Many<A>, eq: Eq<A>): [A, ...A[]][] {
  const table = new HashTable<A, [A, ...A[]] | undefined>("group", eq);
  const groups: [A, ...A[]][] = [];
  eachBlock("group", values, (block) => {
    for (let i = 0; i < block.length; i++) {
      const value = block[i] as A;
      const slot = table.claim(value, undefined);
      if (slot.value) slot.value.push(value);
      else groups.push((slot.value = [value]));
    }
  });
  return groups;
}

/**
 * The distinct values of `xs`, then those of `ys` that are new.
 *
 * @example
 * ```ts
 * union([1, 2, 1], [3, 2], number); // => [1, 2, 3]
 * ```
 */
export function union<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  const seen = new Seen("union", eq);
  return addNew("union", ys, seen, addNew("union", xs, seen));
}

/**
 * The distinct values of `xs` that are also in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * intersection([1, 2, 2, 3], [3, 2], number); // => [2, 3]
 * ```
 */
export function intersection<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  return sift("intersection", xs, ys, eq, true);
}

/**
 * The distinct values of `xs` that are not in `ys`, in the order of `xs`.
 *
 * @example
 * ```ts
 * difference([1, 1, 2, 3], [2], number); // => [1, 3]
 * ```
 */
export function difference<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[] {
  return sift("difference", xs, ys, eq, false);
}
