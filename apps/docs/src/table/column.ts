// Detects the type of a column, and parses its cells as that type.
import { readDate, readNumeral, readTime, unitOf, type Notation } from "./notation.js";
import {
  isBlank,
  toBoolean,
  toDate,
  toDecimal,
  toInstant,
  toNumber,
  toText,
  toTime,
} from "./parsers.js";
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

const PARSERS = { toNumber, toDecimal, toInstant, toDate, toTime, toBoolean, toText };

/** The call that converts each cell of a column, on the page and in the copied code. */
export interface Conversion {
  readonly parser: keyof typeof PARSERS;
  readonly notation?: Notation;
}

export interface Column {
  readonly type: ColumnType;
  readonly values: readonly unknown[];
  /** Absent if the values are the cells themselves. */
  readonly conversion?: Conversion;
  /** Why it is not sorted by value, though it looks as if it could be. */
  readonly note?: string;
}

type Values = readonly unknown[];

class Ambiguity extends RangeError {}

/** Returns every cell as `read` parses it, or `undefined` if one cannot be parsed. */
function readAll(cells: Values, read: (cell: unknown) => unknown): Values | undefined {
  try {
    return cells.map((cell) => read(cell));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Returns the options that fit every cell. Two that both fit must agree. */
function fitting<Option>(
  cells: Values,
  options: readonly Option[],
  read: (cell: unknown, option: Option) => unknown,
  fix: string,
): Option[] {
  const readings = options.map((option) => readAll(cells, (cell) => read(cell, option)));
  const [first, second] = readings;
  const at = first && second ? first.findIndex((value, i) => value !== second[i]) : -1;
  if (at >= 0) {
    throw new Ambiguity(
      `${JSON.stringify(cells[at])} may be ${String(first![at])} or ${String(second![at])}. ${fix}`,
    );
  }
  return options.filter((_, i) => readings[i]);
}

/** Where one of these signs comes before a number, a comma separates its thousands. */
const SIGN_OF_DECIMAL_POINT = /^[(\s−-]*(US)?[$£¥₹]/;

function numberNotationOf(cells: Values, chosen: Notation["mark"]): Notation {
  const read = (cell: unknown, mark: Notation["mark"]): unknown =>
    toDecimal(cell, { mark, unit: unitOf(String(cell)) });
  const hasPoint =
    cells.some((cell) => SIGN_OF_DECIMAL_POINT.test(String(cell))) &&
    readAll(cells, (cell) => read(cell, "."));
  const options = chosen ? [chosen] : hasPoint ? (["."] as const) : ([".", ","] as const);
  const marks = fitting(cells, options, read, "Choose the decimal mark.");
  const units = new Set(
    marks.length > 0 ? cells.flatMap((cell) => unitOf(String(cell)) ?? []) : [],
  );
  if (units.size > 1) {
    throw new Ambiguity(`It mixes units (${[...units].join(", ")}). Convert them to one.`);
  }
  return { mark: marks.length === 2 ? undefined : (marks[0] ?? options[0]), unit: [...units][0] };
}

function dateNotationOf(cells: Values, chosen: Notation["order"]): Notation {
  const options = chosen ? [chosen] : (["day", "month"] as const);
  const fix = "Choose whether the day or the month comes first.";
  const orders = fitting(cells, options, (cell, order) => toInstant(cell, { order }), fix);
  return { order: orders.length === 2 ? undefined : (orders[0] ?? options[0]) };
}

function conversionOf(
  type: ColumnType,
  cells: Values,
  { mark, order }: Notation,
): Conversion | undefined {
  const areAll = (isOfType: (cell: unknown) => boolean): boolean =>
    cells.every((cell) => cell == null || isOfType(cell));
  switch (type) {
    case "number":
      if (areAll((cell) => typeof cell === "number" && !Number.isNaN(cell))) return undefined;
      return { parser: "toNumber", notation: numberNotationOf(cells, mark) };
    case "decimalLike":
      return { parser: "toDecimal", notation: numberNotationOf(cells, mark) };
    case "exactInstant":
      return { parser: "toInstant", notation: dateNotationOf(cells, order) };
    case "date":
      if (areAll((cell) => cell instanceof Date)) return undefined;
      return { parser: "toDate", notation: dateNotationOf(cells, order) };
    case "timeOfDay":
      return { parser: "toTime" };
    case "boolean":
      return { parser: "toBoolean" };
    case "deep":
      return undefined;
    default:
      return areAll((cell) => typeof cell === "string") ? undefined : { parser: "toText" };
  }
}

/** Cells that cannot be parsed as `type` are unchanged, so that the order's error names them. */
export function columnAs(type: ColumnType, cells: Values, chosen: Notation): Column {
  try {
    const conversion = conversionOf(type, cells, chosen);
    const values =
      conversion && readAll(cells, (cell) => PARSERS[conversion.parser](cell, conversion.notation));
    return values ? { type, values, conversion } : { type, values: cells };
  } catch (error) {
    if (error instanceof Ambiguity) return { type, values: cells, note: error.message };
    throw error;
  }
}

export function detectColumn(values: Values, notation: Notation): Column {
  const present = values.filter((value) => value != null);
  if (present.length > 0 && present.every((value) => typeof value === "number")) {
    return columnAs("number", values, notation);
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
    if (column.conversion) return column;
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
    (value): value is string => typeof value === "string" && !isBlank(value),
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
