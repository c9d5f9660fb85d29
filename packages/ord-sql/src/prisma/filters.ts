// Translates the index ranges after a cursor to Prisma `where` filters.
import { throwInvalidCursor } from "../cursor/cursor.js";
import { isJsValue, type JsValue } from "../cursor/js-value.js";
import type { IndexRange } from "../query/index-ranges.js";
import { laterIn, type SortColumn } from "../order/sort-column.js";
import {
  bytesFrom,
  CLOCK,
  HEXADECIMAL,
  NUMERAL,
  type Position,
  type Value,
} from "../cursor/value.js";

export type Filter = object;

/** What the schema declares about a sort field. */
export interface Field {
  /** Its Prisma type, if that is known. */
  readonly type: string | undefined;
  readonly isOptional: boolean;
  /** The filters for the rows in which it, or a relation on its path, is null. */
  readonly nulls: readonly Filter[];
}

export type Fields = ReadonlyMap<string, Field>;

/** `{ a: { b: inner } }` for the field `a.b`. */
export function nested(field: string, inner: unknown): object {
  return field.split(".").reduceRight((value, name) => ({ [name]: value }), inner) as object;
}

const COMPATIBLE_TYPES: Readonly<Record<SortColumn["kind"], readonly JsValue["type"][]>> = {
  number: ["number", "bigint", "decimal"],
  boolean: ["boolean"],
  time: ["date", "string", "number", "bigint"],
  clock: ["date", "string"],
  bytes: ["bytes"],
  text: ["string"],
  rank: [],
};

export function fitsInPrisma({ kind }: SortColumn, value: Value): boolean {
  return isJsValue(value) && COMPATIBLE_TYPES[kind].includes(value.type);
}

function parsed({ type, text }: JsValue): unknown {
  switch (type) {
    case "string":
      return text.includes("\0") ? undefined : text;
    case "decimal":
      return NUMERAL.test(text) ? text : undefined;
    case "number":
      // Prisma sends a huge number with 16 digits, and the very largest then overflow.
      return NUMERAL.test(text) && Number.isFinite(Number(Number(text).toPrecision(16)))
        ? Number(text)
        : undefined;
    case "bigint":
      return /^-?\d{1,20}$/.test(text) ? BigInt(text) : undefined;
    case "boolean":
      return /^(true|false)$/.test(text) ? text === "true" : undefined;
    case "date":
      return new Date(text).toJSON() === text ? new Date(text) : undefined;
    case "bytes":
      return HEXADECIMAL.test(text) ? bytesFrom(text) : undefined;
  }
}

/** Converts a cursor value to a Prisma argument, or returns `undefined` if it is not valid. */
export function argumentOf(sortColumn: SortColumn, value: Value): unknown {
  return fitsInPrisma(sortColumn, value) ? parsed(value as JsValue) : undefined;
}

function checked(sortColumn: SortColumn, value: Value, fields: Fields): unknown {
  // Prisma takes a `@db.Time` as a Date on 1970-01-01, and `cursorAt` may have been given text.
  const isTime = sortColumn.kind === "clock" && fields.get(sortColumn.field)!.type === "DateTime";
  if (isTime && value.type === "string" && CLOCK.test(value.text)) {
    return new Date(`1970-01-01T${value.text}Z`);
  }
  return (
    argumentOf(sortColumn, value) ??
    throwInvalidCursor("holds a value of the wrong type, or was not created for Prisma", value.text)
  );
}

export function tieOf(sortColumn: SortColumn, value: Value | null, fields: Fields): Filter {
  return value
    ? nested(sortColumn.field, { equals: checked(sortColumn, value, fields) })
    : { OR: fields.get(sortColumn.field)!.nulls };
}

/** An enum and a boolean have no `gt`, so their later values are listed. */
function pastOf(sortColumn: SortColumn, value: Value, fields: Fields): Filter | undefined {
  const { field, kind, ranking, direction } = sortColumn;
  const argument = checked(sortColumn, value, fields);
  const all: unknown[] | undefined =
    kind === "boolean" ? [false, true] : ranking?.listed.map(([listed]) => listed);
  if (!all) return nested(field, { [direction > 0 ? "gt" : "lt"]: argument });
  const later = laterIn(all, argument, sortColumn);
  if (later.length === 0) return undefined;
  return nested(field, kind === "boolean" ? { equals: later[0] } : { in: later });
}

/** Returns the filter of a range, or `undefined` if it cannot match any row. */
export function filterOf(
  sortColumns: readonly SortColumn[],
  { values }: Position,
  { ties, next }: IndexRange,
  fields: Fields,
): Filter | undefined {
  if (
    values.some(
      (value, k) => value === null && fields.get(sortColumns[k]!.field)!.nulls.length === 0,
    )
  ) {
    throwInvalidCursor("lacks a value", null);
  }
  const tied = values.slice(0, ties).map((value, k) => tieOf(sortColumns[k]!, value, fields));
  if (next === "any") return { AND: tied };
  const sortColumn = sortColumns[ties]!;
  const ofNulls = fields.get(sortColumn.field)!.nulls;
  const last =
    next === "past"
      ? pastOf(sortColumn, values[ties]!, fields)
      : next === "present"
        ? { NOT: ofNulls }
        : ofNulls.length > 0
          ? { OR: ofNulls }
          : undefined;
  return last && { AND: [...tied, last] };
}
