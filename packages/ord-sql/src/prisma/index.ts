/**
 * Ordering and keyset pagination for Prisma's `findMany`.
 *
 * @module ord-sql/prisma
 */
export { orderBy } from "./order-by.js";
export { page } from "./page.js";
