// Everything that the adapter reads from Drizzle's internal fields. It throws if a version of Drizzle
// is not as expected.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import type { DriverValueDecoder, SQL, Subquery } from "drizzle-orm";
import { createError } from "../errors.js";

function internal<Value>(
  owner: unknown,
  name: string,
  isValid: (value: unknown) => boolean,
): Value {
  const value = isObject(owner) ? owner[name] : undefined;
  if (isValid(value)) return value as Value;
  throw createError(
    "INVALID_ARGUMENT",
    `page: Drizzle's query lacks an expected field (${show(name)}); use a version in this package's peer range`,
  );
}

const configOf = (query: object): object => internal(query, "config", isObject);

/** Returns whether a value is a query that has not been run. */
export function isSelect(query: unknown): boolean {
  return isObject(query) && isObject(query._) && "selectedFields" in query._;
}

/** A join changes what `select()` selects, and only the configuration reflects that. */
export function selectedFieldsOf(query: object): object {
  return internal(configOf(query), "fields", isObject);
}

export function isUnion(query: object): boolean {
  return internal<unknown[]>(configOf(query), "setOperators", Array.isArray).length > 0;
}

/** Returns whether a table is on the outer side of a join. */
export function isOuterJoined(query: object, table: string): boolean {
  return internal<Record<string, boolean>>(query, "joinsNotNullableMap", isObject)[table] === false;
}

/** Returns whether a subquery computed the value, so that only its alias refers to it. */
export function isFromSubquery(value: SQL.Aliased): boolean {
  return internal(value, "isSelectionField", (flag) => typeof flag === "boolean");
}

export function decoderOfSql(value: SQL): DriverValueDecoder<unknown, unknown> {
  return internal(value, "decoder", isObject);
}

export function partsOf(subquery: Subquery): { select: SQL; fields: object; alias: string } {
  return {
    select: internal(subquery._, "sql", isObject),
    fields: internal(subquery._, "selectedFields", isObject),
    alias: internal(subquery._, "alias", (alias) => typeof alias === "string"),
  };
}
