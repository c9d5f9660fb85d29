// Finds the shortest code that converts a column's cells, as the user supplied them, to the values
// that the page sorts. A conversion is chosen only if it orders every cell as the page does.
import { nullsLast, ranks, type Ord } from "@x/ord";
import type { ColumnType } from "../table/column.js";

/** A column before and after the page has parsed it. */
export interface Cells {
  readonly supplied: readonly unknown[];
  readonly values: readonly unknown[];
}

/** An expression on a variable named `text`, and the same as a function. */
type Conversion = readonly [source: string, convert: (text: string) => unknown];

const DAY_AND_MONTH = /^(\d\d?)\D(\d\d?)\D(\d{4})$/;

const NUMERALS: readonly Conversion[] = [
  ["text", (text) => text],
  [String.raw`text.replace(/[^\d.-]/g, "")`, (text) => text.replace(/[^\d.-]/g, "")],
  [
    String.raw`text.replace(/[^\d,-]/g, "").replace(",", ".")`,
    (text) => text.replace(/[^\d,-]/g, "").replace(",", "."),
  ],
];

const INSTANTS: readonly Conversion[] = [
  ["text", (text) => text],
  ["`${text}T00:00Z`", (text) => `${text}T00:00Z`],
  ["`${text} 00:00Z`", (text) => `${text} 00:00Z`],
  ["`${text} Z`", (text) => `${text} Z`],
  ...["$3/$2/$1 00:00Z", "$3/$1/$2 00:00Z"].map((form): Conversion => [
    `text.replace(${String(DAY_AND_MONTH)}, "${form}")`,
    (text) => text.replace(DAY_AND_MONTH, form),
  ]),
];

const CONVERSIONS: Partial<Record<ColumnType, readonly Conversion[]>> = {
  number: NUMERALS.map(([source, convert]) => [
    `Number(${source})`,
    (text) => Number(convert(text)),
  ]),
  decimalLike: NUMERALS,
  exactInstant: INSTANTS,
  boolean: [['text.toLowerCase() === "true"', (text) => text.toLowerCase() === "true"]],
  // The built-in parser reads other forms in the host's zone.
  date: [["new Date(text)", (text) => new Date(/^\d{4}-\d\d-\d\d$|Z$/.test(text) ? text : NaN)]],
};

/** Returns whether `convert` and its order rank the rows as the page's values and their order do. */
export function ranksAgree(
  { supplied, values }: Cells,
  ord: Ord<never>,
  convert: (cell: unknown) => unknown,
  convertedOrd: Ord<never> = ord,
): boolean {
  const ranksOf = (list: readonly unknown[], each: Ord<never>): string =>
    ranks(list, nullsLast(each as Ord<unknown>)).join();
  try {
    const converted = supplied.map((cell, i) => (values[i] == null ? null : convert(cell)));
    const isValid = converted.every(
      (value, i) => !Number.isNaN(value?.valueOf()) || Number.isNaN(values[i]),
    );
    return isValid && ranksOf(converted, convertedOrd) === ranksOf(values, ord);
  } catch {
    return false;
  }
}

/** Returns the distinct texts, such as `""` and `"N/A"`, that the page takes for a missing value. */
export function missingTextsOf({ supplied, values }: Cells): string[] {
  return [
    ...new Set(
      supplied.filter((cell, i): cell is string => typeof cell === "string" && values[i] == null),
    ),
  ];
}

/** A longer table of cells would be too long to read. */
export const MAX_LISTED_CELLS = 2000;

/**
 * Returns the statements of a function of `cell`, or `undefined` if the cells need no conversion. It
 * returns `null` only if the order `placesNulls`.
 */
export function conversionOf(
  cells: Cells,
  type: ColumnType,
  ord: Ord<never>,
  placesNulls: boolean,
): string[] | undefined {
  const { supplied, values } = cells;
  if (supplied.every((cell, i) => Object.is(cell ?? null, values[i] ?? null))) return undefined;

  const textOf = (cell: unknown): string => String(cell).trim();
  const missing = [...new Set(missingTextsOf(cells).map(textOf))];
  const isMissing = ["cell == null", ...missing.map((text) => `text === ${JSON.stringify(text)}`)];
  const start = ["const text = String(cell).trim();"];
  if (placesNulls) start.push(`if (${isMissing.join(" || ")}) return null;`);

  const candidates = CONVERSIONS[type] ?? [["text", (text: string) => text]];
  const found = candidates.find(([, convert]) =>
    ranksAgree(cells, ord, (cell) => convert(textOf(cell))),
  );
  return found ? [...start, `return ${found[0]};`] : lookupOf(cells);
}

function lookupOf({ supplied, values }: Cells): string[] {
  const literalOf = (value: unknown): string =>
    value instanceof Date
      ? `new Date(${value.getTime()})`
      : typeof value === "number"
        ? String(value)
        : JSON.stringify(value ?? null);
  const entries = new Map(
    supplied.map((cell, i) => [JSON.stringify(cell ?? null), literalOf(values[i])]),
  );
  if (entries.size > MAX_LISTED_CELLS) {
    throw new RangeError(
      "A column mixes too many notations for short code. Write its cells in one.",
    );
  }
  const lines = Array.from(entries, ([cell, value]) => `  [${JSON.stringify(cell)}, ${value}],`);
  return [
    "// No short rule reads all of these cells, so they are listed.",
    "const known = new Map([",
    ...lines,
    "]);",
    "const value = known.get(JSON.stringify(cell ?? null));",
    'if (value === undefined) throw new Error("Add this cell to the list: " + JSON.stringify(cell));',
    "return value;",
  ];
}
