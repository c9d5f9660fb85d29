// Binary insertion sort for a few values whose keys are cheap to read again. It finishes before the
// engine would have extracted their columns.

import type { Compare, Key, Plan } from "@x/internal/plan";
import { insertionSort } from "./insertion.js";

/** Above this length, comparing row by row takes longer than extracting columns. */
const MAX_LENGTH = 12;

/** A user's function is not cheap, and neither is a key value that must be parsed or converted. */
function isCheap({ field, path, isNumber, isString, type }: Key): boolean {
  return (
    (field !== undefined || path.length === 0) && (isNumber || isString || type.name === "collated")
  );
}

/** Returns the sorted rows, or `undefined` to fall back to the engine. */
export function sortFewRows<A>(
  rows: readonly A[],
  compare: Compare<A>,
  plan: Plan,
): A[] | undefined {
  if (rows.length > MAX_LENGTH || !plan.every(isCheap)) return undefined;
  const list = [...rows];
  let next = 1;
  while (next < list.length && compare(list[next - 1] as A, list[next] as A) <= 0) next++;
  insertionSort(list, 0, next, list.length, { compare });
  return list;
}
