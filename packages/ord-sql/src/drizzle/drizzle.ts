// The Drizzle adapter: `orderBy`, and keyset pagination in one statement.

import type { OrdLike } from "@x/ord";
import { sql, type SQL, type SQLChunk } from "drizzle-orm";
import { createError } from "../errors.js";
import { checkDatabase } from "../executors/builder-arguments.js";
import { withNodes, type Connection } from "../result/connection.js";
import { pageStatementOf } from "../executors/one-statement.js";
import type { Keyset } from "../keyset.js";
import type { OrderByOptions } from "../order/options.js";
import { orderingFor, ownSqlOf } from "../order/order-by.js";
import type { PageArguments } from "../query/page-arguments.js";
import { configOf } from "../query/keyset-config.js";
import { render, type Sql } from "../dialects/sql.js";
import { ROWS } from "../query/statement.js";
import { isUnion } from "./internals.js";
import { decoderOf, leavesOf, leafIndexOf, rowBuilder, type Select } from "./selection.js";

/**
 * Orders the query by `ord`, mutating it as its own `orderBy` would.
 *
 * Fields are those of the query's rows, so in a join one may be `"players.name"`.
 *
 * @typeParam Query - a select that has no order yet
 */
export function orderBy<Query extends Select & Record<"orderBy", (order: never) => unknown>>(
  query: Query,
  ord: OrdLike<Query["_"]["result"][number]>,
  options: OrderByOptions,
): Query {
  const leaves = leavesOf("orderBy", query);
  const ordering = orderingFor(ord, options);
  if (isUnion(query)) checkOrderOfUnion(ordering, options);
  const chunks = render<SQLChunk>(ordering, {
    text: (text) => sql.raw(text),
    column(sortColumn) {
      const own = ownSqlOf(sortColumn);
      if (own) return sql.raw(own);
      const { value, alias } = leaves[leafIndexOf("orderBy", leaves, sortColumn)]!;
      // A union is ordered by its own column names. Drizzle removes the table from a bare column.
      if (isUnion(query)) return alias === undefined ? value : sql.identifier(alias);
      return sql`(${value})`;
    },
  });
  query.orderBy(sql.join(chunks) as never);
  return query;
}

/** Only MySQL can order a union by an expression. Every expression here has a parenthesis. */
function checkOrderOfUnion(ordering: Sql, { dialect }: OrderByOptions): void {
  if (
    dialect === "mysql" ||
    !ordering.some((piece) => typeof piece === "string" && piece.includes("("))
  ) {
    return;
  }
  const problem = "a union cannot be ordered by an expression, which this order needs";
  throw createError(
    "UNSUPPORTED_ORDER",
    `orderBy: ${problem}; select from it first, as in db.select().from(union.as("rows"))`,
  );
}

/** The subset of a Drizzle database or transaction that `page` uses. */
type Selecting = (fields: Record<string, SQL>) => {
  from: (source: SQL) => { orderBy: (order: SQL) => PromiseLike<Record<string, unknown>[]> };
};

/**
 * Runs `query` on `db` for one page, without mutating the query. It must select each sort key.
 *
 * Fields are those of the query's rows, so they need no `columns`. Pass a transaction as `db` to
 * run it there.
 */
export async function page<Row>(
  db: { select: (fields: never) => unknown },
  query: Select<Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>> {
  checkDatabase(db, "select");
  const leaves = leavesOf("page", query);
  // Two tables may have columns with the same name, so each is aliased.
  const names = leaves.map((_, index) => `xcolumn${index}`);
  const { statement, ordering, addedNames, read } = pageStatementOf(
    configOf(pages),
    pageArguments,
    names,
  );
  const rendered = (pieces: Sql): SQL =>
    sql.join(
      render<SQLChunk>(pieces, {
        text: (text) => sql.raw(text),
        column: (sortColumn) =>
          sql.raw(`${ROWS}.${names[leafIndexOf("page", leaves, sortColumn)]}`),
        parameter: (value) => sql`${value}`,
        source: () => query.getSQL(),
      }),
    );

  const fields: Record<string, SQL> = {};
  leaves.forEach(
    (leaf, index) => (fields[names[index]!] = sql.raw(names[index]!).mapWith(decoderOf(leaf))),
  );
  for (const name of addedNames()) fields[name] = sql.raw(name);
  const rows = await (db as { select: Selecting })
    .select(fields)
    .from(sql`(${rendered(statement)}) AS ${sql.raw(ROWS)}`)
    .orderBy(rendered(ordering()));

  const build = rowBuilder(query, leaves);
  const found = read(rows);
  return withNodes(
    found,
    found.nodes.map((node) => build((index) => node[names[index]!]) as Row),
  );
}
