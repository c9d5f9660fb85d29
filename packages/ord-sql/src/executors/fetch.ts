// Keyset pagination through the user's own query, which receives the clauses for one index range at
// a time.
import { show } from "@x/internal/errors";
import { checkFunction, checkOptions, createError } from "../errors.js";
import { keyName } from "../query/added-columns.js";
import type { Position } from "../cursor/value.js";
import type { SortColumn } from "../order/sort-column.js";
import { branchesOf, type Branch } from "../query/branches.js";
import { isRowAt, isTruncated } from "../query/key-predicates.js";
import type { Connection } from "../result/connection.js";
import { textOf } from "../order/order-by.js";
import { orderingOf } from "../order/ordering.js";
import { requestOf, reversed, type PageArguments } from "../query/page-arguments.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { keysOf, readPage } from "../result/read.js";
import { checkRowOrder } from "../result/row-order.js";
import { checkRows, fieldsOf, hasKeys } from "../result/rows.js";
import { checkKnexQuery } from "./knex-query.js";
import { fillPage } from "./range-queries.js";
import { queryChecked } from "./to-many.js";

/** The clauses of one query. Add each to your own query, and return its rows. */
export interface Clauses {
  /**
   * A predicate to add to your filter with AND. It is in parentheses, and is never empty. Put your
   * filter in parentheses too.
   */
  readonly where: string;
  /** The values of its placeholders. */
  readonly params: unknown[];
  /** What follows `ORDER BY`. The query must have no other order, and no offset. */
  readonly orderBy: string;
  /** Extra columns to select, from which cursors are built. They are removed from the result. */
  readonly keys: string;
  /** The same columns as expressions by name, for an ORM that takes them one by one. */
  readonly keysByName: Readonly<Record<string, string>>;
  /** The number of rows to request. */
  readonly limit: number;
}

/** Options for a keyset's `fetch`. */
export interface FetchOptions {
  /** Returns the `n`-th placeholder, counting from 1. By default each is `?`. */
  readonly placeholder?: ((n: number) => string) | undefined;
}

export async function fetchPage<Row>(
  config: KeysetConfig,
  pageArguments: PageArguments,
  run: (clauses: Clauses) => PromiseLike<readonly Row[]> | readonly Row[],
  options: FetchOptions = {},
): Promise<Connection<Row>> {
  checkOptions("fetch", options, ["placeholder"]);
  const { placeholder = () => "?" } = options;
  checkFunction("fetch", run);
  checkFunction("fetch: placeholder", placeholder);
  const { dialect, added } = config;
  const asked = requestOf(config, pageArguments);
  const columns = added.named.map(([name, value]) => [name, textOf(dialect, value)] as const);
  const keys = columns.map(([name, text]) => `${text} AS ${name}`).join(", ");
  const keysByName = Object.fromEntries(columns);

  async function rowsOf(branch: Branch, limit: number): Promise<readonly Row[]> {
    const params: unknown[] = [];
    const predicate = textOf(dialect, branch.where, (value) => placeholder(params.push(value)));
    const where = `(${predicate || "1 = 1"})`;
    const orderBy = textOf(dialect, branch.ordering);
    const query = run({ where, params, orderBy, keys, keysByName, limit });
    checkKnexQuery(query, orderBy);
    const rows = await query;
    checkRows("fetch", rows);
    checkClausesUsed(rows, limit);
    return rows;
  }

  /** Replaces a truncated time by the stored one, if the cursor's row still exists. */
  async function exact(
    position: Position | undefined,
    order: readonly SortColumn[],
  ): Promise<Position | undefined> {
    if (!position || !isTruncated(dialect, order, position)) return position;
    const where = isRowAt(dialect, order, position);
    const [row] = await rowsOf({ where, ordering: orderingOf(dialect, order) }, 1);
    return row ? { isRow: true, values: keysOf(config, fieldsOf(row)) } : position;
  }

  const { sortColumns, size } = asked;
  const from = await exact(asked.from, sortColumns);
  const request = { ...asked, from, to: await exact(asked.to, reversed(sortColumns)) };
  const branches = branchesOf(dialect, request, orderingOf(dialect, sortColumns));
  const rangeStarts = new Set<number>();
  const rows = await fillPage(size, branches, (branch, limit) => {
    rangeStarts.add(size + 1 - limit);
    return queryChecked((count) => rowsOf(branch, count), limit, sortColumns.length);
  });
  return readPage(config, request, rows, (keyValues) =>
    checkRowOrder(dialect, request, keyValues, rangeStarts),
  );
}

function checkClausesUsed(rows: readonly unknown[], limit: number): void {
  if (rows.length > limit) {
    throw createError(
      "INVALID_ARGUMENT",
      `fetch: the query returned more rows than its limit (${rows.length}, ${limit}); apply limit to the query`,
      { type: RangeError },
    );
  }
  if (rows.length > 0 && !hasKeys(rows[0] as object)) {
    throw createError(
      "INVALID_ARGUMENT",
      `fetch: the rows lack the columns for their cursors (${show(keyName(0))}); add keys to the columns that you select`,
    );
  }
}
