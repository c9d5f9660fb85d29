// Validates the first argument of a query builder's `page`, the database, which is easy to omit.
import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";

/** Throws for a database that lacks the builder's `method`. */
export function checkDatabase(db: unknown, method: string): void {
  if (isObject(db) && typeof db[method] === "function") return;
  throw createError(
    "INVALID_ARGUMENT",
    `page: expected a database or a transaction (${show(db)}); call page(db, query, pages, { first, after })`,
  );
}
