// Sorts runs by a column, each according to what it looks like.
import type { Column } from "./column-type.js";
import type { Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import { findStrays, mergeStrays, moveStraysToEnd } from "./strays.js";

/** Up to this many rows, insertion is over sooner than any other way is set up. Past it, it moves too many. */
export const SHORT = 32;

export function sortByColumn(
  sorting: Sorting,
  column: Column,
  runs: Runs,
  ties: Runs | undefined,
): void {
  let shuffled: Runs | undefined;
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    if (end - start > 1 && !sortUnlessShuffled(sorting, column, start, end, ties)) {
      (shuffled ??= []).push(start, end);
    }
  }
  sorting.wasInOrder = !shuffled;
  if (!shuffled) return;
  column.sortShuffled(shuffled, ties);
  sorting.hasMoved = true;
}

/** Sorts a run that is in order, reversed, short or nearly in order. Tells whether it was. */
function sortUnlessShuffled(
  sorting: Sorting,
  column: Column,
  start: number,
  end: number,
  ties: Runs | undefined,
): boolean {
  const earlierTies = ties?.length ?? 0;
  const firstDescent = column.scan(start, end, 1, ties);
  if (firstDescent === end) return true;
  while (ties && ties.length > earlierTies) ties.pop();

  const descendingTies: Runs = [];
  if (column.scan(start, end, -1, descendingTies) === end) {
    turnRound(sorting.rows, start, end, descendingTies, ties);
    sorting.hasMoved = true;
    return true;
  }

  if (end - start <= SHORT) {
    column.insert(start, firstDescent, end);
  } else {
    const inOrder = findStrays(sorting, column, start, firstDescent, end);
    if (!inOrder) return false;
    const firstStray = moveStraysToEnd(sorting, inOrder, start, end);
    sortWhole(sorting, column, firstStray, end);
    mergeStrays(sorting, column, start, firstStray, end);
  }
  sorting.hasMoved = true;
  if (ties) column.listTies(start, end, ties);
  return true;
}

/** Sorts all of a stretch whose rows will move again, so that none can be passed over as unwanted. */
function sortWhole(sorting: Sorting, column: Column, start: number, end: number): void {
  const { from, to } = sorting;
  sorting.from = 0;
  sorting.to = sorting.size;
  sortByColumn(sorting, column, [start, end], undefined);
  sorting.from = from;
  sorting.to = to;
}

/** Turns a descending run round. Each of its ties is turned twice, and so stays in input order. */
function turnRound(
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
