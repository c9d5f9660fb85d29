import { show } from "@x/internal";
import { sql } from "../sql.js";
import { NUMERAL, quotedBy, type Dialect } from "./dialect.js";

const quoteText = /* @__PURE__ */ quotedBy("'");

// A column may hold values of any type, so each spelling starts with a letter for its own:
// i for an integer, which a driver might round, r for a real, and t for text.
export const sqlite: Dialect = {
  name: "sqlite",
  quote: /* @__PURE__ */ quotedBy('"'),
  literal: (value) =>
    typeof value === "string"
      ? quoteText(value)
      : String(typeof value === "boolean" ? +value : value),
  placeholder: () => "?",
  bytewise: (text) => sql`${text} COLLATE BINARY`,
  exactly: (text) => sql`${text} COLLATE BINARY`,
  nullSide: -1,
  hasNullsClause: false,
  seeksBy: "union",
  spell: (value) =>
    sql`CASE typeof(${value}) WHEN 'integer' THEN 'i' || ${value} WHEN 'text' THEN 't' || ${value} ELSE ${value} END`,
  readSpelling(received, { kind, field }) {
    const spelling = typeof received === "number" ? `r${received}` : received;
    const isText = typeof spelling === "string" && spelling.startsWith("t");
    if (typeof spelling === "string" && (kind === "time" || isText === (kind === "text"))) {
      return spelling;
    }
    const found = isText ? "text" : typeof spelling === "string" ? "a number" : "a blob";
    const problem = `${show(field)} is stored as ${found}, which SQLite sorts otherwise than its order does`;
    throw new TypeError(`read: ${problem}; cast the column in the query`);
  },
  bind(spelling) {
    const text = spelling.slice(1);
    if (spelling.startsWith("t")) return [{ value: text }];
    // The plus takes away the cast's affinity, with which an index on an expression is not used.
    if (/^i-?\d+$/.test(spelling)) return sql`+CAST(${[{ value: text }]} AS INTEGER)`;
    const isReal = spelling.startsWith("r") && (NUMERAL.test(text) || /^-?Infinity$/.test(text));
    return isReal ? [{ value: Number(text) }] : undefined;
  },
};
