// The columns that a page selects in addition to the user's. Their names are lower case with no
// underscore, so plugins that convert case leave them unchanged.
import type { Dialect } from "../dialects/dialect.js";
import { expressionOf } from "../order/ordering.js";
import { joined, sql, type Sql } from "../dialects/sql.js";
import type { SortColumn } from "../order/sort-column.js";

export const keyName = (k: number): string => `xcursor${k}`;

/** Rows that tie in the database have the same rank. */
export const RANK = "xrank";

export interface AddedColumns {
  /** The columns from which cursors are built and checked. */
  readonly named: readonly (readonly [name: string, value: Sql])[];
  /** The same, as the items of a SELECT. */
  readonly selected: Sql;
  /** Every name that is removed from a row before it is returned. */
  readonly names: ReadonlySet<string>;
}

export function addedColumnsOf(dialect: Dialect, sortColumns: readonly SortColumn[]): AddedColumns {
  const keys = sortColumns.map((sortColumn, k): [string, Sql] => [
    keyName(k),
    dialect.serialise(
      sortColumn.kind === "rank" ? expressionOf(dialect, sortColumn) : [{ sortColumn }],
      sortColumn,
    ),
  ]);
  const named = [...keys, ...(dialect.settings?.(sortColumns) ?? [])];
  const items = named.map(([name, value]) => sql`${value} AS ${name}`);
  return {
    named,
    selected: joined(items, ", "),
    names: new Set([...named.map(([name]) => name), RANK]),
  };
}
