// The way into the engine: one whole sort, from its input to its result or its error.
import type { Plan } from "@x/internal";
import { located } from "../plan/locate.js";
import { sortByPlan } from "./keys.js";
import type { Runs } from "./runs.js";
import { endSorting, rowsOf, startSorting, valuesOf, type Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

export interface SortOptions {
  /** The places of the result that are wanted. */
  readonly from?: number;
  readonly to?: number;
  /** Where to list the places that tie. */
  readonly ties?: Runs;
}

/** The values in the order of `plan`. */
export function sortedValues<A>(values: readonly A[], plan: Plan, options?: SortOptions): A[] {
  const sorting = sortAll(values, plan, options);
  const result = valuesOf(sorting, values) as A[];
  endSorting(sorting);
  return result;
}

/** Their rows in that order. */
export function sortedRows(values: Values, plan: Plan, options?: SortOptions): number[] {
  const sorting = sortAll(values, plan, options);
  const result = rowsOf(sorting);
  endSorting(sorting);
  return result;
}

function sortAll(input: Values, plan: Plan, options: SortOptions | undefined): Sorting {
  const sorting = startSorting(input);
  const { values, size } = sorting;
  if (options) {
    sorting.from = Math.min(options.from ?? 0, size);
    sorting.to = Math.min(options.to ?? size, size);
  }
  try {
    if (size > 0) sortByPlan(sorting, plan, values, [0, size], options?.ties);
    return sorting;
  } catch (error) {
    const [a, b] = [sorting.row, sorting.otherRow].map((index) => ({
      value: values[index],
      index,
    }));
    throw located(error, plan, a!, b!);
  }
}
