import { APART, type Runs, type Table } from "./table.js";

export function countRows(runs: Runs): number {
  let count = 0;
  for (let i = 0; i < runs.length; i += 2) count += runs[i + 1]! - runs[i]!;
  return count;
}

/** Below this many rows, all of them are in the cache. Set by "flights by three keys". */
const CACHED_ROWS = 8192;

/**
 * Lists the `count` rows of `runs` at the start of an array, which lasts until rows are next moved.
 *
 * Objects mostly lie in memory as they came, so many of them are read much faster in input order.
 */
export function listRows({ rows, spareRows, size }: Table, runs: Runs, count: number): Int32Array {
  // A tie keeps input order, so one run of all the rows has not moved them.
  if (count === size && runs.length === 2) return rows;
  const isWorthOrdering = size > CACHED_ROWS && count > size / 8;
  if (isWorthOrdering) spareRows.fill(0);
  let listed = 0;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (isWorthOrdering) spareRows[rows[at]!] = 1;
      else spareRows[listed++] = rows[at]!;
    }
  }
  for (let row = 0; listed < count; row++) {
    const isMarked = spareRows[row]!;
    spareRows[listed] = row;
    listed += isMarked;
  }
  return spareRows;
}

export function eachRow(table: Table, runs: Runs, visit: (row: number) => void): void {
  const count = countRows(runs);
  const rows = listRows(table, runs, count);
  for (let i = 0; i < count; i++) visit((table.row = table.rival = rows[i]!));
}

/**
 * Moves the rows whose code is `APART` to the start (-1) or the end (1) of their runs, where they
 * tie. Gives the runs of the other rows, even those of one row.
 */
export function setApart(table: Table, runs: Runs, side: number, ties: Runs | undefined): Runs {
  const { rows, spareRows, codes } = table;
  const rest: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    let middle = start;
    let later = 0;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      if ((codes[row] === APART) === side < 0) rows[middle++] = row;
      else spareRows[later++] = row;
    }
    for (let at = middle; at < end; at++) rows[at] = spareRows[at - middle]!;
    if (side < 0) {
      if (middle - start > 1) ties?.push(start, middle);
      if (end > middle) rest.push(middle, end);
    } else {
      if (middle > start) rest.push(start, middle);
      if (end - middle > 1) ties?.push(middle, end);
    }
  }
  return rest;
}

export function filterRuns(runs: Runs, keeps: (start: number, end: number) => boolean): Runs {
  const kept: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    if (keeps(runs[i]!, runs[i + 1]!)) kept.push(runs[i]!, runs[i + 1]!);
  }
  return kept;
}
