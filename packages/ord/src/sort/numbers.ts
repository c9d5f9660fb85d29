// The column of numbers: for numbers themselves, and for Dates, booleans and ranks.
import { timeOf, type Key, type Numbered } from "@x/internal";
import { sortByColumn } from "./column.js";
import type { Column } from "./column-type.js";
import { bucketsOf, radixSort } from "./radix.js";
import { hasScatteredRows, prefetch, PREFETCHED, prefetchTimes } from "./prefetch.js";
import { eachRow, markIfMissing, partOf, readerOf, readingOrder, setApart } from "./reading.js";
import { addTie, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

/** Reads each row's number under `key`, and sorts the runs by those. */
export function sortByNumbers(
  sorting: Sorting,
  key: Key,
  { name, toNumber }: Numbered & { name: string },
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): void {
  const { numbers } = sorting;
  const { direction } = key;
  const isNumber = name === "number";
  const isBoolean = name === "boolean";
  const isDate = name === "date";
  const reader = readerOf(key);
  const touch = isDate && !reader && hasScatteredRows(sorting) ? prefetchTimes : prefetch;
  const mayLack = key.missing !== 0;
  const { rows, runs } = readingOrder(sorting, among);
  let hasMissing = false;
  let areFinite = true;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCHED === 0) touch(sorting, values, rows, at);
      const row = (sorting.row = sorting.otherRow = rows[at]!);
      const part = partOf(key, reader, values[row]);
      if (mayLack && markIfMissing(sorting, key, row, part)) {
        hasMissing = true;
        continue;
      }
      // The commonest types cost no call. For a part that has no number, `compare` words the refusal.
      let number: number;
      if (isNumber && typeof part === "number") number = part;
      else if (isBoolean && typeof part === "boolean") number = part ? 1 : 0;
      else number = (isDate ? timeOf(part) : toNumber(part)) ?? key.compare(part, part);
      numbers[row] = direction * number;
      if (!Number.isFinite(number)) areFinite = false;
    }
  }
  if (hasMissing) among = setApart(sorting, among, key.missing, ties);
  if (!areFinite) among = setEndsApart(sorting, among, direction, ties);
  sortByColumn(sorting, new NumberColumn(sorting), among, ties);
}

/** Moves NaN and the infinities to the ends of their runs, since no range of buckets reaches them. */
export function setEndsApart(
  sorting: Sorting,
  runs: Runs,
  direction: number,
  ties: Runs | undefined,
): Runs {
  const { numbers, isApart } = sorting;
  for (const end of [NaN, Infinity, -Infinity]) {
    eachRow(sorting, runs, (row) => (isApart[row] = Number(Object.is(numbers[row], end))));
    runs = setApart(sorting, runs, Number.isNaN(end) ? direction : Math.sign(end), ties);
  }
  return runs;
}

/** The finite numbers that a sorting holds. */
export class NumberColumn implements Column {
  constructor(private readonly sorting: Sorting) {}

  compare(a: number, b: number): number {
    const { numbers } = this.sorting;
    return numbers[a]! < numbers[b]! ? -1 : numbers[a]! > numbers[b]! ? 1 : 0;
  }

  scan(start: number, end: number, way: number, ties: Runs | undefined): number {
    const { rows, numbers } = this.sorting;
    let tieStart = start;
    let previous = way * numbers[rows[start]!]!;
    for (let at = start + 1; at < end; at++) {
      const number = way * numbers[rows[at]!]!;
      if (number === previous) continue;
      if (number < previous) return at;
      addTie(ties, tieStart, at);
      tieStart = at;
      previous = number;
    }
    addTie(ties, tieStart, end);
    return end;
  }

  /** Numbers compare so quickly that stepping back beats a binary search. */
  insert(start: number, next: number, end: number): void {
    const { rows, numbers } = this.sorting;
    for (; next < end; next++) {
      const row = rows[next]!;
      const number = numbers[row]!;
      let at = next;
      for (; at > start && numbers[rows[at - 1]!]! > number; at--) rows[at] = rows[at - 1]!;
      rows[at] = row;
    }
  }

  listTies(start: number, end: number, ties: Runs): void {
    this.scan(start, end, 1, ties);
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    const { sorting } = this;
    const { rows, numbers } = sorting;
    const { numberAt } = bucketsOf(sorting);
    for (let i = 0; i < runs.length; i += 2) {
      const start = runs[i]!;
      const end = runs[i + 1]!;
      let areWhole = true;
      for (let at = start; at < end; at++) {
        const number = numbers[rows[at]!]!;
        numberAt[at] = number;
        if (number !== Math.floor(number)) areWhole = false;
      }
      radixSort(sorting, start, end, areWhole, ties);
    }
  }
}
