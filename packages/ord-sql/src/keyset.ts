// `keyset`: keyset pagination (the seek method) over an order, with Relay-style cursors.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import type { OrdLike } from "@x/ord";
import { checkOptions, createError } from "./errors.js";
import { addedColumnsOf } from "./query/added-columns.js";
import type { Connection } from "./result/connection.js";
import { digestOf, fingerprintOf, writeCursor } from "./cursor/cursor.js";
import { dialectNamed } from "./dialects/named.js";
import { fetchPage, type Clauses, type FetchOptions } from "./executors/fetch.js";
import { pageStatementOf } from "./executors/one-statement.js";
import { iterate, type GetPage, type IterateOptions } from "./executors/iterate.js";
import { positionAt, positionOfRow } from "./cursor/js-value.js";
import { checkName, KEYSET_OPTIONS } from "./order/options.js";
import type { CheckedOptions, KeysetOptions } from "./keyset-options.js";
import { textOf } from "./order/order-by.js";
import { indexOf } from "./order/ordering.js";
import type { PageArguments } from "./query/page-arguments.js";
import { KEYSET_CONFIG, type KeysetConfig } from "./query/keyset-config.js";
import { render } from "./dialects/sql.js";
import { ROWS } from "./query/statement.js";
import type { SortColumn } from "./order/sort-column.js";
import { isOneToOne, sortColumnsOf } from "./order/sort-columns-of.js";

/** Your own query, with its filters and joins but no order. It must select each sort key. */
export interface Query {
  /** Its text, with the dialect's placeholders: `$1` or `?`. */
  readonly sql: string;
  /** The values of those placeholders. */
  readonly params?: readonly unknown[] | undefined;
}

/** The query for one page. Run it, and pass its rows to `read`. */
export interface PageQuery {
  /** The text to run. */
  readonly sql: string;
  /** Your own parameters, then the cursor's values. */
  readonly params: unknown[];
  /** Builds the page from the rows, and removes the columns that were added for its cursors. */
  readonly read: <Row>(rows: readonly Row[]) => Connection<Row>;
}

/** Keyset pagination over one order. Its functions do not use `this`. */
export interface Keyset {
  /**
   * Returns the query for a page of `query`'s rows. Throws a {@link CursorError} for an invalid
   * cursor.
   */
  readonly page: (query: Query, pageArguments: PageArguments) => PageQuery;
  /**
   * Fetches a page through your own query, such as an ORM's. It calls `run` for one index range
   * after another, until the page is full.
   */
  readonly fetch: <Row>(
    pageArguments: PageArguments,
    run: (clauses: Clauses) => PromiseLike<readonly Row[]> | readonly Row[],
    options?: FetchOptions,
  ) => Promise<Connection<Row>>;
  /**
   * Returns a cursor just before the first row whose leading fields are at or after these values.
   * It works as `after` and as `before`.
   */
  readonly cursorAt: (leading: object) => string;
  /**
   * Returns a cursor for a row, without a query. As `after` or as `before`, it excludes that row.
   * A `Date` has no microseconds, so the page looks them up. If the row is gone by then, rows from
   * its millisecond may be repeated.
   */
  readonly cursorFor: (row: object) => string;
  /**
   * Iterates over every row, for exports and batch jobs. `getPage` returns a page from any adapter.
   * It holds one page, and fetches the next only when a row of it is needed.
   */
  readonly iterate: <Row>(getPage: GetPage<Row>, options?: IterateOptions) => AsyncIterable<Row>;
  /**
   * Returns the `CREATE INDEX` that lets every page seek to its first row. `table` must have no
   * schema.
   */
  readonly createIndex: (table: string) => string;
}

/**
 * Creates keyset pagination in the order `ord`: each page asks for the rows after the last one
 * seen.
 *
 * Unlike `OFFSET`, this takes the same time at any depth, and neither skips nor repeats a row when
 * others are inserted or deleted. It generates SQL and reads rows, and opens no connection.
 *
 * If the row type is passed, or comes from `struct<Row>` or `sortable<Row>`, a misspelt name in `unique`
 * or `columns` is a compile error.
 *
 * @example
 * ```ts
 * import { PGlite } from "@electric-sql/pglite";
 * import { number, struct } from "@x/ord";
 *
 * const db = await PGlite.create();
 * const pages = keyset(struct({ id: number }), { dialect: "postgres", unique: "id" });
 * const query = pages.page({ sql: "select generate_series(1, 9) as id" }, { last: 2 });
 * query.read((await db.query(query.sql, query.params)).rows).nodes; // => [{ id: 8 }, { id: 9 }]
 * await db.close();
 * ```
 */
export function keyset<Row = never, Unique extends string = never>(
  ord: OrdLike<Row> | OrdLike<never>,
  options: CheckedOptions<NoInfer<Row>, Unique>,
): Keyset;
export function keyset(ord: OrdLike<never>, checkedOptions: object): Keyset {
  const options = checkedOptions as KeysetOptions;
  checkOptions("keyset", options, KEYSET_OPTIONS);
  const dialect = dialectNamed("keyset", options.dialect);
  const sortColumns = sortColumnsOf("keyset", ord, options);
  checkUnique(sortColumns, options.unique);
  const { maxSize = Infinity, defaultSize } = options;
  if (maxSize !== Infinity) checkSize("maxSize", maxSize);
  if (defaultSize !== undefined) checkSize("defaultSize", defaultSize, maxSize);
  const unique = sortColumns.filter(({ field }) => [options.unique].flat().includes(field));
  const fingerprint = fingerprintOf(dialect.name, sortColumns);
  const added = addedColumnsOf(dialect, sortColumns);
  const config: KeysetConfig = {
    dialect,
    sortColumns,
    unique,
    added,
    fingerprint,
    maxSize,
    defaultSize,
  };
  const pages: Keyset = {
    page: (query, pageArguments) => pageQuery(config, query, pageArguments),
    fetch: (pageArguments, run, options) => fetchPage(config, pageArguments, run, options),
    cursorAt: (leading) => writeCursor(fingerprint, positionAt(sortColumns, leading)),
    cursorFor: (row) => writeCursor(fingerprint, positionOfRow(sortColumns, row)),
    iterate: (getPage, options) => iterate(config, getPage, options),
    createIndex: (table) => createIndex(config, table),
  };
  return Object.defineProperty(pages, KEYSET_CONFIG, { value: config });
}

function createIndex({ dialect, sortColumns, fingerprint }: KeysetConfig, table: string): string {
  checkName("createIndex", table);
  // A name that must be truncated or sanitised stays unique through a digest.
  const stem = /^\w{1,48}$/.test(table)
    ? table
    : `${table.replace(/\W/g, "_").slice(0, 39)}_${digestOf(JSON.stringify(table))}`;
  const columns = sortColumns.map((sortColumn) => ({ ...sortColumn, sql: undefined }));
  const items = textOf(dialect, indexOf(dialect, columns));
  return `CREATE INDEX ${dialect.quote(`${stem}_${fingerprint}`)} ON ${dialect.quote(table)} (${items})`;
}

function checkSize(name: string, size: number, maxSize: number = Infinity): void {
  if (Number.isSafeInteger(size) && size > 0 && size <= maxSize) return;
  const limit = maxSize === Infinity ? "" : ` of at most maxSize, ${maxSize}`;
  throw createError(
    "INVALID_ARGUMENT",
    `keyset: ${name} must be a positive integer${limit} (${show(size)})`,
    { type: RangeError },
  );
}

function checkUnique(sortColumns: readonly SortColumn[], unique: unknown): void {
  const fields: readonly unknown[] = Array.isArray(unique) ? unique : [unique];
  if (fields.length === 0 || fields.some((field) => typeof field !== "string")) {
    throw createError(
      "INVALID_ARGUMENT",
      `keyset: unique must name a field (${show(unique)}); pass one that no two rows share, such as "id"`,
    );
  }
  for (const field of fields) {
    if (
      sortColumns.some(
        (sortColumn) =>
          sortColumn.field === field && (!sortColumn.ranking || isOneToOne(sortColumn.ranking)),
      )
    ) {
      continue;
    }
    const problem = `the order does not distinguish rows by the unique field (${show(field)})`;
    throw createError(
      "INVALID_ARGUMENT",
      `keyset: ${problem}; add it as the last key, or as sortable's tiebreak`,
    );
  }
}

/** What node-postgres, Kysely and Knex call a query's parameters. */
const OTHER_NAMES = ["values", "parameters", "bindings"];

function checkQuery(query: Query): void {
  if (!isObject(query) || typeof query.sql !== "string" || !Array.isArray(query.params ?? [])) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: expected { sql, params } (${show(query)}); pass text, and any parameters in an array`,
    );
  }
  // Without the parameters, the query's placeholders would bind the cursor's values.
  const other = OTHER_NAMES.find((name) => Array.isArray(query[name]) && query[name].length > 0);
  if (other && !query.params) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: the query's parameters are under the wrong key (${show(other)}); pass them as params`,
    );
  }
}

function pageQuery(config: KeysetConfig, query: Query, pageArguments: PageArguments): PageQuery {
  checkQuery(query);
  const { statement, read } = pageStatementOf(config, pageArguments);
  const { quote, placeholder } = config.dialect;
  // SQLite treats an unqualified quoted name that matches no column as a string, and would sort by
  // that.
  const columns = new Map(
    config.sortColumns.map(({ column }) => [column, `${ROWS}.${quote(column)}`]),
  );
  // The user's query comes first in the statement, and only once.
  const params = [...(query.params ?? [])];
  const pieces = render(statement, {
    text: (text) => text,
    column: ({ column }) => columns.get(column)!,
    parameter: (value) => placeholder(params.push(value)),
    source: () => query.sql.trimEnd().replace(/;$/, ""),
  });
  return { sql: pieces.join(""), params, read };
}
