import { listOf, PLAN, type Plan, type Planned, type Many } from "@x/internal";
import { isRefusal } from "../locate.js";
import { compareOf, planOf, type OrdLike } from "../ord.js";
import type { Values } from "./column.js";
import { sortRows } from "./engine.js";

import { AS_IS, presorted } from "./presorted.js";
import { SHORT_SORT, sortShort, type ShortSort } from "./short.js";
import { placesAt, valuesAt, type Runs, type Sorted } from "./table.js";

/**
 * A new array of the values in ascending order. Ties keep their input order.
 *
 * The result is that of a stable sort by `ord.compare`. For an order built from this package's
 * parts, keys are radix-sorted, so little or nothing is compared, and a key function is called
 * at most twice a row.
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
  const quick = list.length > 1 && trying(list, plan, () => sortDirectly(list, compare));
  return quick || (arrange(list, plan, (sorted) => valuesAt(list, sorted)) ?? [...list]);
}

/** What `use` makes of the row numbers in order, or `undefined` if they are in order already. */
function arrange<Result>(
  list: Values,
  plan: Plan,
  use: (sorted: Sorted) => Result,
): Result | undefined {
  const rows = trying(list, plan, () => presorted(list, plan));
  if (rows === AS_IS) return undefined;
  return rows ? use({ rows, from: 0, to: list.length }) : sortRows(list, plan, use);
}

/** Runs a shortcut. If that refuses a value, the engine meets the same refusal and knows the row. */
function trying<Result>(list: Values, plan: Plan, shortcut: () => Result): Result {
  try {
    return shortcut();
  } catch (error) {
    if (isRefusal(error)) sortRows(list, plan, placesAt);
    throw error;
  }
}

/** Sorts the values themselves, where that is quicker than sorting row numbers. */
function sortDirectly<A>(
  list: readonly A[],
  compare: Planned<A> & { [SHORT_SORT]?: ShortSort },
): A[] | undefined {
  const plan = compare[PLAN];
  const hasNoKeys = plan.length === 1 && plan[0]!.type === "opaque" && plan[0]!.path.length === 0;
  // The built-in sort would not ask where undefined goes.
  if (hasNoKeys && !list.includes(undefined as A)) return [...list].sort(compare);
  return compare[SHORT_SORT]?.(list) ?? sortShort(list, plan);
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
  const list = listOf("sortIndices", values);
  return arrange(list, planOf("sortIndices", ord), placesAt) ?? [...list.keys()];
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
  const list = listOf("sortUniq", values);
  const sorted = sortRows(list, planOf("sortUniq", ord), (rows) => valuesAt(list, rows), { ties });
  if (ties.length === 0) return sorted;
  const isRepeat = new Uint8Array(sorted.length);
  for (let i = 0; i < ties.length; i += 2) isRepeat.fill(1, ties[i]! + 1, ties[i + 1]);
  return sorted.filter((_, at) => !isRepeat[at]);
}
