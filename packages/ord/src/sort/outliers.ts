// Split sort (Levcopoulos and Petersson) for a nearly sorted run: removes the few rows that are out
// of order (the outliers), sorts them, and merges them back.
import type { Column } from "./column-type.js";
import { upperBound } from "./insertion.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/** With more than one outlier in this many rows, merging them takes longer than a radix sort. */
const ROWS_PER_OUTLIER = 8;

/**
 * This many extra outliers are allowed early in a run. Each is wasted time if the run is shuffled.
 */
const INITIAL_OUTLIERS = 8;

/**
 * Returns the ranges of a run that are sorted without its outliers, or `undefined` if there are too
 * many. Either row of a descent may be the misplaced one, so both are removed.
 */
export function findOutliers(
  { rows }: SortState,
  column: Column,
  start: number,
  firstDescent: number,
  end: number,
): Runs | undefined {
  const inOrder: Runs = [start, firstDescent];
  let outliers = 0;
  for (let at = firstDescent; at < end;) {
    const last = inOrder.length - 1;
    if (last < 0 || column.compare(rows[inOrder[last]! - 1]!, rows[at]!) <= 0) {
      const stop = column.scan(at, end, 1, undefined);
      inOrder.push(at, stop);
      at = stop;
    } else {
      dropLastRow(inOrder);
      at++;
      outliers += 2;
      if (outliers > INITIAL_OUTLIERS + (at - start) / ROWS_PER_OUTLIER) return undefined;
    }
  }
  return inOrder;
}

function dropLastRow(runs: Runs): void {
  const end = runs.pop()! - 1;
  if (end > runs[runs.length - 1]!) runs.push(end);
  else runs.pop();
}

/**
 * Moves the rows that are not in `inOrder` to the end of the run, and returns the index of the
 * first.
 */
export function moveOutliersToEnd(
  { rows, scratchRows }: SortState,
  inOrder: Runs,
  start: number,
  end: number,
): number {
  let kept = start;
  let outliers = 0;
  let at = start;
  for (let i = 0; i < inOrder.length; i += 2) {
    while (at < inOrder[i]!) scratchRows[outliers++] = rows[at++]!;
    for (const stop = inOrder[i + 1]!; at < stop;) rows[kept++] = rows[at++]!;
  }
  while (at < end) scratchRows[outliers++] = rows[at++]!;
  for (let i = 0; i < outliers; i++) rows[kept + i] = scratchRows[i]!;
  return kept;
}

/** Merges the sorted outliers back, from the last to the first, using binary search. */
export function mergeOutliers(
  { rows, scratchRows }: SortState,
  column: Column,
  start: number,
  firstOutlier: number,
  end: number,
): void {
  for (let at = firstOutlier; at < end; at++) scratchRows[at - firstOutlier] = rows[at]!;
  const stable = { compare: (a: number, b: number): number => column.compare(a, b) || a - b };
  let unmoved = firstOutlier;
  for (let left = end - firstOutlier; left > 0; left--) {
    const outlier = scratchRows[left - 1]!;
    const index = upperBound(rows, outlier, start, unmoved, stable);
    for (let at = unmoved - 1; at >= index; at--) rows[at + left] = rows[at]!;
    rows[index + left - 1] = outlier;
    unmoved = index;
  }
}
