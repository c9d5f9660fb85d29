import { radixSort } from "./radix.js";
import { eachRow, setApart } from "./runs.js";
import { APART, type Runs, type Table } from "./table.js";

/** Sorts each run by the numbers in the table's column, NaN last. Each tie's `keys` are left set. */
export function sortByColumn(table: Table, runs: Runs, direction: number, ties?: Runs): void {
  const { codes, spareKeys: column } = table;
  let fractions = gather(table, runs, direction);
  // No range of buckets reaches NaN or an infinity, so those are set apart.
  for (const number of fractions === fractions ? [] : [NaN, Infinity, -Infinity]) {
    eachRow(table, runs, (row) => (codes[row] = Object.is(column[row], number) ? APART : 0));
    const side = number < 0 ? -direction : direction;
    const all = runs;
    runs = setApart(table, all, side, ties);
    gather(table, all, direction);
    fractions = 1;
  }
  for (let i = 0; i < runs.length; i += 2) {
    radixSort(table, runs[i]!, runs[i + 1]!, fractions === 0, ties);
  }
}

/** Copies the column into `keys`. Gives the sum of the fractions, which is NaN unless all are finite. */
function gather({ rows, keys, spareKeys: column }: Table, runs: Runs, direction: number): number {
  let fractions = 0;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      const number = column[rows[at]!]!;
      keys[at] = direction * number;
      fractions += number - Math.floor(number);
    }
  }
  return fractions;
}
