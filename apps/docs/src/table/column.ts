// Detects the type of a column, and parses its cells as that type.
import {
  readDate,
  readNumeral,
  readTime,
  unitOf,
  type DateOrder,
  type DecimalMark,
} from "./notation.js";
import { cellText } from "./table.js";

export const TYPES = [
  "number",
  "decimalLike",
  "exactInstant",
  "date",
  "timeOfDay",
  "boolean",
  "codePoint",
  "natural",
  'collated("en")',
  "deep",
] as const;

/** A column's type is named by the source code of the instance that orders it. */
export type ColumnType = (typeof TYPES)[number];

/** What the user said of the notation. What is left out is found from the cells. */
export interface Notation {
  mark?: DecimalMark | undefined;
  order?: DateOrder | undefined;
}

export interface Column {
  readonly type: ColumnType;
  readonly values: readonly unknown[];
  /** Why it is not sorted by value, though it looks as if it could be. */
  readonly note?: string;
}

type Values = readonly unknown[];

class Ambiguity extends RangeError {}

const isMissing = (value: unknown): boolean =>
  value == null ||
  (typeof value === "string" &&
    /^\s*(|-|#?N\/?A|null|#(DIV\/0|VALUE|REF|NUM|NULL)!|#NAME\?)\s*$/i.test(value));

/** Returns every cell as `read` parses it, or `undefined` if one cannot be parsed. */
function readAll(values: Values, read: (value: unknown) => unknown): Values | undefined {
  const all: unknown[] = [];
  for (const value of values) {
    const cell = isMissing(value) ? null : read(value);
    if (cell === undefined) return undefined;
    all.push(cell);
  }
  return all;
}

/** The one reading that fits every cell. Two that both fit must agree. */
function onlyReading(
  values: Values,
  readings: (Values | undefined)[],
  fix: string,
): Values | undefined {
  const [first, second] = readings.filter((reading) => reading !== undefined);
  const at = second ? first!.findIndex((value, i) => value !== second[i]) : -1;
  if (at >= 0) {
    throw new Ambiguity(
      `${JSON.stringify(values[at])} may be ${String(first![at])} or ${String(second![at])}. ${fix}`,
    );
  }
  return first;
}

function numeralsOf(values: Values, { mark }: Notation): Values | undefined {
  const marks: DecimalMark[] = mark ? [mark] : [".", ","];
  const readings = marks.map((mark) =>
    readAll(values, (value) =>
      typeof value === "number"
        ? String(value)
        : typeof value === "string"
          ? readNumeral(value, mark)
          : undefined,
    ),
  );
  const numerals = onlyReading(values, readings, "Choose the decimal mark.");
  const units = new Set(numerals && values.flatMap((value) => unitOf(String(value)) ?? []));
  if (units.size > 1) {
    throw new Ambiguity(`It mixes units (${[...units].join(", ")}). Convert them to one.`);
  }
  return numerals;
}

function datesOf(values: Values, { order }: Notation): Values | undefined {
  const orders: DateOrder[] = order ? [order] : ["day", "month"];
  const readings = orders.map((order) =>
    readAll(values, (value) =>
      value instanceof Date
        ? value.toISOString()
        : typeof value === "string"
          ? readDate(value, order)
          : undefined,
    ),
  );
  return onlyReading(values, readings, "Choose whether the day or the month comes first.");
}

const readBoolean = (value: unknown): boolean | undefined =>
  /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : undefined;

function valuesAs(type: ColumnType, values: Values, notation: Notation): Values | undefined {
  switch (type) {
    case "number":
      return numeralsOf(values, notation)?.map((numeral) =>
        numeral === null ? null : Number(numeral),
      );
    case "decimalLike":
      return numeralsOf(values, notation);
    case "exactInstant":
      return datesOf(values, notation);
    case "date":
      return datesOf(values, notation)?.map((iso) => iso && new Date(iso as string));
    case "timeOfDay":
      return readAll(values, (value) => (typeof value === "string" ? readTime(value) : undefined));
    case "boolean":
      return readAll(values, readBoolean);
    case "deep":
      return values;
    default:
      return values.map((value) =>
        value == null || typeof value === "string" ? value : JSON.stringify(value),
      );
  }
}

/** Cells that cannot be parsed as `type` are unchanged, so that the order's error names them. */
export function columnAs(type: ColumnType, values: Values, notation: Notation): Column {
  try {
    return { type, values: valuesAs(type, values, notation) ?? values };
  } catch (error) {
    if (error instanceof Ambiguity) return { type, values, note: error.message };
    throw error;
  }
}

export function detectColumn(values: Values, notation: Notation): Column {
  const present = values.filter((value) => value != null);
  if (present.length > 0 && present.every((value) => typeof value === "number")) {
    return { type: "number", values };
  }
  if (present.length > 0 && present.every((value) => value instanceof Date)) {
    return { type: "date", values };
  }
  const texts = present.filter((value) => typeof value === "string");
  const plain: Column = {
    type: texts.length === present.length ? textTypeOf(texts) : "deep",
    values,
  };
  // A column of words such as "Nan" is not one of numbers.
  const isWords = !present.some((value) => /\p{Nd}|^(true|false)$/iu.test(cellText(value)));
  if (isWords) return plain;

  // A price, or more digits than a number holds, is kept exact. So are the zeros of a code such as 007.
  const isExact = texts.some(
    (text) => unitOf(text) || text.replace(/\D/g, "").length > 15 || /^0\d|e[+-]?\d{3}/i.test(text),
  );
  for (const type of [
    isExact ? "decimalLike" : "number",
    "exactInstant",
    "timeOfDay",
    "boolean",
  ] as const) {
    const column = columnAs(type, values, notation);
    if (column.note) return { ...plain, note: `${column.note} Until then it is sorted as text.` };
    if (column.values !== values) return column;
  }
  const note = plain.type !== "deep" && whyText(values);
  return note ? { ...plain, note: `${note}, so the column is sorted as text.` } : plain;
}

/** Words use a collation. Codes, such as those of airports, need no language. */
function textTypeOf(texts: readonly string[]): ColumnType {
  return texts.some((text) => /(?![A-Z])\p{L}/u.test(text)) ? 'collated("en")' : "codePoint";
}

/** A number with a unit, or a date with a month's name. */
const QUANTITY_OR_DATE =
  /^-?\d[\d.,\s]*\p{L}{1,4}\.?$|^(\d\d?[ -])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ -]\d/iu;

/** If a column is mostly numbers or dates, what keeps it from being sorted as those. */
function whyText(values: Values): string | undefined {
  const texts = values.filter(
    (value): value is string => typeof value === "string" && !isMissing(value),
  );
  const figures = texts.filter((text) => /\d/.test(text));
  if (figures.length === 0) return undefined;
  const kinds = {
    number: (text: string) => readNumeral(text, ".") ?? readNumeral(text, ","),
    date: (text: string) => readDate(text, "day") ?? readDate(text, "month"),
    time: readTime,
  };
  for (const [kind, read] of Object.entries(kinds)) {
    const odd = texts.filter((text) => read(text) === undefined);
    if (odd.length * 2 > texts.length) continue;
    return odd[0] === undefined
      ? `Its ${kind}s are not all in one notation`
      : `${JSON.stringify(cellText(odd[0]))} is not a ${kind}`;
  }
  const worded = texts.filter((text) => /\p{L}/u.test(text) && !QUANTITY_OR_DATE.test(text));
  return worded.length * 2 <= figures.length
    ? "Its figures are not numbers, nor dates with a year of four digits"
    : undefined;
}
