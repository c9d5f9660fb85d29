import { checkOptions, show } from "@x/internal";
import type { OrdLike } from "@x/ord";
import type { Dialect } from "../dialects/dialect.js";
import { dialectNamed } from "../dialects/named.js";
import { KEYSET_OPTIONS, type OrderByOptions } from "../options.js";
import { movesNulls } from "../ordering.js";
import type { Term } from "../term.js";
import { termsOf } from "../terms-of.js";
import { nested } from "./filters.js";

/**
 * The `orderBy` list of Prisma's `findMany`. A nested field goes through a relation to one row.
 *
 * Prisma has no collations and no rank lists, so text and enums need `collation: "column"`.
 *
 * @typeParam Item - an item of the model's `orderBy`, which TypeScript takes from where the list is used
 * @example
 * ```ts
 * import { nullsLast, number, reverse, struct } from "@x/ord";
 *
 * orderBy(struct({ score: nullsLast(reverse(number)), id: number }), { dialect: "postgres" });
 * // => [{ score: { sort: "desc", nulls: "last" } }, { id: "asc" }]
 * ```
 */
export function orderBy<Item extends object = Record<string, never>>(
  ord: OrdLike<never>,
  options: OrderByOptions,
): Item[] {
  checkOptions("orderBy", options, KEYSET_OPTIONS);
  const dialect = dialectNamed("orderBy", options.dialect);
  const terms = termsOf("orderBy", ord, options);
  checkSayable("orderBy", dialect, terms);
  return terms.map((term) => itemOf(term, movesNulls(dialect, term)) as Item);
}

/** Prisma takes `nulls` only on an optional field, so it is said only where it changes something. */
export function itemOf({ field, direction, missing }: Term, saysNulls: boolean): object {
  const sort = direction > 0 ? "asc" : "desc";
  return nested(field, saysNulls ? { sort, nulls: missing < 0 ? "first" : "last" } : sort);
}

export function checkSayable(caller: string, dialect: Dialect, terms: readonly Term[]): void {
  for (const { field, kind, collation, isBytewise, sql, ranking } of terms) {
    const refuse = (part: string, remedy: string): never => {
      throw new TypeError(
        `${caller}: Prisma cannot order by ${part} (in ${show(field)}); ${remedy}`,
      );
    };
    const onColumn = 'give the column that collation, and say collation: "column"';
    if (sql !== undefined) {
      refuse("SQL of your own", "keep the key in a column, or use fetch with $queryRawUnsafe");
    }
    if (kind === "rank") {
      refuse("a rank list", 'make it an enum in that order, and say collation: "column"');
    }
    const names = ranking?.listed.map(([value]) => value) ?? [];
    if (!dialect.hasEnums && names.some((name, i) => i > 0 && name < names[i - 1]!)) {
      refuse("an enum that this database keeps as text", "store its place as a number");
    }
    if (collation !== undefined) refuse("a named collation", onColumn);
    if (isBytewise && !dialect.isBytewiseByDefault) {
      refuse("codePoint, which needs a collation", onColumn);
    }
  }
}
