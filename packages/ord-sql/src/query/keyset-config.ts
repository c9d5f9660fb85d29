// The resolved configuration of a keyset, which the adapters read from it.

import { show } from "@x/internal/errors";
import { createError } from "../errors.js";
import type { AddedColumns } from "./added-columns.js";
import type { Dialect } from "../dialects/dialect.js";
import type { SortColumn } from "../order/sort-column.js";

export interface KeysetConfig {
  readonly dialect: Dialect;
  readonly sortColumns: readonly SortColumn[];
  /** The sort columns of the unique fields. */
  readonly unique: readonly SortColumn[];
  readonly added: AddedColumns;
  readonly fingerprint: string;
  readonly maxSize: number;
  readonly defaultSize: number | undefined;
}

/**
 * A registered symbol, because in CommonJS each subpath has its own copy of this module. Increment
 * its version when the structure of `KeysetConfig` or `Dialect` changes.
 */
export const KEYSET_CONFIG: unique symbol = /* @__PURE__ */ Symbol.for(
  "@x/ord-sql/keyset-config@4",
);

export function configOf(pages: unknown): KeysetConfig {
  const config = (pages as { [KEYSET_CONFIG]?: KeysetConfig } | undefined)?.[KEYSET_CONFIG];
  if (config) return config;
  throw createError(
    "INVALID_ARGUMENT",
    `page: expected a keyset (${show(pages)}); pass keyset(order, options), from the same version of this package`,
  );
}
