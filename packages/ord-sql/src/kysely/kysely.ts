import { show } from "@x/internal";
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
import { checkDatabase } from "../builder-arguments.js";
import type { Connection } from "../connection.js";
import { dialectNamed } from "../dialects/named.js";
import type { Keyset } from "../keyset.js";
import type { OrderByOptions } from "../options.js";
import { orderingFor, ownSqlOf } from "../order-by.js";
import { orderingOf } from "../ordering.js";
import { requestOf, type PageArguments } from "../page-arguments.js";
import { pagingOf } from "../paging.js";
import { readPage } from "../read.js";
import { render, type Sql } from "../sql.js";
import { ROWS, statementOf } from "../statement.js";

type AnyQuery = SelectQueryBuilder<never, never, unknown>;

const together = <Row>(parts: RawBuilder<unknown>[]): RawBuilder<Row> =>
  sql<Row>`${sql.join(parts, sql``)}`;

/** Kysely would send anything else to the database as a parameter. */
function checkQuery(caller: string, query: unknown): void {
  if (isOperationNodeSource(query)) return;
  throw new TypeError(
    `${caller}: expected a query (${show(query)}); pass db.selectFrom(table).selectAll(), not yet executed`,
  );
}

/** A column's name as the plugins of a query spell it in SQL. */
function spelt(query: AnyQuery, name: string): string {
  const { selections } = query
    .clearSelect()
    .select(sql`1`.as(name))
    .toOperationNode();
  return ((selections![0]!.selection as AliasNode).alias as IdentifierNode).name;
}

/** Within an expression of an ORDER BY, a name is the table's column and not what is selected under it. */
function selectedAs(query: AnyQuery, name: string): OperationNode | undefined {
  const { selections = [], setOperations } = query.toOperationNode();
  const wanted = spelt(query, name);
  const aliased = selections.map(({ selection }) => selection).filter((node) => AliasNode.is(node));
  const found = aliased.find(({ alias }) => IdentifierNode.is(alias) && alias.name === wanted);
  return setOperations ? undefined : found?.node;
}

/**
 * The query in the order `ord`, in place of any order that it had.
 *
 * A column is named as Kysely names one, so in a join it may be `"players.name"`.
 */
export function orderBy<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  ord: OrdLike<NoInfer<Row>>,
  options: OrderByOptions,
): SelectQueryBuilder<Database, Table, Row> {
  checkQuery("orderBy", query);
  const ordering = orderingFor(ord, options);
  const dialect = dialectNamed("orderBy", options.dialect);
  const parts = render<RawBuilder<unknown>>(ordering, {
    text: (text) => sql.raw(text),
    column(term) {
      const own = ownSqlOf(term);
      if (own) return sql.raw(own);
      const isBare =
        term.kind !== "rank" &&
        !term.isBytewise &&
        !term.collation &&
        (term.missing === 0 || dialect.hasNullsClause);
      const node = isBare ? undefined : selectedAs(query, term.column);
      return node ? sql`(${{ toOperationNode: () => node }})` : sql.ref(term.column);
    },
  });
  return query.clearOrderBy().orderBy(together(parts));
}

/**
 * Runs `query` on `db` for one page. The query must select each sort key under its column's name.
 *
 * Pass a transaction as `db` to run it there. The plugins of `db` apply as they always do.
 */
export async function page<Database, Table extends keyof Database, Row>(
  db: Pick<Kysely<Database>, "getExecutor">,
  query: SelectQueryBuilder<Database, Table, Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>> {
  checkDatabase(db, "getExecutor");
  checkQuery("page", query);
  const paging = pagingOf(pages);
  const request = requestOf(paging, pageArguments);
  const rendered = (pieces: Sql, nameOf: (column: string) => string): RawBuilder<Row> =>
    together(
      render<RawBuilder<unknown>>(pieces, {
        text: (text) => sql.raw(text),
        column: ({ column }) => sql`${sql.raw(ROWS)}.${sql.id(nameOf(column))}`,
        parameter: (value) => sql.val(value),
        // Kysely puts brackets round a query within another, which SQLite does not allow twice.
        source: () => sql`SELECT * FROM ${query} AS xquery`,
      }),
    );
  const statement = statementOf(paging, request);
  const own = query as unknown as AnyQuery;
  if (!renamesAlone(db, own)) {
    const { rows } = await rendered(statement, (column) => column).execute(db);
    return readPage(paging, request, rows);
  }

  // Only the query itself can apply its own plugins to the rows, so it runs the statement in its place.
  if ((db as { isTransaction?: boolean }).isTransaction) {
    throw new TypeError(
      "page: the query has a plugin that the transaction lacks; pass trx.withPlugin(plugin) as db",
    );
  }
  const nameOf = (column: string): string => spelt(own, column);
  const node = expressionBuilder<Record<never, never>, never>()
    .selectFrom(sql`(${rendered(statement, nameOf)})`.as(ROWS))
    .selectAll()
    .orderBy(rendered(orderingOf(paging.dialect, request.terms), nameOf))
    .toOperationNode();
  const rows = await query
    .withPlugin({
      transformQuery: () => node,
      transformResult: ({ result }) => Promise.resolve(result),
    })
    .execute();
  return readPage(paging, request, rows as Row[]);
}

/** Whether a query has a plugin that changes names, such as `CamelCasePlugin`, and `db` has not. */
function renamesAlone(db: object, query: AnyQuery): boolean {
  const name = "twoWords";
  if (spelt(query, name) === name || !("selectNoFrom" in db)) return false;
  return spelt((db as Kysely<never>).selectNoFrom([]), name) === name;
}
