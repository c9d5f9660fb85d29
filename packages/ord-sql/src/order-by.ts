import { checkOptions } from "@x/internal";
import type { OrdLike } from "@x/ord";
import type { Dialect } from "./dialects/dialect.js";
import { dialectNamed } from "./dialects/named.js";
import type { OrderByOptions } from "./options.js";
import { orderingOf } from "./ordering.js";
import { render, type Sql } from "./sql.js";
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
 * // => '"score" DESC NULLS LAST, "name" COLLATE "C", "id"'
 * ```
 */
export function orderBy(ord: OrdLike<never>, options: OrderByOptions): string {
  const ordering = orderingFor(ord, options);
  return textOf(dialectNamed("orderBy", options.dialect), ordering);
}

export function orderingFor(ord: OrdLike<never>, options: OrderByOptions): Sql {
  // `unique` is let by, so that one object of options serves `keyset` too.
  checkOptions("orderBy", options, ["dialect", "columns", "unique"]);
  return orderingOf(dialectNamed("orderBy", options.dialect), termsOf("orderBy", ord, options));
}

/** SQL that has no parameters, with each column under its bare name. */
export function textOf({ quote }: Dialect, pieces: Sql): string {
  return render(pieces, { text: (text) => text, column: ({ column }) => quote(column) }).join("");
}
