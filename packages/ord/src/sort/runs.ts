/**
 * Stretches of places whose rows still tie: a start and an end for each, end to end. Every step of
 * a sort takes runs, orders the rows within each, and lists the ties that remain as new runs.
 *
 * The rows of a run are always in input order, which is what makes the sort stable.
 */
export type Runs = number[];

export function countRows(runs: Runs): number {
  let count = 0;
  for (let i = 0; i < runs.length; i += 2) count += runs[i + 1]! - runs[i]!;
  return count;
}

/** Lists a stretch as a tie, if it has more than one row and anything needs to know. */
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

/** For each of `size` places, 1 if its row ties with the one before. */
export function repeatsIn(ties: Runs, size: number): Uint8Array {
  const repeats = new Uint8Array(size);
  for (let i = 0; i < ties.length; i += 2) {
    for (let at = ties[i]! + 1; at < ties[i + 1]!; at++) repeats[at] = 1;
  }
  return repeats;
}
