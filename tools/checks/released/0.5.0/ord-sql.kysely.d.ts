import { OrdLike } from "@x/ord";
import { SelectQueryBuilder, Kysely } from "kysely";
import { OrderByOptions, Keyset, PageArguments, Connection } from "@x/ord-sql";
declare function orderBy<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  ord: OrdLike<NoInfer<Row>>,
  options: OrderByOptions,
): SelectQueryBuilder<Database, Table, Row>;
declare function page<Database, Table extends keyof Database, Row>(
  db: Pick<Kysely<Database>, "getExecutor">,
  query: SelectQueryBuilder<Database, Table, Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>>;
export { orderBy, page };
