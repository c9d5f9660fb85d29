// Translates an order to Prisma's `orderBy`, and rejects what Prisma cannot express.

import { show } from "@x/internal/errors";
import type { OrdLike } from "@x/ord";
import { checkOptions, createError } from "../errors.js";
import type { Dialect } from "../dialects/dialect.js";
import { dialectNamed } from "../dialects/named.js";
import { KEYSET_OPTIONS, type OrderByOptions } from "../order/options.js";
import { movesNulls } from "../order/ordering.js";
import type { SortColumn } from "../order/sort-column.js";
import { sortColumnsOf } from "../order/sort-columns-of.js";
import { nested, type Fields, type Filter } from "./filters.js";

/**
 * Returns the `orderBy` list for Prisma's `findMany`. A nested field goes through a to-one
 * relation.
 *
 * Prisma has no collations and no explicit orders, so text and enums need `collation: "column"`.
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
  const sortColumns = sortColumnsOf("orderBy", ord, options);
  checkExpressible("orderBy", dialect, sortColumns);
  return sortColumns.map(
    (sortColumn) => itemOf(sortColumn, movesNulls(dialect, sortColumn)) as Item,
  );
}

/** Prisma accepts `nulls` only on an optional field, so it is set only where it has an effect. */
function itemOf({ field, direction, missing }: SortColumn, setsNulls: boolean): object {
  const sort = direction > 0 ? "asc" : "desc";
  return nested(field, setsNulls ? { sort, nulls: missing < 0 ? "first" : "last" } : sort);
}

/** Returns the `orderBy` of a page, and the ranges to query when there is no cursor. */
export function pageOrderOf(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  fields: Fields,
): { orderBy: object[]; firstRanges: Filter[] } {
  let firstRanges: Filter[] = [{}];
  const items = sortColumns.map((sortColumn, k) => {
    const { isOptional, nulls } = fields.get(sortColumn.field)!;
    const moves = movesNulls(dialect, sortColumn) && nulls.length > 0;
    if (!moves || isOptional) return itemOf(sortColumn, moves);
    if (k > 0) {
      const problem = `Prisma cannot place the nulls of a required field in an optional relation (${show(sortColumn.field)})`;
      throw createError(
        "UNSUPPORTED_ORDER",
        `page: ${problem}; sort by it first, make it optional, or put them at the other end`,
      );
    }
    // Prisma cannot move these nulls, but for the first key they can be a range of their own.
    firstRanges = [{ NOT: nulls }, { OR: nulls }];
    if (sortColumn.missing < 0) firstRanges.reverse();
    return itemOf(sortColumn, false);
  });
  return { orderBy: items, firstRanges };
}

export function checkPageable(sortColumns: readonly SortColumn[]): void {
  const count = sortColumns.find(({ field }) => field.split(".").includes("_count"));
  if (!count) return;
  const problem = `Prisma cannot filter by the count of a relation (${show(count.field)})`;
  throw createError(
    "UNSUPPORTED_ORDER",
    `page: ${problem}; keep the count in a counter column, and sort by that`,
  );
}

export function checkExpressible(
  caller: string,
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
): void {
  for (const { field, kind, collation, isBytewise, sql, ranking } of sortColumns) {
    const throwUnsupported = (feature: string, fix: string): never => {
      throw createError(
        "UNSUPPORTED_ORDER",
        `${caller}: Prisma cannot order by ${feature} (in ${show(field)}); ${fix}`,
      );
    };
    const onColumn = 'declare that collation on the column, and set collation: "column"';
    if (sql !== undefined) {
      throwUnsupported(
        "SQL of your own",
        "keep the key in a column, or use fetch with $queryRawUnsafe",
      );
    }
    if (kind === "rank") {
      throwUnsupported(
        "an explicit list",
        'make it an enum in that order, and set collation: "column"',
      );
    }
    const names = ranking?.listed.map(([value]) => value) ?? [];
    if (!dialect.hasEnums && names.some((name, i) => i > 0 && name < names[i - 1]!)) {
      throwUnsupported(
        "an enum that this database stores as text",
        "store its position as a number",
      );
    }
    if (collation !== undefined) throwUnsupported("a named collation", onColumn);
    if (isBytewise && !dialect.isBytewiseByDefault) {
      throwUnsupported("codePoint, which needs a collation", onColumn);
    }
  }
}
