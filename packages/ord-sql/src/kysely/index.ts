/**
 * Ordering and keyset pagination for Kysely queries.
 *
 * @module ord-sql/kysely
 */
export { orderBy, page } from "./kysely.js";
