import { OrdLike } from "@x/ord";
import { OrderByOptions, Keyset, PageArguments, Connection } from "@x/ord-sql";
import { SQL } from "drizzle-orm";
interface Select<Row = unknown> {
  readonly _: {
    readonly result: readonly Row[];
    readonly selectedFields: unknown;
  };
  getSQL(): SQL;
}
declare function orderBy<Query extends Select & Record<"orderBy", (order: never) => unknown>>(
  query: Query,
  ord: OrdLike<Query["_"]["result"][number]>,
  options: OrderByOptions,
): Query;
declare function page<Row>(
  db: {
    select: (fields: never) => unknown;
  },
  query: Select<Row>,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Row>>;
export { orderBy, page };
