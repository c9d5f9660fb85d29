// The public sorting functions: `sort`, `sortIndices` and `sortUniq`.

import { toArray } from "@x/internal/arguments";
import { PLAN, type Compare, type Key, type Plan } from "@x/internal/plan";
import type { Elements, InUnion, Many, OrUnion } from "@x/internal/types";
import { compareOf, planOf, type OrdLike } from "../ord.js";
import { mayBeOrderError } from "../plan/locate.js";
import { sortedRows, sortedValues } from "./engine.js";
import { sortFewRows } from "./few-rows.js";
import { GENERATED_SORT, type GeneratedSort } from "./generated.js";
import { repeatsIn, type Runs } from "./runs.js";
import { sortShort } from "./short.js";

/**
 * Returns a new array of the values in ascending order. Ties keep their input order.
 *
 * The result is that of a stable sort by `ord.compare`. For an order built from this package's
 * combinators, a key function is called at most twice per row. Long lists are radix-sorted with few
 * or no comparisons, and a nearly sorted list takes little more than one pass.
 *
 * @example
 * ```ts
 * const users = [{ name: "Bo", age: 41 }, { name: "Al", age: 9 }];
 * sort(users, contramap(number, (user) => user.age)).map((user) => user.name); // => ["Al", "Bo"]
 * ```
 */
export function sort<A, Element = A, List = never, Unused = never>(
  values: OrUnion<Elements<A, Element>, List, Unused>,
  ord: OrdLike<A | InUnion<List>>,
): (A | Element | InUnion<List>)[];
/** The same, in the simpler form that generic code can be assigned from. */
export function sort<A, Element = A>(
  values: Elements<A, Element>,
  ord: OrdLike<A>,
): (A | Element)[];
export function sort<A>(values: Many<A>, ord: OrdLike<A>): A[] {
  const list = toArray("sort", values);
  const compare = compareOf("sort", ord);
  const plan = compare[PLAN];
  return (list.length > 1 && sortDirectly(list, compare, plan)) || sortedValues(list, plan);
}

/** Sorts the values directly, where that is faster than the engine. */
function sortDirectly<A>(
  list: readonly A[],
  compare: Compare<A> & { [GENERATED_SORT]?: GeneratedSort },
  plan: Plan,
): A[] | undefined {
  const generated = compare[GENERATED_SORT];
  const onlyKey = plan.length === 1 ? plan[0] : undefined;
  try {
    if (generated) return generated(list);
    if (!onlyKey) return sortFewRows(list, compare, plan);
    return isOpaque(onlyKey)
      ? sortBuiltIn(list, compare)
      : (sortShort(list, onlyKey) ?? sortFewRows(list, compare, plan));
  } catch (error) {
    // The engine throws the same error, but with the row's index.
    if (mayBeOrderError(error)) sortedRows(list, plan);
    throw error;
  }
}

function isOpaque({ type, path }: Key): boolean {
  return path.length === 0 && type.name === "opaque";
}

/** Array.prototype.sort moves undefined to the end without calling the comparator. */
function sortBuiltIn<A>(list: readonly A[], compare: Compare<A>): A[] | undefined {
  return list.includes(undefined as A) ? undefined : [...list].sort(compare);
}

/**
 * Returns the input indices of the values, in the order that `sort` would put them (an argsort).
 *
 * @example
 * ```ts
 * sortIndices(["b", "c", "a"], string); // => [2, 0, 1]
 * ```
 */
export function sortIndices<A>(values: Many<A>, ord: OrdLike<A>): number[] {
  return sortedRows(toArray("sortIndices", values), planOf("sortIndices", ord));
}

/**
 * Sorts the values and removes duplicates, keeping the first of each tie. Needs no hash.
 *
 * @example
 * ```ts
 * sortUniq([3, 1, 3, NaN, NaN], number); // => [1, 3, NaN]
 * ```
 */
export function sortUniq<A, Element = A, List = never, Unused = never>(
  values: OrUnion<Elements<A, Element>, List, Unused>,
  ord: OrdLike<A | InUnion<List>>,
): (A | Element | InUnion<List>)[];
/** The same, in the simpler form that generic code can be assigned from. */
export function sortUniq<A, Element = A>(
  values: Elements<A, Element>,
  ord: OrdLike<A>,
): (A | Element)[];
export function sortUniq<A>(values: Many<A>, ord: OrdLike<A>): A[] {
  const ties: Runs = [];
  const sorted = sortedValues(toArray("sortUniq", values), planOf("sortUniq", ord), { ties });
  if (ties.length === 0) return sorted;
  const repeats = repeatsIn(ties, sorted.length);
  return sorted.filter((_, at) => !repeats[at]);
}
