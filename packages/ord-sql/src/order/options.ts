// The options that map an order's fields to database columns, and their validation.

import { show } from "@x/internal/errors";
import { checkOptions, createError, entriesOf } from "../errors.js";

/** How one field maps to the database. */
export interface ColumnOptions {
  /** The column's name, if it differs from the field's. */
  readonly name?: string | undefined;
  /**
   * The collation that agrees with the field's order, or `"column"` for the column's own order,
   * which also suits a uuid or an enum. The library cannot check that the two agree.
   */
  readonly collation?: string | undefined;
  /**
   * A qualified column or an expression, for `orderBy` and `fetch`. It is not escaped, so it must
   * never come from a client.
   */
  readonly sql?: string | undefined;
}

/** Options for {@link orderBy}. */
export interface OrderByOptions {
  /** The SQL dialect. For MariaDB, use `"mysql"`. */
  readonly dialect: "postgres" | "sqlite" | "mysql";
  /**
   * A column name or options for each field. A nested field uses its path, as in `"maker.country"`.
   */
  readonly columns?: Readonly<Record<string, string | ColumnOptions>> | undefined;
}

export function columnsOf(
  caller: string,
  { columns = {} }: OrderByOptions,
): Map<string, ColumnOptions> {
  const entries = entriesOf<string | ColumnOptions>(`${caller}: columns`, columns);
  return new Map(
    entries.map(([field, option]) => {
      const column = typeof option === "string" ? { name: option } : option;
      checkOptions(`${caller}: the column of ${show(field)}`, column, ["name", "collation", "sql"]);
      for (const name of [column.name, column.collation, column.sql]) {
        if (name !== undefined) checkName(caller, name);
      }
      return [field, column];
    }),
  );
}

/** No database accepts an empty name, or one that contains a NUL. */
export function checkName(caller: string, name: unknown): void {
  if (typeof name !== "string" || name === "" || name.includes("\0")) {
    throw createError(
      "INVALID_ARGUMENT",
      `${caller}: expected a name (${show(name)}); pass a non-empty string with no NUL`,
    );
  }
}

export const KEYSET_OPTIONS: readonly string[] = [
  "dialect",
  "unique",
  "columns",
  "maxSize",
  "defaultSize",
];
