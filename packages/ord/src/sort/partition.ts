// Moves marked rows, such as those with a missing value, to one end of their runs.

import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/**
 * Stably moves the marked rows to the start (-1) or the end (1) of their runs, where they tie.
 * Returns the runs of the other rows, including runs of one row.
 */
export function partitionMarked(
  state: SortState,
  runs: Runs,
  side: number,
  ties: Runs | undefined,
): Runs {
  const rest: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    if (side < 0) {
      const middle = moveToFront(state, start, end, 1);
      addTie(ties, start, middle);
      if (middle < end) rest.push(middle, end);
    } else {
      const middle = moveToFront(state, start, end, 0);
      addTie(ties, middle, end);
      if (start < middle) rest.push(start, middle);
    }
  }
  return rest;
}

/**
 * Moves the rows that have this mark before the others, and returns the index where the others
 * start.
 */
function moveToFront(state: SortState, start: number, end: number, mark: number): number {
  const { rows, scratchRows, isMarked } = state;
  let middle = start;
  while (middle < end && isMarked[rows[middle]!] === mark) middle++;
  const settled = middle;
  let waiting = 0;
  for (let at = middle; at < end; at++) {
    const row = rows[at]!;
    if (isMarked[row] === mark) rows[middle++] = row;
    else scratchRows[waiting++] = row;
  }
  if (middle === settled) return middle;
  for (let i = 0; i < waiting; i++) rows[middle + i] = scratchRows[i]!;
  state.hasMoved = true;
  return middle;
}
