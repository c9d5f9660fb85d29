// The interface that each database's SQL dialect implements.

import type { JsValue } from "../cursor/js-value.js";
import { sql, type Sql } from "./sql.js";
import type { Literal, SortColumn } from "../order/sort-column.js";
import type { Stored, Value } from "../cursor/value.js";

/** Everything that differs between the databases. */
export interface Dialect extends Syntax, Capabilities, KeyCodec, PageChecks {
  readonly name: string;
}

/** How names, literals and collations are written. */
export interface Syntax {
  readonly quote: (name: string) => string;
  readonly literal: (value: Literal) => string;
  /** Returns the placeholder of the `n`-th parameter, from 1. */
  readonly placeholder: (n: number) => string;
  /** Wraps text so that it compares by its UTF-8 bytes. */
  readonly bytewise: (text: Sql) => Sql;
  /** Wraps text so that it compares by the collation with this quoted name. */
  readonly collated: (text: Sql, collation: string) => Sql;
  /** Wraps text so that, of the `listed` literals, it equals only an identical one. */
  readonly exactly: (text: Sql, listed: readonly Literal[]) => Sql;
}

/** What the database and its indexes can do. */
export interface Capabilities {
  /** Whether a column compares bytewise unless it is declared otherwise. */
  readonly isBytewiseByDefault?: boolean;
  /** Where nulls go in a plain ascending order: -1 first, and 1 last. */
  readonly nullSide: number;
  /**
   * Whether an index can serve `NULLS FIRST` and `NULLS LAST`. If not, `IS NULL` is a separate key.
   */
  readonly hasNullsClause: boolean;
  /** The query shape that seeks to a cursor: one `UNION ALL` branch for each key, or one `OR`. */
  readonly seeksBy: "union" | "or";
  /** Whether the database has enum types, which sort by declaration order. */
  readonly hasEnums: boolean;
  /** Whether the database has types for times, which may be more precise than a `Date`. */
  readonly hasMicroseconds: boolean;
  /** Whether the database supports indexes on expressions. */
  readonly indexesExpressions: boolean;
}

/** How a key value travels from a row to a cursor, and back into a predicate. */
export interface KeyCodec {
  /**
   * Returns an expression that serialises a key's type and value, so that no driver can round it.
   */
  readonly serialise: (column: Sql, sortColumn: SortColumn) => Sql;
  /** Parses the result of that expression to a cursor value. */
  readonly read: (received: unknown, sortColumn: SortColumn) => Value;
  /**
   * Converts a value from a version 1 cursor, or from JavaScript, to this dialect's representation.
   */
  readonly fromUntyped: (text: string, sortColumn: SortColumn) => Value;
  readonly fromJsValue: (given: JsValue, sortColumn: SortColumn) => Value;
  readonly storedAs: (value: Value, sortColumn: SortColumn) => Stored;
  /**
   * Returns the predicates of a key against a value, or `undefined` if the value is not valid here.
   */
  readonly predicatesOf: (
    expression: Sql,
    value: Value,
    sortColumn: SortColumn,
  ) => Predicates | undefined;
}

/** The checks for the ways in which one database can lose rows. */
export interface PageChecks {
  /** Extra columns, by name, for the checks below to read. */
  readonly settings?: (sortColumns: readonly SortColumn[]) => [name: string, value: Sql][];
  /** Throws if two adjacent values show that a page may have lost rows. */
  readonly checkStep?: (from: Value, to: Value, sortColumn: SortColumn, row: Settings) => void;
  /**
   * Returns a predicate that holds if a cursor is stale, so that `checkCursor` gets a row and can
   * throw.
   */
  readonly isStale?: (value: Value) => Sql | undefined;
  readonly checkCursor?: (value: Value, sortColumn: SortColumn, row: Settings) => void;
  /** Returns the name that two columns shared, if the database has renamed one of them. */
  readonly repeatedName?: (names: readonly string[]) => string | undefined;
}

/** A row, which includes the columns of a dialect's `settings`. */
export type Settings = Readonly<Record<string, unknown>>;

/** The predicates for the rows that tie with a value on one key, and for those after it. */
export interface Predicates {
  readonly tie: Sql;
  readonly past: Sql;
  /** Either of those, as one index range. */
  readonly reached: Sql;
}

export function predicatesAgainst(
  expression: Sql,
  value: Sql,
  { direction }: SortColumn,
): Predicates {
  const operator = direction > 0 ? ">" : "<";
  return {
    tie: sql`${expression} = ${value}`,
    past: sql`${expression} ${operator} ${value}`,
    reached: sql`${expression} ${operator}= ${value}`,
  };
}

export const parameter = (value: unknown): Sql => [{ value }];

export const quotedBy =
  (mark: string) =>
  (text: string): string =>
    mark + text.replaceAll(mark, mark + mark) + mark;
