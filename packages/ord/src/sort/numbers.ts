// The numeric column of the sort engine, for numbers, Dates, booleans and ranks.
import type { Key } from "@x/internal/plan";
import { sortByColumn } from "./column.js";
import type { Column } from "./column-type.js";
import { partitionMarked } from "./partition.js";
import { allocateBuckets, radixSort } from "./radix.js";
import { forEachRow } from "./reading-order.js";
import { readColumn, type Reading } from "./reading.js";
import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

/** Extracts each row's number under `key`, and sorts the runs by it. */
export function sortByNumbers(
  state: SortState,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): void {
  sortReading(state, key, readColumn(state, key, values, among, ties, "numbers"), ties);
}

/** Sorts by the numbers that have been read. */
export function sortReading(
  state: SortState,
  key: Key,
  { runs, areFinite }: Reading,
  ties: Runs | undefined,
): void {
  if (!areFinite) runs = partitionNonFinite(state, runs, key.direction, ties);
  sortByColumn(state, new NumberColumn(state), runs, ties);
}

/** Moves NaN and the infinities to the ends of their runs, because buckets need a finite range. */
function partitionNonFinite(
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
    allocateBuckets(state);
    for (let i = 0; i < runs.length; i += 2) {
      const areIntegers = gather(state, runs[i]!, runs[i + 1]!);
      radixSort(state, runs[i]!, runs[i + 1]!, areIntegers, ties);
    }
  }
}

/** Fills a range of `numberAt`, and returns whether all its numbers are integers. */
function gather({ rows, numbers, numberAt }: SortState, start: number, end: number): boolean {
  let areIntegers = true;
  for (let at = start; at < end; at++) {
    const number = (numberAt[at] = numbers[rows[at]!]!);
    areIntegers &&= Number.isInteger(number);
  }
  return areIntegers;
}
