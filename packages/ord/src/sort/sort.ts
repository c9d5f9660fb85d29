import { listOf, PLAN, type Many, type Planned } from "@x/internal";
import { compareOf, planOf, type OrdLike } from "../ord.js";
import { sortedRows, sortedValues } from "./engine.js";
import { COLUMN, type MakeColumn } from "./generated.js";
import { repeatsIn, type Runs } from "./runs.js";

/**
 * A new array of the values in ascending order. Ties keep their input order.
 *
 * The result is that of a stable sort by `ord.compare`. For an order built from this package's
 * parts, a key function is called at most twice a row. Long lists are radix-sorted, so little or
 * nothing is compared, and a list that is nearly in order takes little more than one pass.
 *
 * @example
 * ```ts
 * const users = [{ name: "Bo", age: 41 }, { name: "Al", age: 9 }];
 * sort(users, contramap(number, (user) => user.age)).map((user) => user.name); // => ["Al", "Bo"]
 * ```
 */
export function sort<A>(values: Many<A>, ord: OrdLike<A>): A[] {
  const list = listOf("sort", values);
  const compare: Planned<A> & { [COLUMN]?: MakeColumn } = compareOf("sort", ord);
  const makeColumn = compare[COLUMN];
  return sortedValues(list, compare[PLAN], makeColumn && { makeColumn });
}

/**
 * The places of the values in the input, in the order that `sort` gives the values.
 *
 * @example
 * ```ts
 * sortIndices(["b", "c", "a"], string); // => [2, 0, 1]
 * ```
 */
export function sortIndices<A>(values: Many<A>, ord: OrdLike<A>): number[] {
  return sortedRows(listOf("sortIndices", values), planOf("sortIndices", ord));
}

/**
 * Sorts, and keeps only the first of each tie. Needs no hash.
 *
 * @example
 * ```ts
 * sortUniq([3, 1, 3, NaN, NaN], number); // => [1, 3, NaN]
 * ```
 */
export function sortUniq<A>(values: Many<A>, ord: OrdLike<A>): A[] {
  const ties: Runs = [];
  const sorted = sortedValues(listOf("sortUniq", values), planOf("sortUniq", ord), { ties });
  if (ties.length === 0) return sorted;
  const repeats = repeatsIn(ties, sorted.length);
  return sorted.filter((_, at) => !repeats[at]);
}
