import { show } from "@x/internal";
import type { OrdLike } from "@x/ord";
import {
  isOperationNodeSource,
  sql,
  type Kysely,
  type RawBuilder,
  type SelectQueryBuilder,
} from "kysely";
import { checkDatabase } from "../builder-arguments.js";
import { connectionOf, type Connection } from "../connection.js";
import { pagingOf, type Keyset } from "../keyset.js";
import type { OrderByOptions } from "../options.js";
import { orderingFor } from "../order-by.js";
import { requestOf, type PageArguments } from "../page-arguments.js";
import { render } from "../sql.js";
import { ROWS, statementOf } from "../statement.js";

const together = <Row>(parts: RawBuilder<unknown>[]): RawBuilder<Row> =>
  sql<Row>`${sql.join(parts, sql``)}`;

/** Kysely would send anything else to the database as a parameter. */
function checkQuery(caller: string, query: unknown): void {
  if (isOperationNodeSource(query)) return;
  throw new TypeError(
    `${caller}: expected a query (${show(query)}); pass db.selectFrom(table).selectAll(), not yet executed`,
  );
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
  const parts = render<RawBuilder<unknown>>(orderingFor(ord, options), {
    text: (text) => sql.raw(text),
    column: ({ column }) => sql.ref(column),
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
  const [paging, request] = [pagingOf(pages), requestOf(pageArguments)];
  const parts = render<RawBuilder<unknown>>(statementOf(paging, request), {
    text: (text) => sql.raw(text),
    column: ({ column }) => sql`${sql.raw(ROWS)}.${sql.id(column)}`,
    parameter: (value) => sql.val(value),
    // Kysely puts brackets round a query within another, which SQLite does not allow twice.
    source: () => sql`SELECT * FROM ${query} AS xquery`,
  });
  const { rows } = await together<Row>(parts).execute(db);
  return connectionOf(paging, request, rows);
}
