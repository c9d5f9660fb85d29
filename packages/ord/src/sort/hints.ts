import type { Hinted, Key, KeyType } from "@x/internal";
import { sortByNumbers } from "./numbers.js";
import { onParts, type Parts } from "./parts.js";
import { addTie, filterRuns, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";

/** Sorts by numbers that may tie where the parts do not, and leaves the runs that are in doubt. */
export function sortByHints(
  sorting: Sorting,
  key: Key,
  type: KeyType & Hinted,
  { parts, runs }: Parts,
  ties: Runs | undefined,
): Parts {
  const { rows, numbers } = sorting;
  const sharingHint: Runs = [];
  sortByNumbers(sorting, onParts(key), type, parts, runs, sharingHint);
  const inDoubt = filterRuns(sharingHint, (start, end) => {
    const isTie = type.isExact(key.direction * numbers[rows[start]!]!);
    if (isTie) addTie(ties, start, end);
    return !isTie;
  });
  return { parts, runs: inDoubt };
}
