// A run that is nearly in order is in order but for a few rows, its strays. Those are taken out,
// sorted, and put back.
import type { Column } from "./column-type.js";
import type { Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";

/** With more than one stray in this many rows, putting them back takes longer than a radix sort. */
const ROWS_PER_STRAY = 8;

/** This many more may come early in a run. Each is time lost on a run that turns out shuffled. */
const EARLY_STRAYS = 8;

/**
 * The stretches of a run that are in order once its strays are left out, or `undefined` if those
 * are too many. Of two neighbours that descend, either may be the one out of place, so both go.
 */
export function findStrays(
  { rows }: Sorting,
  column: Column,
  start: number,
  firstDescent: number,
  end: number,
): Runs | undefined {
  const inOrder: Runs = [start, firstDescent];
  let strays = 0;
  for (let at = firstDescent; at < end;) {
    const last = inOrder.length - 1;
    if (last < 0 || column.compare(rows[inOrder[last]! - 1]!, rows[at]!) <= 0) {
      const stop = column.scan(at, end, 1, undefined);
      inOrder.push(at, stop);
      at = stop;
    } else {
      dropLastRow(inOrder);
      at++;
      strays += 2;
      if (strays > EARLY_STRAYS + (at - start) / ROWS_PER_STRAY) return undefined;
    }
  }
  return inOrder;
}

function dropLastRow(runs: Runs): void {
  const end = runs.pop()! - 1;
  if (end > runs[runs.length - 1]!) runs.push(end);
  else runs.pop();
}

/** Moves the rows that are not in `inOrder` to the end of the run, and gives the place of the first. */
export function moveStraysToEnd(
  { rows, spareRows }: Sorting,
  inOrder: Runs,
  start: number,
  end: number,
): number {
  let kept = start;
  let strays = 0;
  let at = start;
  for (let i = 0; i < inOrder.length; i += 2) {
    while (at < inOrder[i]!) spareRows[strays++] = rows[at++]!;
    for (const stop = inOrder[i + 1]!; at < stop;) rows[kept++] = rows[at++]!;
  }
  while (at < end) spareRows[strays++] = rows[at++]!;
  for (let i = 0; i < strays; i++) rows[kept + i] = spareRows[i]!;
  return kept;
}

/** Puts the sorted strays back, the last first, each where binary search finds its place. */
export function mergeStrays(
  { rows, spareRows }: Sorting,
  column: Column,
  start: number,
  firstStray: number,
  end: number,
): void {
  for (let at = firstStray; at < end; at++) spareRows[at - firstStray] = rows[at]!;
  let unmoved = firstStray;
  for (let left = end - firstStray; left > 0; left--) {
    const stray = spareRows[left - 1]!;
    const place = placeOf(rows, column, stray, start, unmoved);
    for (let at = unmoved - 1; at >= place; at--) rows[at + left] = rows[at]!;
    rows[place + left - 1] = stray;
    unmoved = place;
  }
}

/** The first place whose row comes after `stray`. Of two that tie, the earlier in the input is first. */
function placeOf(
  rows: Int32Array,
  column: Column,
  stray: number,
  low: number,
  high: number,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const row = rows[middle]!;
    if ((column.compare(row, stray) || row - stray) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}
