// The order in which to visit the rows of some runs.

import { countRows, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/** Up to this many rows stay in the processor's cache, in whatever order they are read. */
const CACHED_ROWS = 32_768;

/** Restoring input order scans every row, which does not pay off for fewer than one in this many. */
const ROWS_PER_READ = 8;

/**
 * Returns the rows of `runs` in the best order for reading. Objects are mostly laid out in memory
 * in input order, so many of them are read much faster in that order than in their current one.
 */
export function readingOrder(state: SortState, runs: Runs): { rows: Int32Array; runs: Runs } {
  const { rows, scratchRows, size, hasMoved } = state;
  const count = hasMoved && size > CACHED_ROWS ? countRows(runs) : 0;
  if (count <= size / ROWS_PER_READ) return { rows, runs };
  mark(rows, runs, scratchRows.fill(0));
  listMarked(scratchRows, size);
  return { rows: scratchRows, runs: [0, count] };
}

/** Returns whether the input is long and may have been sorted before, which scatters its objects. */
export function isScattered({ size, wasInOrder }: SortState): boolean {
  return wasInOrder && size > CACHED_ROWS;
}

function mark(rows: Int32Array, runs: Runs, marks: Int32Array): void {
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) marks[rows[at]!] = 1;
  }
}

/** Replaces marks with the indices that are marked. It overwrites only marks that it has read. */
function listMarked(list: Int32Array, size: number): void {
  for (let at = 0, count = 0; at < size; at++) {
    const isMarked = list[at]!;
    list[count] = at;
    count += isMarked;
  }
}

export function forEachRow(state: SortState, among: Runs, visit: (row: number) => void): void {
  const { rows, runs } = readingOrder(state, among);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      visit((state.row = state.otherRow = rows[at]!));
    }
  }
}
