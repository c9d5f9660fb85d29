// Validates the rows that drivers and ORMs return, and removes the added columns from them.
import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";
import { keyName } from "../query/added-columns.js";

export type Fields = Record<string, unknown>;

export function checkRows(caller: string, rows: unknown): void {
  if (Array.isArray(rows) && rows.every((row) => isObject(row) && !Array.isArray(row))) return;
  throw createError(
    "INVALID_ARGUMENT",
    `${caller}: expected an array of rows as objects (${show(rows)}); pass the result's rows`,
  );
}

/** A Sequelize model keeps its columns in `dataValues`. */
export function fieldsOf(row: Fields): Fields {
  return isObject(row.dataValues) && !(keyName(0) in row) ? row.dataValues : row;
}

export function hasKeys(row: object): boolean {
  return keyName(0) in fieldsOf(row as Fields);
}

/** A plain row is copied. An ORM's entity must keep its identity, so it is mutated. */
export function without(row: Fields, names: ReadonlySet<string>): Fields {
  const prototype = Object.getPrototypeOf(row) as object | null;
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // Assigning to "__proto__" would not create a field.
  if (isPlain && !Object.hasOwn(row, "__proto__")) {
    const copy: Fields = {};
    for (const name of Object.keys(row)) if (!names.has(name)) copy[name] = row[name];
    return copy;
  }
  const node = isPlain ? { ...row } : row;
  const fields = fieldsOf(node);
  for (const name of names) delete fields[name];
  return node;
}
