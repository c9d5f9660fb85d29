// What the loops that read a column share: the order to read rows in, and what to do with missing ones.
import { isObject, type Key, type Read } from "@x/internal";
import { arrayLike } from "./arrays.js";
import { addTie, countRows, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";

/** Up to this many rows stay in the processor's cache, in whatever order they are read. */
export const CACHED_ROWS = 8192;

/** Putting rows in input order passes over all of them, which fewer than one in this many do not repay. */
const ROWS_PER_READ = 8;

/**
 * The rows of `runs`, as runs of the array `rows`. Objects mostly lie in memory as they came, so
 * many of them are read much faster in input order than in the order that they are in by now.
 */
export function readingOrder(sorting: Sorting, runs: Runs): { rows: Int32Array; runs: Runs } {
  const { rows, size, hasMoved } = sorting;
  const count = hasMoved && size > CACHED_ROWS ? countRows(runs) : 0;
  const isWorthIt = count > size / ROWS_PER_READ;
  return {
    rows: isWorthIt ? inInputOrder(sorting, runs) : rows,
    runs: isWorthIt ? [0, count] : runs,
  };
}

function inInputOrder(sorting: Sorting, runs: Runs): Int32Array {
  const { rows, spareRows, size } = sorting;
  const list = spareRows.fill(0);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!; at < runs[i + 1]!; at++) list[rows[at]!] = 1;
  }
  // Each row to read is now marked with 1. Listing them overwrites only marks that have been passed.
  for (let at = 0, count = 0; at < size; at++) {
    const mark = list[at]!;
    list[count] = at;
    count += mark;
  }
  return list;
}

export function eachRow(sorting: Sorting, among: Runs, visit: (row: number) => void): void {
  const { rows, runs } = readingOrder(sorting, among);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      visit((sorting.row = sorting.otherRow = rows[at]!));
    }
  }
}

/** How a part is found: it is the value itself, the field of this name, or what a function gives. */
export type Reader = undefined | string | Read;

/** The first two cost no call. */
export function readerOf({ path, read }: Key): Reader {
  if (path.length === 0) return undefined;
  return path.length === 1 && path[0]!.kind === "field" ? path[0]!.name : read;
}

export function partOf(key: Key, reader: Reader, value: unknown): unknown {
  if (reader === undefined) return value;
  if (typeof reader === "function") return reader(value);
  const field = isObject(value) ? value[reader] : undefined;
  // The step itself refuses what is no object, and may know another place to look.
  return field !== undefined ? field : key.read(value);
}

/** Whether a row's part is missing, under a key that allows it. The row is marked for `setApart`. */
export function markIfMissing(
  sorting: Sorting,
  { isBlank }: Key,
  row: number,
  part: unknown,
): boolean {
  const lacks = part === null || part === undefined || (isBlank !== undefined && isBlank(part));
  sorting.isApart[row] = lacks ? 1 : 0;
  return lacks;
}

/** The array that a key's parts are read into. All keys of one depth take turns with it. */
export function partsArray(sorting: Sorting): unknown[] {
  const arrays = (sorting.partsByDepth ??= []);
  return (arrays[sorting.depth] ??= arrayLike(sorting.values));
}

/**
 * Moves the marked rows to the start (-1) or the end (1) of their runs, where they tie. Gives the
 * runs of the other rows, even those of one row.
 */
export function setApart(sorting: Sorting, runs: Runs, side: number, ties: Runs | undefined): Runs {
  const rest: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    if (side < 0) {
      const middle = moveToFront(sorting, start, end, 1);
      addTie(ties, start, middle);
      if (middle < end) rest.push(middle, end);
    } else {
      const middle = moveToFront(sorting, start, end, 0);
      addTie(ties, middle, end);
      if (start < middle) rest.push(start, middle);
    }
  }
  return rest;
}

/** Moves the rows that have this mark before the others, and gives the place where those start. */
function moveToFront(sorting: Sorting, start: number, end: number, mark: number): number {
  const { rows, spareRows, isApart } = sorting;
  let middle = start;
  while (middle < end && isApart[rows[middle]!] === mark) middle++;
  const settled = middle;
  let waiting = 0;
  for (let at = middle; at < end; at++) {
    const row = rows[at]!;
    if (isApart[row] === mark) rows[middle++] = row;
    else spareRows[waiting++] = row;
  }
  if (middle === settled) return middle;
  for (let i = 0; i < waiting; i++) rows[middle + i] = spareRows[i]!;
  sorting.hasMoved = true;
  return middle;
}
