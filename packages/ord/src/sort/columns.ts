import { itself, timeOf, type Read, type ToNumber } from "@x/internal";
import type { Compare } from "../ord.js";
import { sortByColumn, sortByDoubles } from "./numbers.js";
import { rowsIn, type Runs, type Table } from "./table.js";

export type Values = readonly unknown[];

/**
 * Fills the table's column for the rows in `runs`, and gives the sort that suits those numbers.
 * Gives up at a key that has no number.
 */
export function readNumbers(
  table: Table,
  runs: Runs,
  values: Values,
  read: Read,
  toNumber: ToNumber,
): typeof sortByDoubles | undefined {
  const { column } = table;
  const rows = rowsIn(table, runs);
  let areWhole = true;
  for (let i = 0; i < rows.length; i++) {
    const part = read(values[rows[i]!]);
    // Named here, `timeOf` is inlined rather than called. Measured by "Dates".
    const number = toNumber === timeOf ? timeOf(part) : toNumber(part);
    if (number === undefined) return undefined;
    column[rows[i]!] = number;
    areWhole &&= Number.isSafeInteger(number);
  }
  return areWhole ? sortByColumn : sortByDoubles;
}

/** Reads a key for the rows in `runs`, by row number. */
export function readParts(table: Table, runs: Runs, values: Values, read: Read): Values {
  if (read === itself) return values;
  const rows = rowsIn(table, runs);
  const parts = new Array<unknown>(values.length);
  for (let i = 0; i < rows.length; i++) parts[rows[i]!] = read(values[rows[i]!]);
  return parts;
}

/** V8 hashes a very long string by its length alone, so a Map of them would be quadratic. */
const MAX_HASHED_LENGTH = 8192;

/**
 * Lists the strings of the rows in `runs`, and fills the table's column with each row's place in
 * that list. Repeats are listed once, until the list passes `limit` and looking them up stops.
 */
export function readStrings(
  table: Table,
  runs: Runs,
  values: Values,
  read: Read,
  compare: Compare<unknown>,
  limit: number,
): string[] {
  const { column } = table;
  const rows = rowsIn(table, runs);
  const places = new Map<string, number>();
  const texts: string[] = [];
  for (let i = 0; i < rows.length; i++) {
    const text = read(values[rows[i]!]) as string;
    // The order itself words the refusal.
    if (typeof text !== "string") compare(text, text);
    const lookUp = texts.length <= limit && text.length < MAX_HASHED_LENGTH;
    let place = lookUp ? places.get(text) : undefined;
    if (place === undefined) {
      place = texts.push(text) - 1;
      if (lookUp) places.set(text, place);
    }
    column[rows[i]!] = place;
  }
  return texts;
}
