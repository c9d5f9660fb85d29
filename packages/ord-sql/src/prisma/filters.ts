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
import { millisecondOf, type Millisecond } from "../cursor/truncated-time.js";
import { declarationsOf, type Declaration, type Model } from "./internals.js";

export type Filter = object;

/** What the schema declares about a sort field. */
export interface Field extends Declaration {
  /** The filters for the rows in which it, or a relation on its path, is null. */
  readonly nulls: readonly Filter[];
}

export type Fields = ReadonlyMap<string, Field>;

/** `{ a: { b: inner } }` for the field `a.b`. */
export function nested(field: string, inner: unknown): object {
  return field.split(".").reduceRight((value, name) => ({ [name]: value }), inner) as object;
}

export function describeFields(model: Model, sortColumns: readonly SortColumn[]): Fields {
  return new Map(
    sortColumns.map(({ field }) => {
      const [names, declarations] = [field.split("."), declarationsOf(model, field)];
      const nulls = declarations.flatMap(({ isOptional }, i) =>
        isOptional ? [nested(names.slice(0, i + 1).join("."), null)] : [],
      );
      return [field, { ...declarations.at(-1)!, nulls }];
    }),
  );
}

/** Prisma ignores an empty `OR` that is nested, which would then match every row. */
export function anyOf(filters: readonly Filter[]): Filter | undefined {
  return filters.length > 0 ? { OR: filters } : undefined;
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

/** Returns the millisecond in which a row's stored time is, if Prisma may have truncated it. */
export function truncationOf(
  { field }: SortColumn,
  { isRow, values }: Position,
  k: number,
  fields: Fields,
): Millisecond | undefined {
  return isRow && fields.get(field)!.hasMicroseconds ? millisecondOf(values[k]) : undefined;
}

/** Matches the rows that tie with a position on its `k`-th key, as far as Prisma can read it. */
export function tieOf(
  sortColumn: SortColumn,
  position: Position,
  k: number,
  fields: Fields,
): Filter {
  const value = position.values[k];
  if (!value) return { OR: fields.get(sortColumn.field)!.nulls };
  const argument = checked(sortColumn, value, fields);
  const millisecond = truncationOf(sortColumn, position, k, fields);
  if (!millisecond) return nested(sortColumn.field, { equals: argument });
  const { end } = millisecond;
  return nested(sortColumn.field, { gte: argument, ...(end && { lt: new Date(end) }) });
}

/** An enum and a boolean have no `gt`, so their later values are listed. */
function pastOf(
  sortColumn: SortColumn,
  position: Position,
  k: number,
  fields: Fields,
): Filter | undefined {
  const { field, kind, ranking, direction } = sortColumn;
  const argument = checked(sortColumn, position.values[k]!, fields);
  const millisecond = truncationOf(sortColumn, position, k, fields);
  if (millisecond && direction > 0) {
    return millisecond.end ? nested(field, { gte: new Date(millisecond.end) }) : undefined;
  }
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
  position: Position,
  { ties, next }: IndexRange,
  fields: Fields,
): Filter | undefined {
  const { values } = position;
  if (
    values.some(
      (value, k) => value === null && fields.get(sortColumns[k]!.field)!.nulls.length === 0,
    )
  ) {
    throwInvalidCursor("lacks a value", null);
  }
  const tied = values.slice(0, ties).map((_, k) => tieOf(sortColumns[k]!, position, k, fields));
  if (next === "any") return { AND: tied };
  const sortColumn = sortColumns[ties]!;
  const ofNulls = fields.get(sortColumn.field)!.nulls;
  const last =
    next === "past"
      ? pastOf(sortColumn, position, ties, fields)
      : next === "present"
        ? { NOT: ofNulls }
        : anyOf(ofNulls);
  return last && { AND: [...tied, last] };
}
