// Translates sort columns to the items of an ORDER BY, or of the index that serves it.
import type { Capabilities, Dialect, Syntax } from "../dialects/dialect.js";
import { joined, sql, type Sql } from "../dialects/sql.js";
import type { Ranking, SortColumn } from "./sort-column.js";

/** Returns the expression that the database compares for a sort column. */
export function expressionOf(dialect: Syntax, sortColumn: SortColumn): Sql {
  const column = [{ sortColumn }];
  if (sortColumn.kind === "rank") return rankOf(dialect, column, sortColumn.ranking!);
  if (sortColumn.isBytewise) return dialect.bytewise(column);
  return sortColumn.collation === undefined
    ? column
    : dialect.collated(column, dialect.quote(sortColumn.collation));
}

/** The values are literals, because an expression index must match the expression exactly. */
function rankOf(dialect: Syntax, column: Sql, { listed, ofNull, ofOthers }: Ranking): Sql {
  const text = dialect.exactly(
    column,
    listed.map(([value]) => value),
  );
  const cases = listed.map(([value, rank]) => {
    const compared = typeof value === "string" ? text : column;
    return sql` WHEN ${compared} = ${dialect.literal(value)} THEN ${rank}`;
  });
  return sql`(CASE WHEN ${column} IS NULL THEN ${ofNull}${cases.flat()} ELSE ${ofOthers} END)`;
}

/** Returns where the database puts a column's nulls by default: -1 first, and 1 last. */
export function defaultNullSide(dialect: Capabilities, { direction }: SortColumn): number {
  return direction * dialect.nullSide;
}

/** Returns whether nulls must be moved to the other end. */
export function movesNulls(dialect: Capabilities, sortColumn: SortColumn): boolean {
  return sortColumn.missing === -defaultNullSide(dialect, sortColumn);
}

/** Returns the `IS NULL` key that moves nulls to the other end, in dialects that need one. */
export function nullFlagOf(dialect: Capabilities, sortColumn: SortColumn): Sql | undefined {
  return movesNulls(dialect, sortColumn) && !dialect.hasNullsClause
    ? sql`(${[{ sortColumn }]} IS NULL)`
    : undefined;
}

const directed = (expression: Sql, direction: number): Sql =>
  direction > 0 ? expression : sql`${expression} DESC`;

/** Returns a column's ORDER BY items. `isPresent` means that no row is null in it. */
export function itemsOf(
  dialect: Dialect,
  sortColumn: SortColumn,
  isPresent: boolean = false,
): Sql[] {
  const item = directed(expressionOf(dialect, sortColumn), sortColumn.direction);
  const flag = nullFlagOf(dialect, sortColumn);
  if (flag) return isPresent ? [item] : [directed(flag, sortColumn.missing), item];
  // Stated even when it is the default, because some compatible servers have a different default.
  const hasNullsClause = dialect.hasNullsClause && sortColumn.missing !== 0;
  return [hasNullsClause ? sql`${item} NULLS ${sortColumn.missing < 0 ? "FIRST" : "LAST"}` : item];
}

export function orderingOf(dialect: Dialect, sortColumns: readonly SortColumn[]): Sql {
  return joined(
    sortColumns.flatMap((sortColumn) => itemsOf(dialect, sortColumn)),
    ", ",
  );
}

/** Where expression indexes are unsupported, the index has the plain columns. */
export function indexOf(dialect: Dialect, sortColumns: readonly SortColumn[]): Sql {
  if (dialect.indexesExpressions) return orderingOf(dialect, sortColumns);
  const distinct = sortColumns.filter(
    ({ column }, i) => sortColumns.findIndex((sortColumn) => sortColumn.column === column) === i,
  );
  return joined(
    distinct.map((sortColumn) => directed([{ sortColumn }], sortColumn.direction)),
    ", ",
  );
}
