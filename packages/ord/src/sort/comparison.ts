import type { Runs, Table } from "./table.js";

/** Compares two rows by their numbers. */
export type CompareRows = (a: number, b: number) => number;

/** Up to this many rows, insertion beats a call of the built-in sort. Set by the matrix at 100. */
const INSERTION_LIMIT = 32;

/** Sorts a run by comparing its rows, and lists its ties. */
export function sortByComparing(
  { rows }: Table,
  start: number,
  end: number,
  compare: CompareRows,
  ties: Runs | undefined,
): void {
  // Most runs that reach a late key are one value repeated, and need no more than this scan.
  let next = start + 1;
  while (next < end && compare(rows[next - 1]!, rows[next]!) === 0) next++;
  const isOneTie = next === end;
  if (!isOneTie && end - start > INSERTION_LIMIT) {
    // Array.prototype.sort moves undefined to the end without asking, so it is given row numbers.
    rows.set([...rows.subarray(start, end)].sort(compare), start);
    next = end;
  }
  for (; next < end; next++) {
    const row = rows[next]!;
    let low = start;
    for (let high = next; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(rows[middle]!, row) > 0) high = middle;
      else low = middle + 1;
    }
    for (let at = next; at > low; at--) rows[at] = rows[at - 1]!;
    rows[low] = row;
  }
  for (let at = isOneTie ? end : start + 1; ties && at <= end; at++) {
    if (at < end && compare(rows[at - 1]!, rows[at]!) === 0) continue;
    if (at - start > 1) ties.push(start, at);
    start = at;
  }
}
