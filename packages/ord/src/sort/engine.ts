// The entry point of the sort engine, a stable, adaptive, column-by-column MSD radix sort. The
// engine sorts rows, which are indices into the input.
import type { Plan } from "@x/internal/plan";
import { withRowAndField } from "../plan/locate.js";
import { sortByPlan } from "./keys.js";
import type { Runs } from "./runs.js";
import { releaseState, rowsOf, acquireState, valuesOf, type SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

export interface SortOptions {
  /** For a partial sort, the index range of the result that is needed. */
  readonly from?: number;
  readonly to?: number;
  /** Receives the index ranges of the result that tie. */
  readonly ties?: Runs;
}

/** Returns the values sorted by `plan`. */
export function sortedValues<A>(values: readonly A[], plan: Plan, options?: SortOptions): A[] {
  const state = sortAll(values, plan, options);
  const result = valuesOf(state, values) as A[];
  releaseState(state);
  return result;
}

/** Returns their input indices in that order. */
export function sortedRows(values: Values, plan: Plan, options?: SortOptions): number[] {
  const state = sortAll(values, plan, options);
  const result = rowsOf(state);
  releaseState(state);
  return result;
}

function sortAll(input: Values, plan: Plan, options: SortOptions | undefined): SortState {
  const state = acquireState(input);
  const { values, size } = state;
  if (options) {
    state.from = Math.min(options.from ?? 0, size);
    state.to = Math.min(options.to ?? size, size);
  }
  try {
    if (size > 0) sortByPlan(state, plan, values, [0, size], options?.ties);
    return state;
  } catch (error) {
    const [a, b] = [state.row, state.otherRow].map((index) => ({
      value: values[index],
      index,
    }));
    throw withRowAndField(error, plan, a!, b!);
  }
}
