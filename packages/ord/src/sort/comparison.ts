import { eachRun, splitRun, type Runs, type Table } from "./table.js";
import type { Compare } from "../ord.js";

/**
 * Sorts each run by comparing `values`: the way for a key of which nothing else is known. A run
 * whose number in the table's column `isExact` is known to be one tie.
 */
export function sortByComparing(
  { rows, column }: Table,
  runs: Runs,
  direction: number,
  values: readonly unknown[],
  compare: Compare<unknown>,
  isExact?: (number: number) => boolean,
): Runs {
  const compareRows = (a: number, b: number): number => direction * compare(values[a], values[b]);
  const isTied = (at: number): boolean => !compareRows(rows[at - 1]!, rows[at]!);
  const ties: Runs = [];
  eachRun(runs, (start, end) => {
    // Most runs that reach a late key are one value repeated, and need no more than this scan.
    let at = isExact?.(column[rows[start]!]!) ? end : start + 1;
    while (at < end && isTied(at)) at++;
    if (at === end) return ties.push(start, end);
    // Array.prototype.sort moves undefined to the end without asking, so sort row numbers.
    rows.set([...rows.subarray(start, end)].sort(compareRows), start);
    splitRun(start, end, isTied, (from, to) => to - from > 1 && ties.push(from, to));
  });
  return ties;
}
