// Cursor values that come from JavaScript, through `cursorAt`, `cursorFor` or an ORM. Their column type is
// unknown.
import { addLocation, show } from "@x/internal/errors";
import { numericKeyOf } from "@x/internal/plan";
import { isBytes, isObject, timeOf } from "@x/internal/values";
import { checkingArgument, createError } from "../errors.js";
import { REJECTED_RANK, type SortColumn } from "../order/sort-column.js";
import { NUMERAL, type Position, type Value } from "./value.js";

const JS_TYPES = ["number", "bigint", "decimal", "boolean", "string", "date", "bytes"] as const;

export interface JsValue extends Value {
  readonly type: (typeof JS_TYPES)[number];
}

export function isJsValue(value: Value): value is JsValue {
  return (JS_TYPES as readonly string[]).includes(value.type);
}

/** Tags a value with its JavaScript type. Any other object is assumed to be a decimal number. */
export function toJsValue(value: unknown): JsValue {
  const type = typeof value;
  if (type === "number" || type === "bigint" || type === "boolean" || type === "string") {
    return { type, text: String(value) };
  }
  if (isBytes(value)) {
    return {
      type: "bytes",
      text: Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join(""),
    };
  }
  const time = timeOf(value);
  return time === undefined
    ? { type: "decimal", text: String(value) }
    : { type: "date", text: new Date(time).toJSON() };
}

/** Reads a field by its path, from a nested row or from a property whose name has the dots. */
export function fieldOf(row: unknown, field: string): unknown {
  if (isObject(row) && field in row) return row[field];
  return field.split(".").reduce((value, name) => (isObject(value) ? value[name] : value), row);
}

/** Returns the position just before the rows whose leading fields have these values. */
export function positionAt(sortColumns: readonly SortColumn[], fields: unknown): Position {
  const names = sortColumns.map(({ field }) => field);
  const keyValues = isObject(fields) ? names.map((name) => fieldOf(fields, name)) : [];
  const count = keyValues.includes(undefined) ? keyValues.indexOf(undefined) : keyValues.length;
  const isUsed = (name: string): boolean =>
    names.slice(0, count).some((field) => field === name || field.startsWith(`${name}.`));
  if (count === 0 || !Object.keys(fields as object).every(isUsed)) {
    const found = isObject(fields) ? Object.keys(fields).join(", ") : show(fields);
    throw createError(
      "INVALID_ARGUMENT",
      `cursorAt: expected the order's leading fields (${found}); pass one or more of ${names.join(", ")}, starting from the first`,
    );
  }
  const values = sortColumns
    .slice(0, count)
    .map((sortColumn, k) => locatedValueAt(sortColumn, keyValues[k]));
  return { isRow: false, values };
}

/** Returns the position of a row, whose keys may be under their fields' or their columns' names. */
export function positionOfRow(sortColumns: readonly SortColumn[], row: unknown): Position {
  const values = sortColumns.map((sortColumn) => {
    const names = isObject(row) ? [sortColumn.field, sortColumn.column] : [];
    const keyValue = names.map((name) => fieldOf(row, name)).find((found) => found !== undefined);
    if (keyValue !== undefined) return locatedValueAt(sortColumn, keyValue);
    throw createError(
      "INVALID_ARGUMENT",
      `cursorFor: the row lacks a sort key (${show(sortColumn.field)}); pass a row that has every field of the order`,
    );
  });
  return { isRow: true, values };
}

function locatedValueAt(sortColumn: SortColumn, keyValue: unknown): JsValue | null {
  try {
    return checkingArgument(() => valueAt(sortColumn, keyValue));
  } catch (error) {
    throw error instanceof Error ? addLocation(error, sortColumn.field.split(".")) : error;
  }
}

function valueAt({ kind, key, ranking, missing }: SortColumn, keyValue: unknown): JsValue | null {
  if (keyValue === null && missing !== 0) return null;
  if (keyValue === null && kind === "rank" && ranking!.ofNull !== REJECTED_RANK) {
    return toJsValue(ranking!.ofNull);
  }
  // A time that is stored as text or as a number is passed in its stored form.
  if (kind === "time" && (typeof keyValue === "string" || typeof keyValue === "number")) {
    return toJsValue(keyValue);
  }
  // Prisma returns a time of day as a Date.
  if (kind === "clock" && Number.isFinite(timeOf(keyValue))) return toJsValue(keyValue);
  key.compare(keyValue, keyValue);
  const { type } = key;
  const number =
    kind === "rank" || kind === "time" || kind === "clock"
      ? numericKeyOf(type)!.toNumber(keyValue)!
      : 0;
  if (type.name === "timeOfDay") return toJsValue(type.toText(number));
  if (type.name === "decimal") {
    return {
      type: "decimal",
      text: NUMERAL.test(String(keyValue)) ? String(keyValue) : type.toText(keyValue),
    };
  }
  if (kind === "time" && !Number.isFinite(number)) {
    throw createError(
      "INVALID_ARGUMENT",
      `cursorAt: not a valid date (${show(keyValue)}); pass a valid, finite date`,
      { type: RangeError },
    );
  }
  return toJsValue(
    kind === "rank" ? number : kind === "time" ? new Date(Math.floor(number)) : keyValue,
  );
}
