// Knex appends to a query's order and keeps its offset. No row shows an offset, so this reads the SQL.

import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";

interface KnexQuery {
  toSQL(): { readonly sql: string };
}

const isKnexQuery = (query: unknown): query is KnexQuery =>
  isObject(query) && typeof query.whereRaw === "function" && typeof query.toSQL === "function";

/** Throws if `query` is Knex's, and has an offset or an order that comes before `orderBy`. */
export function checkKnexQuery(query: unknown, orderBy: string): void {
  if (!isKnexQuery(query)) return;
  const { sql } = query.toSQL();
  const hasOffset = / offset \?( for [^()]*)?$/.test(sql);
  if (!hasOffset && !sql.includes(`, ${orderBy} limit ?`)) return;
  const problem = `the query has ${hasOffset ? "an offset" : "an order"} of its own, so rows would be lost`;
  throw createError(
    "INVALID_ARGUMENT",
    `fetch: ${problem}; remove it, or select from the query as a subquery`,
  );
}
