// The Kysely adapter: `orderBy`, and keyset pagination in one statement.

import { show } from "@x/internal/errors";
import type { OrdLike } from "@x/ord";
import {
  AliasNode,
  IdentifierNode,
  isOperationNodeSource,
  sql,
  type Kysely,
  type KyselyPlugin,
  type OperationNode,
  type QueryId,
  type RawBuilder,
  type SelectQueryBuilder,
  type UnknownRow,
} from "kysely";
import { createError } from "../errors.js";
import { checkDatabase } from "../executors/builder-arguments.js";
import { withNodes, type Connection } from "../result/connection.js";
import { dialectNamed } from "../dialects/named.js";
import { pageStatementOf } from "../executors/one-statement.js";
import type { Keyset } from "../keyset.js";
import type { OrderByOptions } from "../order/options.js";
import { orderingFor, ownSqlOf } from "../order/order-by.js";
import type { PageArguments } from "../query/page-arguments.js";
import { configOf } from "../query/keyset-config.js";
import { render } from "../dialects/sql.js";
import { ROWS } from "../query/statement.js";
import { execute, partsOf } from "./internals.js";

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
 * Pass a transaction as `db` to run it there. The plugins of the query apply, and then any others of
 * `db`.
 */
export async function page<Database, Table extends keyof Database, Row>(
  db: Pick<Kysely<Database>, "getExecutor">,
  query: SelectQueryBuilder<Database, Table, Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>> {
  checkDatabase(db, "getExecutor");
  checkQuery("page", query);
  const config = configOf(pages);
  const { statement, read } = pageStatementOf(config, pageArguments);
  const { executor, node, queryId } = partsOf(query, db);
  const others = db.getExecutor().plugins.filter((plugin) => !executor.plugins.includes(plugin));
  const own = others.reduce(
    (built, plugin) => built.withPlugin(plugin),
    query as unknown as AnyQuery,
  );
  const names = new Map(
    config.sortColumns.map(({ column }) => [column, transformedName(own, column)]),
  );
  // This is the last transformation, since a plugin may remember it for the result.
  const source = executor.withPlugins(others).transformQuery(node, queryId);

  const fragments = render<RawBuilder<unknown>>(statement, {
    text: (text) => sql.raw(text),
    column: ({ column }) => sql`${sql.raw(ROWS)}.${sql.id(names.get(column)!)}`,
    parameter: (value) => sql.val(value),
    // Kysely parenthesises a subquery, and SQLite does not allow double parentheses here.
    source: () => sql`SELECT * FROM ${{ toOperationNode: () => source }} AS xquery`,
  });
  const found = read(await execute(db, concat(fragments).toOperationNode(), queryId));
  return withNodes(
    found,
    await transformRows<Row>(found.nodes, [...executor.plugins, ...others], queryId),
  );
}

/** The plugins see only the user's own columns, and cannot change a cursor. */
async function transformRows<Row>(
  rows: UnknownRow[],
  plugins: readonly KyselyPlugin[],
  queryId: QueryId,
): Promise<Row[]> {
  let result = { rows: [...rows] };
  for (const plugin of plugins) result = await plugin.transformResult({ result, queryId });
  if (result.rows.length === rows.length) return result.rows as Row[];
  throw createError(
    "INCONSISTENT_PAGE",
    `page: a plugin changed the number of rows (${rows.length}, ${result.rows.length}); filter them in the query`,
  );
}
