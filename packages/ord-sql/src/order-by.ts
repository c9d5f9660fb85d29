import { checkOptions } from "@x/internal";
import type { OrdLike } from "@x/ord";
import type { Dialect } from "./dialects/dialect.js";
import { dialectNamed } from "./dialects/named.js";
import { KEYSET_OPTIONS, type OrderByOptions } from "./options.js";
import { orderingOf } from "./ordering.js";
import { render, type Sql } from "./sql.js";
import type { Term } from "./term.js";
import { termsOf } from "./terms-of.js";

/**
 * What to write after `ORDER BY`, so that the database sorts as `ord` does.
 *
 * An order that SQL cannot express is a `TypeError`, which names the part and the remedy.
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
  // Those of `keyset` are let by, so that one object of options serves both.
  checkOptions("orderBy", options, KEYSET_OPTIONS);
  return orderingOf(dialectNamed("orderBy", options.dialect), termsOf("orderBy", ord, options));
}

/** The programmer's own SQL for a term. An expression gets brackets, lest an operator split it. */
export function ownSqlOf({ sql }: Term): string | undefined {
  return sql === undefined || /^[\w."`]+$/.test(sql) ? sql : `(${sql})`;
}

/** SQL in which each column has its own SQL, or else its bare name. */
export function textOf(
  { quote }: Dialect,
  pieces: Sql,
  parameter?: (value: unknown) => string,
): string {
  const column = (term: Term): string => ownSqlOf(term) ?? quote(term.column);
  return render(pieces, { text: (text) => text, column, parameter }).join("");
}
