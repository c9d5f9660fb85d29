// Inspects the selection of a Drizzle query. Drizzle does not alias columns, and reads each by
// position.
import { show } from "@x/internal/errors";
import {
  Column,
  getTableColumns,
  getTableName,
  is,
  sql,
  SQL,
  Subquery,
  Table,
  type DriverValueDecoder,
} from "drizzle-orm";
import { createError } from "../errors.js";
import type { SortColumn } from "../order/sort-column.js";
import {
  decoderOfSql,
  isFromSubquery,
  isOuterJoined,
  isSelect,
  partsOf,
  selectedFieldsOf,
} from "./internals.js";

/** A select query in any of Drizzle's dialects. */
export interface Select<Row = unknown> {
  readonly _: { readonly result: readonly Row[]; readonly selectedFields: unknown };
  getSQL(): SQL;
}

/** One selected value. */
export interface Leaf {
  readonly path: readonly string[];
  readonly value: Column | SQL;
  /** The name that it is selected under, if it has one of its own. */
  readonly alias?: string;
}

/** Returns the selected values, in the order of the query's columns. */
export function leavesOf(caller: string, query: Select): Leaf[] {
  if (isSelect(query)) return leavesIn(selectedFieldsOf(query), []);
  throw createError(
    "INVALID_ARGUMENT",
    `${caller}: expected a query (${show(query)}); pass db.select().from(table), not yet awaited`,
  );
}

function leavesIn(fields: object, parentPath: readonly string[]): Leaf[] {
  return Object.entries(fields).flatMap(([name, value]: [string, unknown]): Leaf[] => {
    const path = [...parentPath, name];
    if (is(value, Column) || is(value, SQL)) return [{ path, value }];
    if (is(value, SQL.Aliased)) {
      const named = sql`${value}`.mapWith(decoderOf({ path, value: value.sql }));
      return [{ path, value: isFromSubquery(value) ? named : value.sql, alias: value.fieldAlias }];
    }
    if (is(value, Subquery)) {
      const { select, fields: selectedFields, alias } = partsOf(value);
      const [only] = leavesIn(selectedFields, path);
      return [{ path, value: sql`(${select})`.mapWith(decoderOf(only!)), alias }];
    }
    return leavesIn(is(value, Table) ? getTableColumns(value) : (value as object), path);
  });
}

/**
 * Returns the index of a sort column among the leaves: by its name in `columns`, or else by its
 * field.
 */
export function leafIndexOf(
  caller: string,
  leaves: readonly Leaf[],
  { field, column }: SortColumn,
): number {
  const byPath = (name: string): number => leaves.findIndex(({ path }) => path.join(".") === name);
  const index = [column, field].map(byPath).find((found) => found >= 0);
  if (index !== undefined) return index;
  const selected = leaves.map(({ path }) => path.join(".")).join(", ");
  throw createError(
    "INVALID_ARGUMENT",
    `${caller}: the query does not select the sort key (${show(field)}); add it to the selection, which has ${selected}`,
  );
}

export function decoderOf({ value }: Leaf): DriverValueDecoder<unknown, unknown> {
  return is(value, Column) ? value : decoderOfSql(value);
}

/** Returns a function that nests a row's values in the shape that was selected. */
export function rowBuilder(
  query: Select,
  leaves: readonly Leaf[],
): (valueAt: (index: number) => unknown) => unknown {
  // As in Drizzle, a group of columns from the outer side of a join is null if no row matched.
  const groups = [
    ...new Set(leaves.filter(({ path }) => path.length === 2).map(({ path }) => path[0]!)),
  ];
  const optional = groups.filter((group) => {
    const columns = leaves
      .filter(({ path }) => path[0] === group)
      .map(({ value }) => value)
      .filter((value) => is(value, Column));
    const tables = new Set(columns.map(({ table }) => getTableName(table)));
    return tables.size === 1 && isOuterJoined(query, [...tables][0]!);
  });
  return (valueAt) => {
    const row: Record<string, unknown> = {};
    leaves.forEach(({ path }, index) => {
      let group = row;
      for (const name of path.slice(0, -1)) group = (group[name] ??= {}) as Record<string, unknown>;
      group[path.at(-1)!] = valueAt(index);
    });
    for (const name of optional) {
      const isFound = leaves.some(
        ({ path, value }, index) =>
          path[0] === name && is(value, Column) && valueAt(index) !== null,
      );
      if (!isFound) row[name] = null;
    }
    return row;
  };
}
