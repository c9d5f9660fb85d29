/**
 * Orders and pages a Kysely query.
 *
 * @module ord-sql/kysely
 */
export { orderBy, page } from "./kysely.js";
