// Keyset pagination through the user's own query, which receives the clauses for one index range at
// a time.
import { show } from "@x/internal/errors";
import { checkFunction, checkOptions, createError } from "../errors.js";
import { keyName } from "../query/added-columns.js";
import { branchesOf } from "../query/branches.js";
import type { Connection } from "../result/connection.js";
import { textOf } from "../order/order-by.js";
import { orderingOf } from "../order/ordering.js";
import { requestOf, type PageArguments } from "../query/page-arguments.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { readPage } from "../result/read.js";
import { checkRows, hasKeys } from "../result/rows.js";
import { fillPage } from "./range-queries.js";
import { queryChecked } from "./to-many.js";

/** The clauses of one query. Add each to your own query, and return its rows. */
export interface Clauses {
  /** A predicate to add to your filter with AND. It is in parentheses, and is never empty. */
  readonly where: string;
  /** The values of its placeholders. */
  readonly params: unknown[];
  /** What follows `ORDER BY`. */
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
  const request = requestOf(config, pageArguments);
  const columns = added.named.map(([name, value]) => [name, textOf(dialect, value)] as const);
  const keys = columns.map(([name, text]) => `${text} AS ${name}`).join(", ");
  const keysByName = Object.fromEntries(columns);

  const branches = branchesOf(dialect, request, orderingOf(dialect, request.sortColumns));
  const rows = await fillPage(request.size, branches, async (branch, limit) => {
    const params: unknown[] = [];
    const predicate = textOf(dialect, branch.where, (value) => placeholder(params.push(value)));
    const where = `(${predicate || "1 = 1"})`;
    const orderBy = textOf(dialect, branch.ordering);
    const query = async (count: number): Promise<readonly Row[]> => {
      const found = await run({
        where,
        params: [...params],
        orderBy,
        keys,
        keysByName,
        limit: count,
      });
      checkRows("fetch", found);
      checkClausesUsed(found, count);
      return found;
    };
    return queryChecked(query, limit, request.sortColumns.length);
  });
  return readPage(config, request, rows);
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
