// The dialect of SQLite, including libSQL and Cloudflare D1.

import { show } from "@x/internal/errors";
import { createError } from "../../errors.js";
import type { JsValue } from "../../cursor/js-value.js";
import { sql, type Sql } from "../sql.js";
import type { SortColumn } from "../../order/sort-column.js";
import {
  bytesFrom,
  HEXADECIMAL,
  NUMERAL,
  valueFrom,
  type Stored,
  type Value,
} from "../../cursor/value.js";
import { parameter, quotedBy, predicatesAgainst, type Dialect } from "../dialect.js";

const quoteText = /* @__PURE__ */ quotedBy("'");

// A column may hold values of any type, so each value records its own: i for an integer, which a
// driver might round, r for a real, t for text and b for a blob.
const STORED: Readonly<Record<string, Stored>> = {
  i: "numbers",
  r: "numbers",
  t: "text",
  b: "bytes",
};

function bind({ type, text }: Value): Sql | undefined {
  if (type === "t") return parameter(text);
  if (type === "b") return HEXADECIMAL.test(text) ? parameter(bytesFrom(text)) : undefined;
  // The unary plus removes the cast's affinity, which would prevent the use of an expression index.
  if (type === "i") {
    return /^-?\d+$/.test(text) ? sql`+CAST(${parameter(text)} AS INTEGER)` : undefined;
  }
  // D1 and libSQL cannot send or receive an infinity.
  if (/^-?Infinity$/.test(text)) return [text.startsWith("-") ? "-9e999" : "9e999"];
  return NUMERAL.test(text) && Number.isFinite(Number(text)) ? parameter(Number(text)) : undefined;
}

function fromJsValue({ type, text }: JsValue, { field }: SortColumn): Value {
  if (type === "date") {
    throw createError(
      "INVALID_ARGUMENT",
      `page: SQLite has no type for dates (${show(field)}); pass cursorAt the text or the number that is stored`,
    );
  }
  if (type === "boolean") return { type: "i", text: text === "true" ? "1" : "0" };
  if (type === "string" || type === "bytes") return { type: type === "string" ? "t" : "b", text };
  return { type: /^-?\d{1,19}$/.test(text) ? "i" : "r", text };
}

export const sqlite: Dialect = {
  name: "sqlite",
  quote: /* @__PURE__ */ quotedBy('"'),
  literal(value) {
    if (typeof value !== "string") return String(typeof value === "boolean" ? +value : value);
    // Knex treats any `?` as a parameter, even inside quotes.
    return value.includes("?")
      ? `(${value.split("?").map(quoteText).join(" || char(63) || ")})`
      : quoteText(value);
  },
  placeholder: () => "?",
  bytewise: (text) => sql`${text} COLLATE BINARY`,
  isBytewiseByDefault: true,
  collated: (text, collation) => sql`${text} COLLATE ${collation}`,
  exactly: (text) => sql`${text} COLLATE BINARY`,
  nullSide: -1,
  hasNullsClause: false,
  seeksBy: "union",
  hasEnums: false,
  hasMicroseconds: false,
  indexesExpressions: true,
  // A real is returned as it is, because SQLite prints too few digits. Drivers truncate text at a
  // NUL.
  serialise: (column) =>
    sql`CASE typeof(${column}) WHEN 'integer' THEN 'i=' || ${column} WHEN 'blob' THEN 'b=' || hex(${column}) WHEN 'text' THEN CASE WHEN instr(${column}, char(0)) > 0 THEN 'nul=' ELSE 't=' || ${column} END ELSE CASE ${column} WHEN 9e999 THEN 'r=Infinity' WHEN -9e999 THEN 'r=-Infinity' ELSE ${column} END END`,
  read: (received) =>
    typeof received === "string" ? valueFrom(received) : { type: "r", text: String(received) },
  fromUntyped: (text) => ({ type: text.slice(0, 1), text: text.slice(1) }),
  fromJsValue,
  storedAs({ type }, { kind }) {
    const stored = Object.hasOwn(STORED, type) ? STORED[type]! : undefined;
    // Numbers sort before all text in SQLite, so no order on text fits them.
    return !stored || (stored === "numbers" && kind === "text")
      ? "a type that a cursor cannot hold"
      : stored;
  },
  predicatesOf(expression, value, sortColumn) {
    const bound = bind(value);
    return bound && predicatesAgainst(expression, bound, sortColumn);
  },
  checkStep(from, to, { field }) {
    if (STORED[from.type] === STORED[to.type]) return;
    const problem = `${show(field)} is stored both as ${STORED[from.type]} and as ${STORED[to.type]}`;
    throw createError("UNSUPPORTED_COLUMN", `read: ${problem}; cast the column in the query`);
  },
  repeatedName: (names) =>
    names.map((name) => /^(.+):\d+$/.exec(name)?.[1]).find((name) => name && names.includes(name)),
};
