// Checks that the rows of a user's own query are in order and between the cursors. They are not if the
// query has an order of its own, or if a top-level OR lets rows escape our predicate.

import { show } from "@x/internal/errors";
import { codePoint } from "@x/ord";
import { UNTYPED } from "../cursor/cursor.js";
import { isJsValue } from "../cursor/js-value.js";
import { NUMERAL, parseDateTime, type Position, type Value } from "../cursor/value.js";
import type { Dialect } from "../dialects/dialect.js";
import { createError } from "../errors.js";
import type { SortColumn } from "../order/sort-column.js";
import { toDialectValue } from "../query/key-predicates.js";
import type { Request } from "../query/page-arguments.js";
import { firstDifference } from "./checks.js";

type Values = Position["values"];

const PARENTHESISE = "put your own filter in parentheses if it has an OR";

/** `rangeStarts` are the indices of the rows that begin the result of a query. */
export function checkRowOrder(
  dialect: Dialect,
  { sortColumns, from, to }: Request,
  keys: readonly Values[],
  rangeStarts: ReadonlySet<number>,
): void {
  const fail = (problem: string, values: Values, fix: string): never => {
    const texts = values.map(
      (value, k) => `${sortColumns[k]!.field}: ${show(value && value.text)}`,
    );
    throw createError("INCONSISTENT_PAGE", `fetch: ${problem} (${texts.join(", ")}); ${fix}`);
  };
  const compare = (a: Values, b: Values): number => compareRows(dialect, sortColumns, a, b);

  for (const values of keys) {
    const isBehind = from && (compare(from.values, values) > 0 || isAt(from, values));
    const isBeyond = to && (compare(to.values, values) < 0 || isAt(to, values));
    if (isBehind || isBeyond) {
      fail(
        "a row is on the wrong side of the cursor",
        values,
        `add where with AND, and ${PARENTHESISE}`,
      );
    }
  }
  keys.forEach((values, i) => {
    if (i === 0) return;
    const order = compare(keys[i - 1]!, values);
    if (rangeStarts.has(i) && order >= 0) fail("two ranges overlap", values, PARENTHESISE);
    if (order > 0) {
      fail(
        "the rows are out of order",
        values,
        `make orderBy the query's only order, and ${PARENTHESISE}`,
      );
    }
  });

  function isAt({ isRow, values }: Position, row: Values): boolean {
    return isRow && compare(values, row) === 0;
  }
}

/** Returns NaN if only the database can tell, as for text under a collation. */
function compareRows(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  a: Values,
  b: Values,
): number {
  const converted = a.map((value, k) => value && toDialectValue(dialect, value, sortColumns[k]!));
  const k = firstDifference(sortColumns, converted, b);
  if (k < 0) return 0;
  const [sortColumn, left, right] = [sortColumns[k]!, converted[k], b[k]];
  if (!left || !right) return left ? -sortColumn.missing : sortColumn.missing;
  if (isReinterpreted(sortColumn, a[k]!)) return NaN;
  return sortColumn.direction * compareValues(dialect, sortColumn, left, right) || NaN;
}

/** The database may round a value that it did not serialise, or read it in another time zone. */
function isReinterpreted({ kind }: SortColumn, value: Value): boolean {
  const isForeign = isJsValue(value) || value.type === UNTYPED;
  return (
    isForeign &&
    (kind === "time" || kind === "clock" || (/[.e]/.test(value.text) && kind === "number"))
  );
}

function compareValues(dialect: Dialect, sortColumn: SortColumn, a: Value, b: Value): number {
  const stored = dialect.storedAs(a, sortColumn);
  if (stored !== dialect.storedAs(b, sortColumn)) return NaN;
  switch (stored) {
    case "numbers":
      return NUMERAL.test(a.text) && NUMERAL.test(b.text) ? compareNumerals(a.text, b.text) : NaN;
    case "dates":
      return compareDates(a.text, b.text);
    case "bytes":
      return codePoint.compare(a.text.toLowerCase(), b.text.toLowerCase());
    case "booleans":
    case "times of day":
      return codePoint.compare(a.text, b.text);
    case "text": {
      const isPlainDate = sortColumn.kind === "time" && dialect.isBytewiseByDefault;
      return sortColumn.isBytewise || isPlainDate ? codePoint.compare(a.text, b.text) : NaN;
    }
    default:
      return NaN;
  }
}

function compareNumerals(a: string, b: string): number {
  const areIntegers = !/[.e]/i.test(a + b);
  return areIntegers ? Number(BigInt(a) - BigInt(b)) : Number(a) - Number(b);
}

function compareDates(a: string, b: string): number {
  // MySQL appends the session's zone, and then the instant if the clock is about to be set back.
  const [left, right] = [a, b].map((text) => text.split("|")) as [string[], string[]];
  if (left.length > 2 || right.length > 2 || /BC/.test(a + b)) return NaN;
  const fractionOf = (text: string): number => Number(/\.\d+/.exec(text)?.[0] ?? 0);
  const difference = parseDateTime(left[0]!) - parseDateTime(right[0]!);
  return difference === 0 ? fractionOf(left[0]!) - fractionOf(right[0]!) : difference;
}
