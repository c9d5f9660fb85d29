// Under `deep` and `by`, only the parts tell their type. Most turn out to be all numbers, all
// booleans or all Dates, and go straight into a column of numbers.
import type { Key } from "@x/internal";
import { sortByColumn } from "./column.js";
import { guessFrom, numberAs, type Guess } from "./guess.js";
import { NumberColumn, setEndsApart } from "./numbers.js";
import type { Parts } from "./parts.js";
import { prefetch, PREFETCHED } from "./prefetch.js";
import { markIfMissing, partsArray, partOf, readerOf, readingOrder, setApart } from "./reading.js";
import type { Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

/** A part that ties with the one whose number this is. It saves reading the key again. */
function partFrom(guess: Guess, number: number): unknown {
  return guess === "date" ? new Date(number) : guess === "boolean" ? number === 1 : number;
}

/** Sorts the runs if all their parts are of one of those types. If not, it gives the parts. */
export function sortIfNumbers(
  sorting: Sorting,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): Parts | undefined {
  const { numbers } = sorting;
  const { direction } = key;
  const reader = readerOf(key);
  const mayLack = key.missing !== 0;
  const { rows, runs } = readingOrder(sorting, among);
  let guess: Guess | undefined;
  let parts: unknown[] | undefined;
  let hasMissing = false;
  let areFinite = true;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCHED === 0) prefetch(sorting, values, rows, at);
      const row = (sorting.row = sorting.otherRow = rows[at]!);
      const part = partOf(key, reader, values[row]);
      if (mayLack && markIfMissing(sorting, key, row, part)) {
        hasMissing = true;
        continue;
      }
      guess ??= guessFrom(part);
      const number = parts ? undefined : numberAs(guess, part);
      if (number === undefined) {
        parts ??= partsSoFar(sorting, rows, [...runs.slice(0, i + 1), at], guess, direction);
        parts[row] = part;
      } else {
        numbers[row] = direction * number;
        if (!Number.isFinite(number)) areFinite = false;
      }
    }
  }
  if (hasMissing) among = setApart(sorting, among, key.missing, ties);
  if (parts) return { parts, runs: among };
  if (!areFinite) among = setEndsApart(sorting, among, direction, ties);
  sortByColumn(sorting, new NumberColumn(sorting), among, ties);
  return undefined;
}

/** Turns the numbers that were read on a wrong guess back into parts. */
function partsSoFar(
  sorting: Sorting,
  rows: Int32Array,
  read: Runs,
  guess: Guess,
  direction: number,
): unknown[] {
  const parts = partsArray(sorting);
  for (let i = 0; i < read.length; i += 2) {
    for (let at = read[i]!; at < read[i + 1]!; at++) {
      parts[rows[at]!] = partFrom(guess, direction * sorting.numbers[rows[at]!]!);
    }
  }
  return parts;
}
