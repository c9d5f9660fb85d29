// The adaptive step of the sort: picks an algorithm for each run, by whether it is sorted,
// reversed, short, nearly sorted or shuffled.
import type { Column } from "./column-type.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import { findOutliers, mergeOutliers, moveOutliersToEnd } from "./outliers.js";

/**
 * Up to this many rows, insertion sort is faster than setting up another algorithm. Beyond it, it
 * moves too many.
 */
export const MAX_INSERTION_LENGTH = 32;

/** Up to this many rows, checking for a reversed run costs more than it can save. */
const MAX_UNCHECKED_LENGTH = 4;

export function sortByColumn(
  state: SortState,
  column: Column,
  runs: Runs,
  ties: Runs | undefined,
): void {
  let shuffled: Runs | undefined;
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    if (end - start > 1 && !sortUnlessShuffled(state, column, start, end, ties)) {
      (shuffled ??= []).push(start, end);
    }
  }
  if (!shuffled) return;
  column.sortShuffled(shuffled, ties);
  state.wasInOrder = false;
  state.hasMoved = true;
}

/** Sorts a run that is sorted, reversed, short or nearly sorted. Returns false for any other. */
function sortUnlessShuffled(
  state: SortState,
  column: Column,
  start: number,
  end: number,
  ties: Runs | undefined,
): boolean {
  const earlierTies = ties?.length ?? 0;
  const firstDescent = column.scan(start, end, 1, ties);
  if (firstDescent === end) return true;
  while (ties && ties.length > earlierTies) ties.pop();

  const descendingTies: Runs | undefined = end - start > MAX_UNCHECKED_LENGTH ? [] : undefined;
  if (descendingTies && column.scan(start, end, -1, descendingTies) === end) {
    reverseStably(state.rows, start, end, descendingTies, ties);
    state.hasMoved = true;
    return true;
  }

  if (end - start <= MAX_INSERTION_LENGTH) {
    column.insert(start, firstDescent, end);
  } else {
    const inOrder = findOutliers(state, column, start, firstDescent, end);
    if (!inOrder) return false;
    const firstOutlier = moveOutliersToEnd(state, inOrder, start, end);
    sortWhole(state, column, firstOutlier, end);
    mergeOutliers(state, column, start, firstOutlier, end);
  }
  state.hasMoved = true;
  if (ties) column.listTies(start, end, ties);
  return true;
}

/** Sorts a whole range, even in a partial sort, because its rows will move again. */
function sortWhole(state: SortState, column: Column, start: number, end: number): void {
  const { from, to } = state;
  state.from = 0;
  state.to = state.size;
  sortByColumn(state, column, [start, end], undefined);
  state.from = from;
  state.to = to;
}

/** Reverses a descending run. Each tie is reversed twice, and so stays in input order. */
function reverseStably(
  rows: Int32Array,
  start: number,
  end: number,
  descendingTies: Runs,
  ties: Runs | undefined,
): void {
  for (let i = descendingTies.length - 2; i >= 0; i -= 2) {
    const tieStart = descendingTies[i]!;
    const tieEnd = descendingTies[i + 1]!;
    reverse(rows, tieStart, tieEnd);
    ties?.push(start + end - tieEnd, start + end - tieStart);
  }
  reverse(rows, start, end);
}

function reverse(rows: Int32Array, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const row = rows[low]!;
    rows[low] = rows[high]!;
    rows[high] = row;
  }
}
