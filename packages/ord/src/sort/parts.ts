// Reads parts that are kept as they are, for a key that has more to do with them.
import { withPlacing, type Key } from "@x/internal";
import { markIfMissing, partsArray, readingOrder, readPart, setApart } from "./reading.js";
import type { Runs } from "./runs.js";
import type { Sorting, Values } from "./sorting.js";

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
  const { rows, runs } = readingOrder(sorting, among);
  let hasMissing = false;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      const row = rows[at]!;
      const part = readPart(sorting, key, values, row);
      if (markIfMissing(sorting, key, row, part)) hasMissing = true;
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
