// Extracts a column of key values unconverted, for key types that process them further.
import { withKeyOptions, type Key } from "@x/internal/plan";
import { checkKeyValue, checkUncompared } from "../plan/compare.js";
import { readColumn } from "./reading.js";
import { filterRuns, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import { arrayLike, type Values } from "./arrays.js";

/** A key's values by row, and the runs of the rows whose value is not missing. */
export interface KeyValues {
  readonly keyValues: Values;
  readonly runs: Runs;
}

export function readKeyValues(
  state: SortState,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): KeyValues {
  if (key.path.length === 0 && key.missing === 0) return { keyValues: values, runs: among };
  const keyValues = keyValueBuffer(state);
  const { runs } = readColumn(state, key, values, among, ties, "values", keyValues);
  return { keyValues, runs };
}

/** The same for a key whose values must be strings. */
export function readStrings(
  state: SortState,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): KeyValues {
  const keyValues = key.path.length === 0 ? undefined : keyValueBuffer(state);
  const { runs } = readColumn(state, key, values, among, ties, "strings", keyValues);
  return { keyValues: keyValues ?? values, runs };
}

/** Returns the array that a key's values are read into. All keys at one depth reuse it. */
export function keyValueBuffer(state: SortState): unknown[] {
  const arrays = (state.keyValuesByDepth ??= []);
  return (arrays[state.depth] ??= arrayLike(state.values));
}

/** Returns the key that applies to already extracted values, none of which is missing. */
export function withoutPath(key: Key): Key {
  if (key.path.length === 0 && key.missing === 0) return key;
  return withKeyOptions(key, { path: [], missing: 0, isBlank: undefined });
}

/** Validates the value of each single-row run, and returns the longer runs. */
export function checkSingleRows(state: SortState, key: Key, read: KeyValues): KeyValues {
  const { keyValues } = read;
  if (read.runs.length === 2 && read.runs[1]! - read.runs[0]! > 1) return read;
  const runs = filterRuns(read.runs, (start, end) => {
    if (end - start > 1) return true;
    state.row = state.otherRow = state.rows[start]!;
    (state.size === 1 ? checkKeyValue : checkUncompared)(key, keyValues[state.row]);
    return false;
  });
  return { keyValues, runs };
}
