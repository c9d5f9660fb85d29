// Reads parts that are kept as they are, for a key that has more to do with them.
import { withPlacing, type Key } from "@x/internal";
import { checkPart } from "../plan/compare.js";
import { prefetch, PREFETCHED } from "./prefetch.js";
import { markIfMissing, partsArray, partOf, readerOf, readingOrder, setApart } from "./reading.js";
import { filterRuns, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

/** A key's parts by row, and the runs of the rows that have one. */
export interface Parts {
  readonly parts: Values;
  readonly runs: Runs;
}

export function readParts(
  sorting: Sorting,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): Parts {
  if (key.path.length === 0 && key.missing === 0) return { parts: values, runs: among };
  const parts = partsArray(sorting);
  const reader = readerOf(key);
  const mayLack = key.missing !== 0;
  const { rows, runs } = readingOrder(sorting, among);
  let hasMissing = false;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCHED === 0) prefetch(sorting, values, rows, at);
      const row = (sorting.row = sorting.otherRow = rows[at]!);
      const part = partOf(key, reader, values[row]);
      if (mayLack && markIfMissing(sorting, key, row, part)) hasMissing = true;
      parts[row] = part;
    }
  }
  return { parts, runs: hasMissing ? setApart(sorting, among, key.missing, ties) : among };
}

/** The key that goes on from parts that have been read, of which none is missing. */
export function onParts(key: Key): Key {
  if (key.path.length === 0 && key.missing === 0) return key;
  return withPlacing(key, { path: [], missing: 0, isBlank: undefined });
}

/** Checks the type of each part that will meet no other, and leaves the runs that have more. */
export function checkLoneRows(sorting: Sorting, key: Key, read: Parts): Parts {
  const { parts } = read;
  if (read.runs.length === 2 && read.runs[1]! - read.runs[0]! > 1) return read;
  const runs = filterRuns(read.runs, (start, end) => {
    if (end - start > 1) return true;
    sorting.row = sorting.otherRow = sorting.rows[start]!;
    checkPart(key, parts[sorting.row]);
    return false;
  });
  return { parts, runs };
}
