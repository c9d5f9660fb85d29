// Shared by the loops that extract a column: the order in which to read rows, and the partitioning
// of missing values.
import type { Key, Read } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { arrayLike } from "./arrays.js";
import { addTie, countRows, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/** Up to this many rows stay in the processor's cache, in whatever order they are read. */
export const CACHED_ROWS = 8192;

/**
 * Restoring input order scans every row, which does not pay off for fewer than one row in this
 * many.
 */
const ROWS_PER_READ = 8;

/**
 * Returns the rows of `runs` in the best order for reading. Objects are mostly laid out in memory
 * in input order, so many of them are read much faster in that order than in their current one.
 */
export function readingOrder(state: SortState, runs: Runs): { rows: Int32Array; runs: Runs } {
  const { rows, size, hasMoved } = state;
  const count = hasMoved && size > CACHED_ROWS ? countRows(runs) : 0;
  const shouldReorder = count > size / ROWS_PER_READ;
  return {
    rows: shouldReorder ? inInputOrder(state, runs) : rows,
    runs: shouldReorder ? [0, count] : runs,
  };
}

function inInputOrder(state: SortState, runs: Runs): Int32Array {
  const { rows, scratchRows, size } = state;
  const list = scratchRows.fill(0);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!; at < runs[i + 1]!; at++) list[rows[at]!] = 1;
  }
  // Each row to read is now marked with 1. Compacting them overwrites only marks that have been
  // read.
  for (let at = 0, count = 0; at < size; at++) {
    const mark = list[at]!;
    list[count] = at;
    count += mark;
  }
  return list;
}

export function forEachRow(state: SortState, among: Runs, visit: (row: number) => void): void {
  const { rows, runs } = readingOrder(state, among);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      visit((state.row = state.otherRow = rows[at]!));
    }
  }
}

/**
 * How to read a key value: it is the value itself, the field with this name, or a function's
 * result.
 */
export type Reader = undefined | string | Read;

/** The first two forms need no function call. */
export function readerOf({ path, read }: Key): Reader {
  if (path.length === 0) return undefined;
  return path.length === 1 && path[0]!.kind === "field" ? path[0]!.name : read;
}

export function keyValueOf(key: Key, reader: Reader, value: unknown): unknown {
  if (reader === undefined) return value;
  if (typeof reader === "function") return reader(value);
  const field = isObject(value) ? value[reader] : undefined;
  // The step itself throws for a non-object, and may have a fallback.
  return field !== undefined ? field : key.read(value);
}

/** Returns whether a row's key value is missing, and marks the row for `partitionMarked`. */
export function markIfMissing(
  state: SortState,
  { isBlank }: Key,
  row: number,
  keyValue: unknown,
): boolean {
  const isMissing =
    keyValue === null || keyValue === undefined || (isBlank !== undefined && isBlank(keyValue));
  state.isMarked[row] = isMissing ? 1 : 0;
  return isMissing;
}

/** Returns the array that a key's values are read into. All keys at one depth reuse it. */
export function keyValueBuffer(state: SortState): unknown[] {
  const arrays = (state.keyValuesByDepth ??= []);
  return (arrays[state.depth] ??= arrayLike(state.values));
}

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
