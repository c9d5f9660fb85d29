/**
 * The same order in SQL, with keyset pagination that loses no row.
 *
 * @module ord-sql
 */
export type { Connection, Edge, PageInfo } from "./connection.js";
export { CursorError } from "./cursor.js";
export type { Clauses, FetchOptions } from "./fetch.js";
export { keyset, type Keyset, type KeysetOptions, type PageQuery, type Query } from "./keyset.js";
export type { ColumnOptions, OrderByOptions } from "./options.js";
export { orderBy } from "./order-by.js";
export type { PageArguments } from "./page-arguments.js";
