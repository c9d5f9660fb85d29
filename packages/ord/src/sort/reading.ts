// The one loop that reads a column from the rows: as numbers, as key values, or as both.

import { isMissing, type Key, type KeyType } from "@x/internal/plan";
import { timeOf } from "@x/internal/values";
import { readKey } from "../plan/compare.js";
import type { Values } from "./arrays.js";
import { guessFrom, numberAs, type Guess } from "./guess.js";
import { partitionMarked } from "./partition.js";
import { prefetch, PREFETCH_COUNT, prefetchTimes } from "./prefetch.js";
import { isScattered, readingOrder } from "./reading-order.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/** What to read. Under `deep`, numbers are stored for as long as all values have one such type. */
export type ReadAs = "numbers" | "strings" | "values" | "deep";

export interface Reading {
  /** The runs of the rows whose value is not missing. */
  runs: Runs;
  /** Whether `state.numbers` has the number of each of those rows. */
  areNumbers: boolean;
  areFinite: boolean;
}

/** Reads each row's key value, and stores it in `keyValues` if that is passed. */
export function readColumn(
  state: SortState,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
  as: ReadAs,
  keyValues?: unknown[],
): Reading {
  const { numbers, isMarked } = state;
  const { type, direction, field, read } = key;
  const { rows, runs } = readingOrder(state, among);
  const isWholeValue = key.path.length === 0;
  const shouldPrefetch = isScattered(state);
  const touch = isWholeValue && type.name === "date" ? prefetchTimes : prefetch;
  const allowsMissing = key.missing !== 0;
  const toNumber = as === "numbers" ? converterOf(type) : undefined;
  let guess = as === "deep" ? undefined : as === "numbers" ? (type.name as Guess) : "other";
  let hasMissing = false;
  let areFinite = true;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (shouldPrefetch && at % PREFETCH_COUNT === 0) touch(state, values, rows, at);
      const row = (state.row = state.otherRow = rows[at]!);
      let value = values[row];
      if (!isWholeValue) value = field === undefined ? read(value) : readKey(key, value);
      if (allowsMissing && (isMarked[row] = isMissing(key, value) ? 1 : 0)) {
        hasMissing = true;
        continue;
      }
      if (keyValues !== undefined) keyValues[row] = value;

      guess ??= guessFrom(value);
      if (guess === "other") {
        // For a value of the wrong type, `compare` throws the order's error.
        if (as === "strings" && typeof value !== "string") key.compare(value, value);
        continue;
      }
      let number: number | undefined;
      if (guess === "number" && typeof value === "number") number = value;
      else if (guess === "date") number = timeOf(value);
      else number = toNumber === undefined ? numberAs(guess, value) : toNumber(value);
      if (number === undefined) {
        if (as === "numbers") key.compare(value, value);
        guess = "other";
        continue;
      }
      numbers[row] = direction * number;
      if (!Number.isFinite(number)) areFinite = false;
    }
  }
  if (hasMissing) among = partitionMarked(state, among, key.missing, ties);
  return { runs: among, areNumbers: guess !== "other", areFinite };
}

/** The most common types need no indirect call. */
function converterOf(type: KeyType): ((value: unknown) => number | undefined) | undefined {
  const isCommon = type.name === "number" || type.name === "date" || type.name === "boolean";
  return !isCommon && "toNumber" in type ? type.toNumber : undefined;
}
