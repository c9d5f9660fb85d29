// The numeric column of the sort engine, for numbers, Dates, booleans and ranks.
import type { Key, Numeric } from "@x/internal/plan";
import { timeOf } from "@x/internal/values";
import { sortByColumn } from "./column.js";
import type { Column } from "./column-type.js";
import { bucketsOf, radixSort } from "./radix.js";
import { hasScatteredRows, prefetch, PREFETCH_COUNT, prefetchTimes } from "./prefetch.js";
import {
  forEachRow,
  markIfMissing,
  keyValueOf,
  readerOf,
  readingOrder,
  partitionMarked,
} from "./reading.js";
import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

/** Extracts each row's number under `key`, and sorts the runs by it. */
export function sortByNumbers(
  state: SortState,
  key: Key,
  { name, toNumber }: Numeric & { name: string },
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): void {
  const { numbers } = state;
  const { direction } = key;
  const isNumber = name === "number";
  const isBoolean = name === "boolean";
  const isDate = name === "date";
  const reader = readerOf(key);
  const touch = isDate && !reader && hasScatteredRows(state) ? prefetchTimes : prefetch;
  const allowsMissing = key.missing !== 0;
  const { rows, runs } = readingOrder(state, among);
  let hasMissing = false;
  let areFinite = true;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCH_COUNT === 0) touch(state, values, rows, at);
      const row = (state.row = state.otherRow = rows[at]!);
      const keyValue = keyValueOf(key, reader, values[row]);
      if (allowsMissing && markIfMissing(state, key, row, keyValue)) {
        hasMissing = true;
        continue;
      }
      // The most common types are inlined. For a value with no number, `compare` throws the order's
      // error.
      let number: number;
      if (isNumber && typeof keyValue === "number") number = keyValue;
      else if (isBoolean && typeof keyValue === "boolean") number = keyValue ? 1 : 0;
      else {
        number =
          (isDate ? timeOf(keyValue) : toNumber(keyValue)) ?? key.compare(keyValue, keyValue);
      }
      numbers[row] = direction * number;
      if (!Number.isFinite(number)) areFinite = false;
    }
  }
  if (hasMissing) among = partitionMarked(state, among, key.missing, ties);
  if (!areFinite) among = partitionNonFinite(state, among, direction, ties);
  sortByColumn(state, new NumberColumn(state), among, ties);
}

/** Moves NaN and the infinities to the ends of their runs, because buckets need a finite range. */
export function partitionNonFinite(
  state: SortState,
  runs: Runs,
  direction: number,
  ties: Runs | undefined,
): Runs {
  const { numbers, isMarked } = state;
  for (const end of [NaN, Infinity, -Infinity]) {
    forEachRow(state, runs, (row) => (isMarked[row] = Number(Object.is(numbers[row], end))));
    runs = partitionMarked(state, runs, Number.isNaN(end) ? direction : Math.sign(end), ties);
  }
  return runs;
}

/** The finite numbers in `state.numbers`. */
export class NumberColumn implements Column {
  constructor(private readonly state: SortState) {}

  compare(a: number, b: number): number {
    const { numbers } = this.state;
    return numbers[a]! < numbers[b]! ? -1 : numbers[a]! > numbers[b]! ? 1 : 0;
  }

  scan(start: number, end: number, sign: number, ties: Runs | undefined): number {
    const { rows, numbers } = this.state;
    let tieStart = start;
    let previous = sign * numbers[rows[start]!]!;
    for (let at = start + 1; at < end; at++) {
      const number = sign * numbers[rows[at]!]!;
      if (number === previous) continue;
      if (number < previous) return at;
      addTie(ties, tieStart, at);
      tieStart = at;
      previous = number;
    }
    addTie(ties, tieStart, end);
    return end;
  }

  /** Numbers compare so quickly that a linear search beats a binary one. */
  insert(start: number, next: number, end: number): void {
    const { rows, numbers } = this.state;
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
    const { state } = this;
    const { rows, numbers } = state;
    const { numberAt } = bucketsOf(state);
    for (let i = 0; i < runs.length; i += 2) {
      const start = runs[i]!;
      const end = runs[i + 1]!;
      let areIntegers = true;
      for (let at = start; at < end; at++) {
        const number = numbers[rows[at]!]!;
        numberAt[at] = number;
        if (number !== Math.floor(number)) areIntegers = false;
      }
      radixSort(state, start, end, areIntegers, ties);
    }
  }
}
