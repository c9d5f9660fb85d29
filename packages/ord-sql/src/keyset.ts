import { checkOptions, isObject, show } from "@x/internal";
import type { OrdLike } from "@x/ord";
import { connectionOf, type Connection } from "./connection.js";
import { fingerprintOf } from "./cursor.js";
import { dialectNamed } from "./dialects/named.js";
import { checkName, type OrderByOptions } from "./options.js";
import { textOf } from "./order-by.js";
import { indexOf } from "./ordering.js";
import { requestOf, type PageArguments } from "./page-arguments.js";
import { render } from "./sql.js";
import { ROWS, statementOf, type Paging } from "./statement.js";
import type { Term } from "./term.js";
import { isOneToOne, termsOf } from "./terms-of.js";

/** Options for {@link keyset}. */
export interface KeysetOptions extends OrderByOptions {
  /** The field, or the fields together, that no two rows share. The order must include them. */
  readonly unique: string | readonly string[];
}

/** A query of your own, with its filters and joins and no order. It must select each sort key. */
export interface Query {
  /** Its text, with the dialect's placeholders: `$1` or `?`. */
  readonly sql: string;
  /** The values of those. */
  readonly params?: readonly unknown[] | undefined;
}

/** The query for one page. Run it, and hand its rows to `read`. */
export interface PageQuery {
  /** The text to run. */
  readonly sql: string;
  /** Your own parameters, then the cursor's values. */
  readonly params: unknown[];
  /** Makes the page from the rows, and takes off the columns that were added for its cursors. */
  readonly read: <Row>(rows: readonly Row[]) => Connection<Row>;
}

/** The pages of one order. Its functions work detached. */
export interface Keyset {
  /** The query for a page of `query`'s rows. A bad cursor is a {@link CursorError}. */
  readonly page: (query: Query, pageArguments: PageArguments) => PageQuery;
  /** The `CREATE INDEX` that lets every page seek to its first row. `table` is one name, with no schema. */
  readonly createIndex: (table: string) => string;
}

/** Registered, since in CommonJS each subpath has its own copy of this module. */
const PAGING = /* @__PURE__ */ Symbol.for("@x/ord-sql/paging@1");

/**
 * Pages through rows in the order `ord`, by asking for those after the last one seen.
 *
 * Unlike `OFFSET`, that takes the same time at any depth, and neither skips nor repeats a row when
 * others come and go. It writes SQL and reads rows; it opens no connection.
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
export function keyset(ord: OrdLike<never>, options: KeysetOptions): Keyset {
  checkOptions("keyset", options, ["dialect", "unique", "columns"]);
  const dialect = dialectNamed("keyset", options.dialect);
  const terms = termsOf("keyset", ord, options);
  checkUnique(terms, options.unique);
  const paging: Paging = { dialect, terms, fingerprint: fingerprintOf(dialect.name, terms) };
  const pages: Keyset = {
    page: (query, pageArguments) => pageQuery(paging, query, pageArguments),
    createIndex(table) {
      checkName("createIndex", table);
      const name = `${table.replace(/\W/g, "_").slice(0, 48)}_${paging.fingerprint}`;
      const items = textOf(dialect, indexOf(dialect, terms));
      return `CREATE INDEX ${dialect.quote(name)} ON ${dialect.quote(table)} (${items})`;
    },
  };
  return Object.defineProperty(pages, PAGING, { value: paging });
}

export function pagingOf(pages: Keyset): Paging {
  const paging = (pages as { [PAGING]?: Paging } | undefined)?.[PAGING];
  if (paging) return paging;
  throw new TypeError(
    `page: expected what keyset gives (${show(pages)}); pass keyset(order, options)`,
  );
}

function checkUnique(terms: readonly Term[], unique: unknown): void {
  const fields: readonly unknown[] = Array.isArray(unique) ? unique : [unique];
  if (fields.length === 0 || fields.some((field) => typeof field !== "string")) {
    throw new TypeError(
      `keyset: unique must name a field (${show(unique)}); pass one that no two rows share, such as "id"`,
    );
  }
  for (const field of fields) {
    if (terms.some((term) => term.field === field && (!term.ranking || isOneToOne(term.ranking)))) {
      continue;
    }
    const problem = `the order does not tell rows apart by the unique field (${show(field)})`;
    throw new TypeError(`keyset: ${problem}; add it as the last key, or as sortable's tiebreak`);
  }
}

/** What node-postgres, Kysely and Knex call a query's parameters. */
const OTHER_NAMES = ["values", "parameters", "bindings"];

function checkQuery(query: Query): void {
  if (!isObject(query) || typeof query.sql !== "string" || !Array.isArray(query.params ?? [])) {
    throw new TypeError(
      `page: expected { sql, params } (${show(query)}); pass text, and any parameters in an array`,
    );
  }
  // Without them, the query's placeholders would take the cursor's values.
  const other = OTHER_NAMES.find((name) => Array.isArray(query[name]) && query[name].length > 0);
  if (other && !query.params) {
    throw new TypeError(
      `page: the parameters have another name (${show(other)}); pass them as params`,
    );
  }
}

function pageQuery(paging: Paging, query: Query, pageArguments: PageArguments): PageQuery {
  checkQuery(query);
  const request = requestOf(pageArguments);
  const { quote, placeholder } = paging.dialect;
  // The user's query comes first in the statement, and only once.
  const params = [...(query.params ?? [])];
  const pieces = render(statementOf(paging, request), {
    text: (text) => text,
    // With a bare name that is no column's, SQLite would sort by that text.
    column: ({ column }) => `${ROWS}.${quote(column)}`,
    parameter: (value) => placeholder(params.push(value)),
    source: () => query.sql.trimEnd().replace(/;$/, ""),
  });
  return { sql: pieces.join(""), params, read: (rows) => connectionOf(paging, request, rows) };
}
