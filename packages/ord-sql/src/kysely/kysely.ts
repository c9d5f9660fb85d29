// The Kysely adapter: `orderBy`, and keyset pagination in one statement.

import { show } from "@x/internal/errors";
import type { OrdLike } from "@x/ord";
import {
  AliasNode,
  expressionBuilder,
  IdentifierNode,
  isOperationNodeSource,
  sql,
  type Kysely,
  type OperationNode,
  type RawBuilder,
  type SelectQueryBuilder,
} from "kysely";
import { createError } from "../errors.js";
import { checkDatabase } from "../executors/builder-arguments.js";
import type { Connection } from "../result/connection.js";
import { dialectNamed } from "../dialects/named.js";
import { pageStatementOf } from "../executors/one-statement.js";
import type { Keyset } from "../keyset.js";
import type { OrderByOptions } from "../order/options.js";
import { orderingFor, ownSqlOf } from "../order/order-by.js";
import type { PageArguments } from "../query/page-arguments.js";
import { configOf } from "../query/keyset-config.js";
import { render, type Sql } from "../dialects/sql.js";
import { ROWS } from "../query/statement.js";

type AnyQuery = SelectQueryBuilder<never, never, unknown>;

const concat = <Row>(fragments: RawBuilder<unknown>[]): RawBuilder<Row> =>
  sql<Row>`${sql.join(fragments, sql``)}`;

/** Kysely would send anything else to the database as a parameter. */
function checkQuery(caller: string, query: unknown): void {
  if (isOperationNodeSource(query)) return;
  throw createError(
    "INVALID_ARGUMENT",
    `${caller}: expected a query (${show(query)}); pass db.selectFrom(table).selectAll(), not yet executed`,
  );
}

/** Returns a column's SQL name after the query's plugins have transformed it. */
function transformedName(query: AnyQuery, name: string): string {
  const { selections } = query
    .clearSelect()
    .select(sql`1`.as(name))
    .toOperationNode();
  return ((selections![0]!.selection as AliasNode).alias as IdentifierNode).name;
}

/** Inside an ORDER BY expression, a name refers to the table's column and not to a select alias. */
function selectedAs(query: AnyQuery, name: string): OperationNode | undefined {
  const { selections = [], setOperations } = query.toOperationNode();
  const wanted = transformedName(query, name);
  const aliased = selections.map(({ selection }) => selection).filter((node) => AliasNode.is(node));
  const found = aliased.find(({ alias }) => IdentifierNode.is(alias) && alias.name === wanted);
  return setOperations ? undefined : found?.node;
}

/**
 * Returns the query ordered by `ord`, replacing any order that it had.
 *
 * Columns are named as in Kysely, so in a join one may be `"players.name"`.
 */
export function orderBy<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  ord: OrdLike<NoInfer<Row>>,
  options: OrderByOptions,
): SelectQueryBuilder<Database, Table, Row> {
  checkQuery("orderBy", query);
  const ordering = orderingFor(ord, options);
  const dialect = dialectNamed("orderBy", options.dialect);
  const fragments = render<RawBuilder<unknown>>(ordering, {
    text: (text) => sql.raw(text),
    column(sortColumn) {
      const own = ownSqlOf(sortColumn);
      if (own) return sql.raw(own);
      const isBare =
        sortColumn.kind !== "rank" &&
        !sortColumn.isBytewise &&
        !sortColumn.collation &&
        (sortColumn.missing === 0 || dialect.hasNullsClause);
      const node = isBare ? undefined : selectedAs(query, sortColumn.column);
      return node ? sql`(${{ toOperationNode: () => node }})` : sql.ref(sortColumn.column);
    },
  });
  return query.clearOrderBy().orderBy(concat(fragments));
}

/**
 * Runs `query` on `db` for one page. The query must select each sort key under its column's name.
 *
 * Pass a transaction as `db` to run it there. The plugins of `db` apply as usual.
 */
export async function page<Database, Table extends keyof Database, Row>(
  db: Pick<Kysely<Database>, "getExecutor">,
  query: SelectQueryBuilder<Database, Table, Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>> {
  checkDatabase(db, "getExecutor");
  checkQuery("page", query);
  const { statement, ordering, read } = pageStatementOf(configOf(pages), pageArguments);
  const rendered = (pieces: Sql, nameOf: (column: string) => string): RawBuilder<Row> =>
    concat(
      render<RawBuilder<unknown>>(pieces, {
        text: (text) => sql.raw(text),
        column: ({ column }) => sql`${sql.raw(ROWS)}.${sql.id(nameOf(column))}`,
        parameter: (value) => sql.val(value),
        // Kysely parenthesises a subquery, and SQLite does not allow double parentheses here.
        source: () => sql`SELECT * FROM ${query} AS xquery`,
      }),
    );
  const own = query as unknown as AnyQuery;
  if (!hasOwnRenamingPlugin(db, own)) {
    const { rows } = await rendered(statement, (column) => column).execute(db);
    return read(rows);
  }

  // Only the query can apply its own plugins to the rows, so it executes the statement instead of
  // itself.
  if ((db as { isTransaction?: boolean }).isTransaction) {
    throw createError(
      "INVALID_ARGUMENT",
      "page: the query has a plugin that the transaction lacks; pass trx.withPlugin(plugin) as db",
    );
  }
  const nameOf = (column: string): string => transformedName(own, column);
  const node = expressionBuilder<Record<never, never>, never>()
    .selectFrom(sql`(${rendered(statement, nameOf)})`.as(ROWS))
    .selectAll()
    .orderBy(rendered(ordering(), nameOf))
    .toOperationNode();
  const rows = await query
    .withPlugin({
      transformQuery: () => node,
      transformResult: ({ result }) => Promise.resolve(result),
    })
    .execute();
  return read(rows as Row[]);
}

/**
 * Returns whether the query has a plugin that changes names, such as `CamelCasePlugin`, and `db`
 * lacks it.
 */
function hasOwnRenamingPlugin(db: object, query: AnyQuery): boolean {
  const name = "twoWords";
  if (transformedName(query, name) === name || !("selectNoFrom" in db)) return false;
  return transformedName((db as Kysely<never>).selectNoFrom([]), name) === name;
}
