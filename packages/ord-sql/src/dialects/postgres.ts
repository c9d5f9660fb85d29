import { sql } from "../sql.js";
import { NUMERAL, quotedBy, type Dialect } from "./dialect.js";

const quoteText = /* @__PURE__ */ quotedBy("'");

export const postgres: Dialect = {
  name: "postgres",
  quote: /* @__PURE__ */ quotedBy('"'),
  literal(value) {
    if (typeof value !== "string") return String(value);
    // This form means the same whatever `standard_conforming_strings` says.
    return value.includes("\\")
      ? `E${quoteText(value.replaceAll("\\", "\\\\"))}`
      : quoteText(value);
  },
  placeholder: (n) => `$${n}`,
  bytewise: (text) => sql`${text} COLLATE "C"`,
  exactly: (text) => text,
  nullSide: 1,
  hasNullsClause: true,
  seeksBy: "union",
  // JSON keeps microseconds, infinities and every digit. A cast to text would depend on DateStyle.
  spell: (value) => sql`to_json(${value})#>>'{}'`,
  readSpelling: String,
  bind(spelling, { kind }) {
    if (kind === "boolean") {
      return /^(true|false)$/.test(spelling) ? [{ value: spelling === "true" }] : undefined;
    }
    const isNumber = NUMERAL.test(spelling) || /^(NaN|-?Infinity)$/.test(spelling);
    const isValid = kind === "number" || kind === "rank" ? isNumber : !spelling.includes("\0");
    // With no type of its own, a parameter takes that of the column.
    return isValid ? [{ value: spelling }] : undefined;
  },
};
