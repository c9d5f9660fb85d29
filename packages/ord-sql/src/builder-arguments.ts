// A builder's `page` takes the database first, which is easy to leave out.
import { isObject, show } from "@x/internal";

/** Refuses a database that lacks the builder's `method`. */
export function checkDatabase(db: unknown, method: string): void {
  if (isObject(db) && typeof db[method] === "function") return;
  throw new TypeError(
    `page: expected a database or a transaction (${show(db)}); call page(db, query, pages, { first, after })`,
  );
}
