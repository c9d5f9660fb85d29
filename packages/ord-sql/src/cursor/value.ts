// The key values in a cursor, and which column types are compatible with which orders.

import { daysInMonth } from "@x/internal/gregorian";
import type { SortColumn } from "../order/sort-column.js";

/** One key value of one row, as a cursor stores it. */
export interface Value {
  /** The dialect's tag for the column's type, or the type of a value that came from JavaScript. */
  readonly type: string;
  /** The value, exactly, whatever the driver and the session's settings. */
  readonly text: string;
}

/** The position of a cursor: at a row, or just before the rows that have these leading values. */
export interface Position {
  readonly isRow: boolean;
  readonly values: readonly (Value | null)[];
}

/** The category of a column's type, which determines the orders that fit it. */
export type Stored =
  | "numbers"
  | "booleans"
  | "dates"
  | "times of day"
  | "text"
  | "bytes"
  | "bits"
  /** Text that is sorted by declaration order, but compared as text. */
  | "an enum"
  | "another type"
  | "a type that a cursor cannot hold";

/** Parses a value as the statement and the cursor serialise it: its type, `=`, and its text. */
export function valueFrom(serialised: string): Value {
  const at = serialised.indexOf("=");
  return { type: serialised.slice(0, Math.max(at, 0)), text: serialised.slice(at + 1) };
}

export const NUMERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
export const HEXADECIMAL = /^([\da-f]{2})*$/i;
export const CLOCK = /^(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00(:00(\.0+)?)?)$/;

const DATE_TIME =
  /^(\d{4,7})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3])(:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?) ?(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d){0,2})?)?( BC)?$/;

/**
 * Returns whether text is a valid date, with an optional time, as ISO 8601 or a database formats
 * it.
 */
export function isDateTime(text: string): boolean {
  const match = DATE_TIME.exec(text);
  if (!match) return false;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const isBeforeChrist = match[7] !== undefined;
  return day >= 1 && day <= daysInMonth(isBeforeChrist ? 1 - year : year, month);
}

/** Returns the epoch milliseconds of such text, assuming UTC if it has no offset. */
export function parseDateTime(text: string): number {
  const [, year, month, day, hour = "00", rest = ":00", offset = "Z"] = DATE_TIME.exec(text) ?? [];
  const zone = offset.replace(
    /^([+-]\d\d):?(\d\d)?.*/,
    (_, hours: string, minutes = "00") => `${hours}:${minutes}`,
  );
  return Date.parse(`${year}-${month}-${day}T${hour}${rest}${zone}`);
}

export function bytesFrom(hexadecimal: string): Uint8Array {
  const bytes = new Uint8Array(hexadecimal.length / 2);
  return bytes.map((_, i) => parseInt(hexadecimal.slice(2 * i, 2 * i + 2), 16));
}

/** Returns whether the database sorts a column of this type as the order does. */
export function fits(
  { kind, isBytewise, collation, ranking }: SortColumn,
  stored: Stored,
  text: string,
): boolean {
  switch (kind) {
    case "rank":
      return stored === "numbers";
    case "number":
      return stored === "numbers" || stored === "bits";
    case "boolean":
      return stored === "booleans" || stored === "numbers" || stored === "bits";
    case "time":
      return stored === "dates" || stored === "numbers" || (stored === "text" && isDateTime(text));
    case "clock":
      return (stored === "times of day" || stored === "text") && CLOCK.test(text);
    case "bytes":
      return stored === "bytes" || stored === "bits";
    case "text":
      if (isBytewise || collation) return stored === "text" || stored === "an enum";
      return stored === "an enum"
        ? ranking !== undefined
        : stored !== "a type that a cursor cannot hold";
  }
}
