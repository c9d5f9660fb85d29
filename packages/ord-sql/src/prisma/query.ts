// Validates the user's `findMany` arguments, and reads the sort keys of the rows that it returns.

import { show } from "@x/internal/errors";
import { isObject, isRecord } from "@x/internal/values";
import { createError } from "../errors.js";
import { fieldOf, toJsValue } from "../cursor/js-value.js";
import type { Position } from "../cursor/value.js";
import type { SortColumn } from "../order/sort-column.js";
import { checkValue } from "../result/checks.js";
import { argumentOf, type Filter } from "./filters.js";
import { isAbsent } from "./internals.js";

export type Query = Readonly<Record<string, unknown>>;

const RESERVED = ["orderBy", "take", "skip", "cursor", "distinct"];

/** Returns the arguments without those that are absent. */
export function checkedQuery(query: unknown, sortColumns: readonly SortColumn[]): Query {
  if (!isRecord(query)) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: expected the arguments of findMany (${show(query)}); pass { where }, or {}`,
    );
  }
  const present = Object.fromEntries(Object.entries(query).filter(([, value]) => !isAbsent(value)));
  const reserved = RESERVED.find((name) => name in present);
  if (reserved) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: the query has an argument that pagination controls (${show(reserved)}); remove it`,
    );
  }
  if ("where" in present && !isRecord(present.where)) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: expected a filter (${show(present.where)}); pass an object as where, or omit it`,
    );
  }
  const unselected = sortColumns.find(({ field }) => !selects(present, field.split(".")));
  if (unselected) throwUnselected(unselected);
  return present;
}

/**
 * Appends filters to the query's `AND`. Its own conditions stay at the top level, where extensions read
 * them and where an empty `OR` matches no row.
 */
export function withFilters(query: Query, filters: readonly Filter[]): Query {
  const where = (query.where ?? {}) as Query;
  const own = isAbsent(where.AND) ? [] : [where.AND].flat();
  return { ...query, where: { ...where, AND: [...own, ...filters] } };
}

function selects(query: unknown, [name, ...rest]: string[]): boolean {
  const { select, include, omit } = (isObject(query) ? query : {}) as Record<
    string,
    Record<string, unknown> | undefined
  >;
  if (rest.length === 0) return select ? Boolean(select[name!]) : omit?.[name!] !== true;
  const inner = (select ?? include)?.[name!];
  return Boolean(inner) && selects(inner, rest);
}

function throwUnselected({ field }: SortColumn): never {
  throw createError(
    "INVALID_ARGUMENT",
    `page: the query does not select the sort key (${show(field)}); add it to select or include`,
  );
}

export function keysOf(sortColumns: readonly SortColumn[], row: unknown): Position["values"] {
  return sortColumns.map((sortColumn) => {
    const keyValue = fieldOf(row, sortColumn.field);
    if (keyValue === undefined) throwUnselected(sortColumn);
    const value = checkValue(sortColumn, keyValue === null ? null : toJsValue(keyValue));
    if (!value || argumentOf(sortColumn, value) !== undefined) return value;
    const problem = `${show(sortColumn.field)} has a value that Prisma cannot paginate as ${sortColumn.key.type.name} (${show(keyValue)})`;
    throw createError("UNSUPPORTED_COLUMN", `page: ${problem}; use another order for the field`);
  });
}
