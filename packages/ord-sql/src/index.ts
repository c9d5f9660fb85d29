/**
 * The same order in SQL, with keyset pagination that checks each page.
 *
 * @module ord-sql
 */
export type { Connection, Edge, PageInfo } from "./result/connection.js";
export { CursorError } from "./cursor/cursor.js";
export type { Clauses, FetchOptions } from "./executors/fetch.js";
export type { IterateOptions } from "./executors/iterate.js";
export type { KeysetOptions } from "./keyset-options.js";
export { keyset, type Keyset, type PageQuery, type Query } from "./keyset.js";
export type { ColumnOptions, OrderByOptions } from "./order/options.js";
export { orderBy } from "./order/order-by.js";
export type { PageArguments } from "./query/page-arguments.js";
