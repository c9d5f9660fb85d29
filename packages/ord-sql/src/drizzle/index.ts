/**
 * Ordering and keyset pagination for Drizzle queries.
 *
 * @module ord-sql/drizzle
 */
export { orderBy, page } from "./drizzle.js";
