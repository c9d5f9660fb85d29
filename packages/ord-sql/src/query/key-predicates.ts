// The SQL predicates of each key against its value in a cursor.

import { throwInvalidCursor, UNTYPED } from "../cursor/cursor.js";
import { isJsValue, type JsValue } from "../cursor/js-value.js";
import { millisecondOf, type Millisecond } from "../cursor/truncated-time.js";
import { fits, type Position, type Value } from "../cursor/value.js";
import {
  parameter,
  predicatesAgainst,
  type Dialect,
  type Predicates,
} from "../dialects/dialect.js";
import { joined, sql, type Sql } from "../dialects/sql.js";
import { expressionOf } from "../order/ordering.js";
import type { SortColumn } from "../order/sort-column.js";

/** Returns a scalar subquery on the user's rows. Only an executor that wraps the query has one. */
export type Subquery = (selected: Sql, where: Sql) => Sql;

const LAST_MICROSECOND = "9999-12-31T23:59:59.999999Z";

/** Converts a cursor's value to the dialect's own representation. */
export function toDialectValue(dialect: Dialect, value: Value, sortColumn: SortColumn): Value {
  if (value.type === UNTYPED) return dialect.fromUntyped(value.text, sortColumn);
  if (!isJsValue(value)) return value;
  const isClockInDate = sortColumn.kind === "clock" && value.type === "date";
  return dialect.fromJsValue(
    isClockInDate ? { type: "string", text: value.text.slice(11, -1) } : value,
    sortColumn,
  );
}

/** Returns the predicates of each key, or `undefined` for a key that is null in the cursor. */
export function predicatesByKey(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  position: Position,
  subquery?: Subquery,
): (Predicates | undefined)[] {
  const milliseconds = millisecondsOf(dialect, sortColumns, position);
  return position.values.map((value, k) => {
    if (!value) return undefined;
    const [sortColumn, millisecond] = [sortColumns[k]!, milliseconds[k]];
    if (!millisecond) return exactPredicates(dialect, sortColumn, value);

    // The stored time is that of the cursor's row. If the row is gone, it is taken to be the near
    // edge of the millisecond, so that rows may be repeated but none is lost.
    const column = expressionOf(dialect, sortColumn);
    const { start, end = LAST_MICROSECOND } = millisecond;
    const [first, edge] = sortColumn.direction > 0 ? ["MIN", start] : ["MAX", end];
    const bound = bindTime(dialect, sortColumn, edge);
    const stored = subquery?.(sql`${first}(${column})`, isRowAt(dialect, sortColumns, position));
    const time = stored ? sql`COALESCE(${stored}, ${bound})` : bound;
    const predicates = predicatesAgainst(column, time, sortColumn);
    const tie = sql`${predicates.tie} AND ${isWithin(dialect, sortColumn, millisecond)}`;
    return { ...predicates, tie };
  });
}

/** Returns whether a position has a time that may have lost its microseconds. */
export function isTruncated(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  position: Position,
): boolean {
  return millisecondsOf(dialect, sortColumns, position).some(Boolean);
}

/** Returns the predicate for the row from which a cursor was made. */
export function isRowAt(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  position: Position,
): Sql {
  const milliseconds = millisecondsOf(dialect, sortColumns, position);
  const ties = position.values.map((value, k) => {
    const [sortColumn, millisecond] = [sortColumns[k]!, milliseconds[k]];
    if (millisecond) return isWithin(dialect, sortColumn, millisecond);
    return value
      ? exactPredicates(dialect, sortColumn, value).tie
      : sql`${expressionOf(dialect, sortColumn)} IS NULL`;
  });
  return joined(ties, " AND ");
}

function millisecondsOf(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  { isRow, values }: Position,
): (Millisecond | undefined)[] {
  return values.map((value, k) =>
    isRow && dialect.hasMicroseconds && sortColumns[k]!.kind === "time"
      ? millisecondOf(value)
      : undefined,
  );
}

function exactPredicates(dialect: Dialect, sortColumn: SortColumn, cursorValue: Value): Predicates {
  const value = toDialectValue(dialect, cursorValue, sortColumn);
  const doesFit = fits(sortColumn, dialect.storedAs(value, sortColumn), value.text);
  const predicates =
    doesFit && dialect.predicatesOf(expressionOf(dialect, sortColumn), value, sortColumn);
  return predicates || throwInvalidCursor("holds a value of the wrong type", cursorValue.text);
}

/** The parameter takes the column's type, which a cursor from JavaScript does not record. */
function bindTime(dialect: Dialect, sortColumn: SortColumn, text: string): Sql {
  const date: JsValue = { type: "date", text };
  // This throws for a year that the database does not accept.
  exactPredicates(dialect, sortColumn, date);
  return parameter(dialect.fromJsValue(date, sortColumn).text);
}

function isWithin(dialect: Dialect, sortColumn: SortColumn, { start, end }: Millisecond): Sql {
  const column = expressionOf(dialect, sortColumn);
  const from = bindTime(dialect, sortColumn, start);
  if (end === undefined) return sql`${column} >= ${from}`;
  const to = bindTime(dialect, sortColumn, end);
  // For a PostgreSQL column of type date, both ends are converted to the same day.
  return sql`${column} BETWEEN ${from} AND ${to} AND (${column} < ${to} OR ${column} = ${from})`;
}
