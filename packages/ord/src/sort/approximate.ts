// Sorts by an approximate numeric key, for bigints, Decimals and `withSortKey`.

import type { Approximate, Key, KeyType } from "@x/internal/plan";
import { sortByNumbers } from "./numbers.js";
import { withoutPath, type KeyValues } from "./key-values.js";
import { addTie, filterRuns, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/**
 * Sorts by numbers that may tie where the values do not, and returns the runs that need comparing.
 */
export function sortByApproximateKey(
  state: SortState,
  key: Key,
  type: KeyType & Approximate,
  { keyValues, runs }: KeyValues,
  ties: Runs | undefined,
): KeyValues {
  const { rows, numbers } = state;
  const sameNumber: Runs = [];
  sortByNumbers(state, withoutPath(key), keyValues, runs, sameNumber);
  const unresolved = filterRuns(sameNumber, (start, end) => {
    const isTie = type.isExact(key.direction * numbers[rows[start]!]!);
    if (isTie) addTie(ties, start, end);
    return !isTie;
  });
  return { keyValues, runs: unresolved };
}
