// Extracts a column whose type is known only from its values, as under `deep` and `by`. Most are
// all numbers, all booleans or all Dates, and go straight into the numeric column.
import type { Key } from "@x/internal/plan";
import { sortByColumn } from "./column.js";
import { guessFrom, numberAs, type Guess } from "./guess.js";
import { NumberColumn, partitionNonFinite } from "./numbers.js";
import type { KeyValues } from "./key-values.js";
import { prefetch, PREFETCH_COUNT } from "./prefetch.js";
import {
  markIfMissing,
  keyValueBuffer,
  keyValueOf,
  readerOf,
  readingOrder,
  partitionMarked,
} from "./reading.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

/** Reconstructs a key value from its number, which avoids reading the key again. */
function keyValueFrom(guess: Guess, number: number): unknown {
  return guess === "date" ? new Date(number) : guess === "boolean" ? number === 1 : number;
}

/** Sorts the runs if all key values have one of those types. Otherwise returns the key values. */
export function sortIfNumbers(
  state: SortState,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): KeyValues | undefined {
  const { numbers } = state;
  const { direction } = key;
  const reader = readerOf(key);
  const allowsMissing = key.missing !== 0;
  const { rows, runs } = readingOrder(state, among);
  let guess: Guess | undefined;
  let keyValues: unknown[] | undefined;
  let hasMissing = false;
  let areFinite = true;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCH_COUNT === 0) prefetch(state, values, rows, at);
      const row = (state.row = state.otherRow = rows[at]!);
      const keyValue = keyValueOf(key, reader, values[row]);
      if (allowsMissing && markIfMissing(state, key, row, keyValue)) {
        hasMissing = true;
        continue;
      }
      guess ??= guessFrom(keyValue);
      const number = keyValues ? undefined : numberAs(guess, keyValue);
      if (number === undefined) {
        keyValues ??= recoverKeyValues(
          state,
          rows,
          [...runs.slice(0, i + 1), at],
          guess,
          direction,
        );
        keyValues[row] = keyValue;
      } else {
        numbers[row] = direction * number;
        if (!Number.isFinite(number)) areFinite = false;
      }
    }
  }
  if (hasMissing) among = partitionMarked(state, among, key.missing, ties);
  if (keyValues) return { keyValues, runs: among };
  if (!areFinite) among = partitionNonFinite(state, among, direction, ties);
  sortByColumn(state, new NumberColumn(state), among, ties);
  return undefined;
}

/** Converts the numbers that were read under a wrong guess back to key values. */
function recoverKeyValues(
  state: SortState,
  rows: Int32Array,
  read: Runs,
  guess: Guess,
  direction: number,
): unknown[] {
  const keyValues = keyValueBuffer(state);
  for (let i = 0; i < read.length; i += 2) {
    for (let at = read[i]!; at < read[i + 1]!; at++) {
      keyValues[rows[at]!] = keyValueFrom(guess, direction * state.numbers[rows[at]!]!);
    }
  }
  return keyValues;
}
