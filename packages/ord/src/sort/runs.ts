// Runs: the index ranges of rows that still tie, which the sort engine refines key by key.

/**
 * Index ranges, flattened as `[start, end, start, end, ...]`. Every step of a sort takes runs,
 * orders the rows within each, and records the remaining ties as new runs.
 *
 * The rows of a run are always in input order, which makes the sort stable.
 */
export type Runs = number[];

export function countRows(runs: Runs): number {
  let count = 0;
  for (let i = 0; i < runs.length; i += 2) count += runs[i + 1]! - runs[i]!;
  return count;
}

/** Records a range as a tie, if it has more than one row and the caller needs ties. */
export function addTie(ties: Runs | undefined, start: number, end: number): void {
  if (ties !== undefined && end - start > 1) ties.push(start, end);
}

export function filterRuns(runs: Runs, keeps: (start: number, end: number) => boolean): Runs {
  const kept: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    if (keeps(runs[i]!, runs[i + 1]!)) kept.push(runs[i]!, runs[i + 1]!);
  }
  return kept;
}

/** Returns an array with 1 at each index whose row ties with the previous one. */
export function repeatsIn(ties: Runs, size: number): Uint8Array {
  const repeats = new Uint8Array(size);
  for (let i = 0; i < ties.length; i += 2) {
    for (let at = ties[i]! + 1; at < ties[i + 1]!; at++) repeats[at] = 1;
  }
  return repeats;
}
