// The dialect of MySQL and MariaDB.

import type { JsValue } from "../../cursor/js-value.js";
import { joined, sql, type Sql } from "../sql.js";
import { laterIn, type SortColumn } from "../../order/sort-column.js";
import { utf8Of } from "../../cursor/utf8.js";
import { HEXADECIMAL, NUMERAL, type Stored, type Value } from "../../cursor/value.js";
import {
  parameter,
  quotedBy,
  predicatesAgainst,
  type Dialect,
  type Predicates,
} from "../dialect.js";
import { read, serialise } from "./serialisation.js";
import { bindText, checkStep, EMPTY_TEXT, SORT_LENGTH, textPredicates } from "./text.js";
import {
  checkZone,
  DATE,
  hasZoneChanged,
  mayHoldTime,
  SESSION_ZONE,
  timePredicates,
  TIME,
  ZONE,
} from "./times.js";

/** The two servers name their binary collations differently, and `_bin` ignores trailing spaces. */
const bytesOf = (text: Sql): Sql => sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;

const STORED: Readonly<Record<string, Stored>> = {
  f: "numbers",
  i: "bits",
  b: "bytes",
  e: "an enum",
  t: "text",
};

function storedAs({ type, text }: Value): Stored {
  if (type !== "n") {
    return Object.hasOwn(STORED, type) ? STORED[type]! : "a type that a cursor cannot hold";
  }
  if (NUMERAL.test(text)) return "numbers";
  if (DATE.test(text)) return "dates";
  return TIME.test(text) ? "times of day" : "a type that a cursor cannot hold";
}

/** The most digits that MySQL keeps after the decimal point. */
const MAX_SCALE = 30;

/** MySQL would compare a number with text as two doubles, so the parameter is cast. */
function bindNumber({ type, text }: Value): Sql | undefined {
  if (!NUMERAL.test(text) || !Number.isFinite(Number(text))) return undefined;
  const scale = text.split(".")[1]?.length ?? 0;
  // A double has at most 17 digits. A DECIMAL with so long a fraction is MariaDB's, and is exact.
  const isTinyDouble = scale > MAX_SCALE && text.replace(/^[-0.]+/, "").length <= 17 && scale < 35;
  const isDouble = type === "f" || /e/i.test(text) || text.length > 67 || isTinyDouble;
  return sql`CAST(${parameter(text)} AS ${isDouble ? "DOUBLE" : `DECIMAL(65, ${Math.min(scale, 38)})`})`;
}

/** An enum is sorted by its declaration but compared as text, so the later values are listed. */
function enumPredicates(column: Sql, text: string, sortColumn: SortColumn): Predicates {
  const values = sortColumn.ranking!.listed.map(([value]) => value);
  const later = laterIn(values, text, sortColumn);
  const among = (some: unknown[]): Sql =>
    some.length > 0
      ? sql`${column} IN (${joined(
          some.map((value) => bindText(String(value))),
          ", ",
        )})`
      : ["FALSE"];
  return {
    tie: sql`${column} = ${bindText(text)}`,
    past: among(later),
    reached: among([text, ...later]),
  };
}

function predicatesOf(
  expression: Sql,
  value: Value,
  sortColumn: SortColumn,
): Predicates | undefined {
  const { text } = value;
  if (sortColumn.kind === "text" && sortColumn.ranking) {
    return enumPredicates(expression, text, sortColumn);
  }
  const stored = storedAs(value);
  if (stored === "dates") return timePredicates(expression, text, sortColumn);
  if (stored === "text") return textPredicates(expression, text, sortColumn);
  const bound =
    stored === "numbers" || stored === "bits"
      ? bindNumber(value)
      : stored === "bytes"
        ? HEXADECIMAL.test(text) && sql`UNHEX(${bindText(text)})`
        : stored === "times of day"
          ? sql`CAST(CONCAT(${parameter(text)}) AS TIME(6))`
          : bindText(text);
  return bound ? predicatesAgainst(expression, bound, sortColumn) : undefined;
}

function fromJsValue({ type, text }: JsValue, { kind }: SortColumn): Value {
  if (type === "bytes") return { type: "b", text };
  if (type === "boolean") return { type: "n", text: text === "true" ? "1" : "0" };
  if (type === "date") return { type: "n", text: text.replace("T", " ").replace("Z", "") };
  return { type: kind === "text" ? "t" : "n", text };
}

function settings(sortColumns: readonly SortColumn[]): [name: string, value: Sql][] {
  const columns: [string, Sql][] = [];
  if (sortColumns.some(({ kind }) => kind !== "number" && kind !== "boolean" && kind !== "rank")) {
    columns.push([SORT_LENGTH, ["@@max_sort_length"]]);
  }
  if (sortColumns.some(mayHoldTime)) columns.push([SESSION_ZONE, ZONE]);
  return columns;
}

export const mysql: Dialect = {
  name: "mysql",
  quote: /* @__PURE__ */ quotedBy("`"),
  literal(value) {
    if (typeof value !== "string") return String(value);
    if (value === "") return EMPTY_TEXT;
    if (/^[\w .-]*$/.test(value)) return `'${value}'`;
    // A backslash depends on `sql_mode`, and some drivers treat any `?` as a parameter.
    const digits = Array.from(utf8Of(value), (byte) =>
      byte.charCodeAt(0).toString(16).padStart(2, "0"),
    );
    return `_utf8mb4 X'${digits.join("")}'`;
  },
  placeholder: () => "?",
  bytewise: bytesOf,
  collated: (text, collation) => sql`${text} COLLATE ${collation}`,
  exactly: bytesOf,
  nullSide: -1,
  hasNullsClause: false,
  seeksBy: "or",
  hasEnums: true,
  hasMicroseconds: true,
  indexesExpressions: false,
  serialise,
  read,
  fromUntyped: (text, { kind }) => ({ type: kind === "text" ? "t" : "n", text }),
  fromJsValue,
  storedAs,
  predicatesOf,
  settings,
  checkStep,
  isStale: hasZoneChanged,
  checkCursor: checkZone,
};
