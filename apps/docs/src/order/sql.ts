// Writes the playground's order as SQL, for a table that stores each value in a column of its type.

import { orderBy } from "@x/ord-sql";
import type { ColumnType } from "../table/column.js";
import { orderOf, type Key } from "./keys.js";

export const DIALECTS = { postgres: "PostgreSQL", sqlite: "SQLite" };

export type Dialect = keyof typeof DIALECTS;

/** How to store the types that the page converts from text. */
const STORAGE: Partial<Record<ColumnType, Record<Dialect, string>>> = {
  number: { postgres: "double precision", sqlite: "REAL" },
  decimalLike: { postgres: "numeric", sqlite: "INTEGER, in its smallest unit" },
  exactInstant: { postgres: "timestamptz", sqlite: "INTEGER, in milliseconds since 1970" },
  date: { postgres: "timestamptz", sqlite: "INTEGER, in milliseconds since 1970" },
  timeOfDay: { postgres: "time", sqlite: "INTEGER, in milliseconds since midnight" },
  boolean: { postgres: "boolean", sqlite: "INTEGER, as 0 or 1" },
};

function itemOf(key: Key, dialect: Dialect): string {
  const instance = dialect === "sqlite" && STORAGE[key.instance] ? "number" : key.instance;
  // English uses the root collation, which every build of PostgreSQL with ICU has.
  const column =
    instance === 'collated("en")' && dialect === "postgres" ? { collation: "und-x-icu" } : {};
  return orderBy(orderOf([{ ...key, instance }]), { dialect, columns: { [key.field]: column } });
}

/** Throws if the order has no SQL. */
export function sqlOf(keys: readonly Key[], dialect: Dialect): string {
  const notes = keys.flatMap(({ field, instance, conversion }) => {
    const storage = conversion && STORAGE[instance]?.[dialect];
    return storage
      ? `-- Store ${JSON.stringify(field)} as ${storage}. As text, it would sort differently.\n`
      : [];
  });
  return `${notes.join("")}ORDER BY\n  ${keys.map((key) => itemOf(key, dialect)).join(",\n  ")}`;
}
