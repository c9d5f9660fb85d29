import { OrdLike } from "@x/ord";
interface PageArguments {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
}
interface Edge<Row> {
  readonly node: Row;
  readonly cursor: string;
}
interface PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly startCursor: string | null;
  readonly endCursor: string | null;
}
interface Connection<Row> {
  readonly nodes: Row[];
  readonly edges: Edge<Row>[];
  readonly pageInfo: PageInfo;
}
declare class CursorError extends RangeError {
  readonly name = "CursorError";
  static [Symbol.hasInstance](value: unknown): boolean;
}
interface ColumnOptions {
  readonly name?: string | undefined;
  readonly collation?: string | undefined;
}
interface OrderByOptions {
  readonly dialect: "postgres" | "sqlite" | "mysql";
  readonly columns?: Readonly<Record<string, string | ColumnOptions>> | undefined;
}
interface KeysetOptions extends OrderByOptions {
  readonly unique: string | readonly string[];
}
interface Query {
  readonly sql: string;
  readonly params?: readonly unknown[] | undefined;
}
interface PageQuery {
  readonly sql: string;
  readonly params: unknown[];
  readonly read: <Row>(rows: readonly Row[]) => Connection<Row>;
}
interface Keyset {
  readonly page: (query: Query, pageArguments: PageArguments) => PageQuery;
  readonly createIndex: (table: string) => string;
}
declare function keyset(ord: OrdLike<never>, options: KeysetOptions): Keyset;
declare function orderBy(ord: OrdLike<never>, options: OrderByOptions): string;
export {
  type ColumnOptions,
  type Connection,
  CursorError,
  type Edge,
  type Keyset,
  type KeysetOptions,
  type OrderByOptions,
  type PageArguments,
  type PageInfo,
  type PageQuery,
  type Query,
  keyset,
  orderBy,
};
