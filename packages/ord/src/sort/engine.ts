// The way into the engine: one whole sort, from its input to its result or its error.
import type { Plan } from "@x/internal";
import { located } from "../plan/locate.js";
import { sortByColumn } from "./column.js";
import type { MakeColumn } from "./generated.js";
import { sortByPlan } from "./keys.js";
import type { Runs } from "./runs.js";
import { endSorting, rowsOf, startSorting, valuesOf, type Sorting, type Values } from "./sorting.js";

export interface SortOptions {
  /** The places of the result that are wanted. */
  readonly from?: number;
  readonly to?: number;
  /** Where to list the places that tie. */
  readonly ties?: Runs;
  readonly makeColumn?: MakeColumn | undefined;
}

/** The values in the order of `plan`. */
export function sortedValues<A>(values: readonly A[], plan: Plan, options?: SortOptions): A[] {
  const sorting = sortAll(values, plan, options);
  const result = valuesOf(sorting, values);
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

function sortAll(values: Values, plan: Plan, options: SortOptions | undefined): Sorting {
  const size = values.length;
  const sorting = startSorting(size);
  if (options) {
    sorting.from = Math.min(options.from ?? 0, size);
    sorting.to = Math.min(options.to ?? size, size);
  }
  try {
    if (size > 1 && options?.makeColumn) sortByGenerated(sorting, plan, values, options.makeColumn);
    else if (size > 0) sortByPlan(sorting, plan, values, [0, size], options?.ties);
    return sorting;
  } catch (error) {
    const [a, b] = [sorting.row, sorting.otherRow].map((index) => ({ value: values[index], index }));
    throw located(error, plan, a!, b!);
  }
}

function sortByGenerated(sorting: Sorting, plan: Plan, values: Values, make: MakeColumn): void {
  const column = make(sorting, values, (runs, ties) => sortByPlan(sorting, plan, values, runs, ties));
  sortByColumn(sorting, column, [0, sorting.size], undefined);
}
