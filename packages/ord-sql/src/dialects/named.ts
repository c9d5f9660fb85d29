// Looks up a dialect by the name in the options.

import { show } from "@x/internal/errors";
import { createError } from "../errors.js";
import type { Dialect } from "./dialect.js";
import { mysql } from "./mysql/mysql.js";
import { postgres } from "./postgres/postgres.js";
import { sqlite } from "./sqlite/sqlite.js";

export function dialectNamed(caller: string, name: unknown): Dialect {
  const dialect = [postgres, sqlite, mysql].find((known) => known.name === name);
  if (dialect) return dialect;
  throw createError(
    "INVALID_ARGUMENT",
    `${caller}: unknown dialect (${show(name)}); use "postgres", "sqlite" or "mysql"`,
    { type: RangeError },
  );
}
