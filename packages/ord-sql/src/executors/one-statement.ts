// The executor for SQL, Kysely and Drizzle: one statement that wraps the user's query.

import type { Sql } from "../dialects/sql.js";
import { orderingOf } from "../order/ordering.js";
import { RANK } from "../query/added-columns.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { requestOf, type PageArguments } from "../query/page-arguments.js";
import { needsRank, statementOf } from "../query/statement.js";
import type { Connection } from "../result/connection.js";
import { readPage } from "../result/read.js";

/** One page, for an adapter to render, run and read. */
export interface PageStatement {
  readonly statement: Sql;
  /** The order of its rows, for an adapter that must select from it again. */
  readonly ordering: () => Sql;
  /** The columns that it selects besides the user's. */
  readonly addedNames: () => string[];
  readonly read: <Row>(rows: readonly Row[]) => Connection<Row>;
}

/** `renames` alias the user's columns. */
export function pageStatementOf(
  config: KeysetConfig,
  pageArguments: PageArguments,
  renames?: readonly string[],
): PageStatement {
  const request = requestOf(config, pageArguments);
  return {
    statement: statementOf(config, request, renames),
    ordering: () => orderingOf(config.dialect, request.sortColumns),
    addedNames: () => [
      ...config.added.named.map(([name]) => name),
      ...(needsRank(config) ? [RANK] : []),
    ],
    read: (rows) => readPage(config, request, rows),
  };
}
