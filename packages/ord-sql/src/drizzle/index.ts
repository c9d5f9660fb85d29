/**
 * Orders and pages a Drizzle query.
 *
 * @module ord-sql/drizzle
 */
export { orderBy, page } from "./drizzle.js";
