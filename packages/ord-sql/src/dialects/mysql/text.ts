// Text in MySQL and MariaDB: empty text, and text that is longer than the server sorts by.

import { show } from "@x/internal/errors";
import { createError } from "../../errors.js";
import { utf8Of } from "../../cursor/utf8.js";
import type { Value } from "../../cursor/value.js";
import type { SortColumn } from "../../order/sort-column.js";
import { parameter, predicatesAgainst, type Predicates, type Settings } from "../dialect.js";
import { sql, type Sql } from "../sql.js";

/** Under MariaDB's `EMPTY_STRING_IS_NULL`, an empty literal or parameter is null, and this is not. */
export const EMPTY_TEXT = "SPACE(0)";

export const bindText = (text: string): Sql => (text === "" ? [EMPTY_TEXT] : parameter(text));

export const SORT_LENGTH = "xsortedlength";

/** The characters that the default `max_sort_length` always covers. */
const DEFAULT_SORTED_LENGTH = 255;

const isLong = (text: string): boolean => text.length > DEFAULT_SORTED_LENGTH;

/**
 * After a long value, this also selects the other values that share its sorted prefix. The server
 * mixes them up, and selecting them lets `checkStep` see that.
 */
export function textPredicates(column: Sql, text: string, sortColumn: SortColumn): Predicates {
  const predicates = predicatesAgainst(column, bindText(text), sortColumn);
  if (!isLong(text)) return predicates;
  const length = sql`(@@max_sort_length - 4) DIV ${sortColumn.isBytewise ? 1 : 4} + 1`;
  const value = sortColumn.isBytewise ? sql`CAST(${parameter(text)} AS BINARY)` : parameter(text);
  const isMixedUp = sql`LEFT(${column}, ${length}) = LEFT(${value}, ${length}) AND ${column} <> ${value}`;
  return { ...predicates, past: sql`(${predicates.past} OR ${isMixedUp})` };
}

/** The server sorts by only a prefix of a long text. */
export function checkStep(from: Value, to: Value, sortColumn: SortColumn, row: Settings): void {
  if (!["t", "e", "b"].includes(to.type)) return;
  if (to.type === "t" && from.text === to.text && isLong(to.text)) return;
  // The setting counts bytes. A character takes up to four, and the length takes a few more.
  const bytes = Number(row[SORT_LENGTH] ?? Infinity) - 4;
  const limit = to.type === "b" ? 2 * bytes : sortColumn.isBytewise ? bytes : bytes / 4;
  if (Math.min(from.text.length, to.text.length) * 3 <= limit) return;
  const [left, right] = [from, to].map(({ text }) =>
    sortColumn.isBytewise ? [...utf8Of(text)] : [...text.toLowerCase()],
  );
  if (
    Math.min(left!.length, right!.length) > limit &&
    left!.slice(0, limit).every((unit, i) => unit === right![i])
  ) {
    const problem = `two values of ${show(sortColumn.field)} share a longer prefix than the server sorts by (${show(to.text)})`;
    throw createError("KEY_TOO_LONG", `read: ${problem}; raise max_sort_length`);
  }
}
