import { listOf, PLAN, type Compare, type Key, type Many, type Plan } from "@x/internal";
import { compareOf, planOf, type OrdLike } from "../ord.js";
import { mayBeRefusal } from "../plan/locate.js";
import { sortedRows, sortedValues } from "./engine.js";
import { GENERATED_SORT, type GeneratedSort } from "./generated.js";
import { repeatsIn, type Runs } from "./runs.js";
import { sortShort } from "./short.js";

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
  const compare = compareOf("sort", ord);
  const plan = compare[PLAN];
  return (list.length > 1 && sortDirectly(list, compare, plan)) || sortedValues(list, plan);
}

/** Sorts the values themselves, where that is quicker than the engine's sorting of their rows. */
function sortDirectly<A>(
  list: readonly A[],
  compare: Compare<A> & { [GENERATED_SORT]?: GeneratedSort },
  plan: Plan,
): A[] | undefined {
  const generated = compare[GENERATED_SORT];
  const onlyKey = plan.length === 1 ? plan[0] : undefined;
  try {
    if (generated) return generated(list);
    if (!onlyKey) return undefined;
    return isOpaque(onlyKey) ? sortBuiltIn(list, compare) : sortShort(list, onlyKey);
  } catch (error) {
    // The engine meets the same refusal, and knows its row.
    if (mayBeRefusal(error)) sortedRows(list, plan);
    throw error;
  }
}

function isOpaque({ type, path }: Key): boolean {
  return path.length === 0 && type.name === "opaque";
}

/** The built-in sort would not ask where `undefined` goes. */
function sortBuiltIn<A>(list: readonly A[], compare: Compare<A>): A[] | undefined {
  return list.includes(undefined as A) ? undefined : [...list].sort(compare);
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
