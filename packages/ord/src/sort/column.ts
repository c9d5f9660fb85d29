import { readerOf, type Key } from "@x/internal";
import { countRows, listRows, setApart } from "./runs.js";
import { APART, type Runs, type Table } from "./table.js";

export type Values = readonly unknown[];

/** The work of sorting some runs by one key. */
export interface Task {
  readonly table: Table;
  readonly key: Key;
  /** By row number, the values from which the key's path starts. */
  readonly values: Values;
  /** 1, or -1 if the keys that this one lies within turn it round. */
  readonly sign: number;
  /** The key's own direction, times `sign`. */
  readonly direction: number;
  /** How many keys this one lies within. */
  readonly level: number;
  /** Where to list the rows that still tie afterwards, if anything needs to know. */
  readonly ties: Runs | undefined;
}

/**
 * Reads the key of each row in `runs`, sets the missing ones apart, and gives the runs of the rest.
 * With `takesNumbers`, a number goes straight to the column. Any other value goes to `store`.
 */
export function readColumn(
  { table, key, values, sign, ties }: Task,
  runs: Runs,
  takesNumbers: boolean,
  store: (row: number, part: unknown) => void,
): Runs {
  const { spareKeys: column, codes } = table;
  const { missing, isBlank } = key;
  const read = readerOf(key);
  const count = countRows(runs);
  const rows = listRows(table, runs, count);
  let lacksAny = false;
  for (let i = 0; i < count; i++) {
    const row = (table.row = table.rival = rows[i]!);
    const part = read(values[row]);
    const lacks = missing !== 0 && (part == null || (isBlank !== undefined && isBlank(part)));
    codes[row] = lacks ? APART : 0;
    if (lacks) lacksAny = true;
    else if (takesNumbers && typeof part === "number") column[row] = part;
    else store(row, part);
  }
  return lacksAny ? setApart(table, runs, sign * missing, ties) : runs;
}
