import { checkOptions, entriesOf, show } from "@x/internal";

/** How one field is found in the database. */
export interface ColumnOptions {
  /** The column's name, if it is not the field's. */
  readonly name?: string | undefined;
  /**
   * The collation that agrees with the field's order, or `"column"` for the column's own order,
   * which also suits a uuid or an enum. It is your word that the two agree.
   */
  readonly collation?: string | undefined;
  /**
   * A qualified column or an expression, for `orderBy` and `fetch`. It is written as it is, so it
   * must never come from a client.
   */
  readonly sql?: string | undefined;
}

/** Options for {@link orderBy}. */
export interface OrderByOptions {
  /** Whose SQL to write. For MariaDB, use `"mysql"`. */
  readonly dialect: "postgres" | "sqlite" | "mysql";
  /** By field, a column's name or more. A nested field goes by its path, as in `"maker.country"`. */
  readonly columns?: Readonly<Record<string, string | ColumnOptions>> | undefined;
}

export function columnsOf(
  caller: string,
  { columns = {} }: OrderByOptions,
): Map<string, ColumnOptions> {
  const entries = entriesOf<string | ColumnOptions>(`${caller}: columns`, columns);
  return new Map(
    entries.map(([field, given]) => {
      const column = typeof given === "string" ? { name: given } : given;
      checkOptions(`${caller}: the column of ${show(field)}`, column, ["name", "collation", "sql"]);
      for (const name of [column.name, column.collation, column.sql]) {
        if (name !== undefined) checkName(caller, name);
      }
      return [field, column];
    }),
  );
}

/** No database takes an empty name, or one with a NUL in it. */
export function checkName(caller: string, name: unknown): void {
  if (typeof name !== "string" || name === "" || name.includes("\0")) {
    throw new TypeError(`${caller}: expected a name (${show(name)}); pass text that is not empty`);
  }
}

export const KEYSET_OPTIONS: readonly string[] = ["dialect", "unique", "columns", "maxSize"];
