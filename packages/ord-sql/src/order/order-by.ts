// `orderBy`: translates an order to an ORDER BY clause.

import type { OrdLike } from "@x/ord";
import { checkOptions } from "../errors.js";
import type { Dialect } from "../dialects/dialect.js";
import { dialectNamed } from "../dialects/named.js";
import { KEYSET_OPTIONS, type OrderByOptions } from "./options.js";
import { orderingOf } from "./ordering.js";
import { render, type Sql } from "../dialects/sql.js";
import type { SortColumn } from "./sort-column.js";
import { sortColumnsOf } from "./sort-columns-of.js";

/**
 * Returns the text to put after `ORDER BY`, so that the database sorts as `ord` does.
 *
 * Throws a `TypeError` that names the cause and the fix for an order that SQL cannot express.
 *
 * @example
 * ```ts
 * import { bigint, codePoint, nullsLast, number, reverse, struct } from "@x/ord";
 *
 * const order = struct({ score: nullsLast(reverse(number)), name: codePoint, id: bigint });
 * orderBy(order, { dialect: "postgres" });
 * // => '"score" DESC NULLS LAST, CAST("name" AS text) COLLATE "C", "id"'
 * ```
 */
export function orderBy(ord: OrdLike<never>, options: OrderByOptions): string {
  const ordering = orderingFor(ord, options);
  return textOf(dialectNamed("orderBy", options.dialect), ordering);
}

export function orderingFor(ord: OrdLike<never>, options: OrderByOptions): Sql {
  // The options of `keyset` are allowed too, so that one object serves both.
  checkOptions("orderBy", options, KEYSET_OPTIONS);
  return orderingOf(
    dialectNamed("orderBy", options.dialect),
    sortColumnsOf("orderBy", ord, options),
  );
}

/**
 * Returns the programmer's own SQL for a sort column. An expression is parenthesised for
 * precedence.
 */
export function ownSqlOf({ sql }: SortColumn): string | undefined {
  return sql === undefined || /^[\w."`]+$/.test(sql) ? sql : `(${sql})`;
}

/** Renders SQL as text, with each column as its own SQL or else its quoted name. */
export function textOf(
  { quote }: Dialect,
  pieces: Sql,
  parameter?: (value: unknown) => string,
): string {
  const column = (sortColumn: SortColumn): string =>
    ownSqlOf(sortColumn) ?? quote(sortColumn.column);
  return render(pieces, { text: (text) => text, column, parameter }).join("");
}
