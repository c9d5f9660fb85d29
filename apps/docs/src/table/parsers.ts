// Converts one cell to the value that is sorted. The page calls these functions, and the copied code
// contains their source. Each returns `null` for a blank cell, and throws for one that it cannot read.

import { readDate, readNumeral, readTime, unitOf, type Notation } from "./notation.js";

export const isBlank = (cell: unknown): boolean =>
  cell == null ||
  (typeof cell === "string" &&
    /^\s*(|-|#?N\/?A|null|#(DIV\/0|VALUE|REF|NUM|NULL)!|#NAME\?)\s*$/i.test(cell));

function onlyReading(cell: unknown, kind: string, readings: (string | undefined)[]): string {
  const [first, second = first] = readings.filter((reading) => reading !== undefined);
  if (first !== undefined && first === second) return first;
  const problem =
    first === undefined ? `is not ${kind} in this notation` : `may be ${first} or ${second}`;
  throw new SyntaxError(`${JSON.stringify(cell)} ${problem}`);
}

export function toDecimal(cell: unknown, { mark, unit }: Notation = {}): string | null {
  if (isBlank(cell)) return null;
  if (typeof cell === "number") return String(cell);
  const text = typeof cell === "string" ? cell : "";
  if ((unitOf(text) ?? unit) !== unit) {
    throw new SyntaxError(`${JSON.stringify(cell)} is not in the unit of the other cells`);
  }
  const marks = mark ? [mark] : ([".", ","] as const);
  return onlyReading(
    cell,
    "a number",
    marks.map((each) => readNumeral(text, each)),
  );
}

export function toNumber(cell: unknown, notation?: Notation): number | null {
  const number = Number(toDecimal(cell, notation) ?? NaN);
  return Number.isNaN(number) ? null : number;
}

export function toInstant(cell: unknown, { order }: Notation = {}): string | null {
  if (isBlank(cell)) return null;
  if (cell instanceof Date) return cell.toISOString();
  const text = typeof cell === "string" ? cell : "";
  const orders = order ? [order] : (["day", "month"] as const);
  return onlyReading(
    cell,
    "a date",
    orders.map((each) => readDate(text, each)),
  );
}

export function toDate(cell: unknown, notation?: Notation): Date | null {
  const instant = toInstant(cell, notation);
  return instant === null ? null : new Date(instant);
}

export function toTime(cell: unknown): string | null {
  if (isBlank(cell)) return null;
  return onlyReading(cell, "a time", [typeof cell === "string" ? readTime(cell) : undefined]);
}

export function toBoolean(cell: unknown): boolean | null {
  if (isBlank(cell)) return null;
  return (
    onlyReading(cell, "a boolean", [/^(true|false)$/.exec(String(cell).toLowerCase())?.[0]]) ===
    "true"
  );
}

export function toText(cell: unknown): string | null {
  return cell == null ? null : typeof cell === "string" ? cell : JSON.stringify(cell);
}
