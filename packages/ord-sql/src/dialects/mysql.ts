import { sql, type Sql } from "../sql.js";
import { utf8Of } from "../utf8.js";
import { NUMERAL, quotedBy, type Dialect } from "./dialect.js";

/** The two servers name their byte collations differently, and `_bin` ignores trailing spaces. */
const bytesOf = (text: Sql): Sql => sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;

export const mysql: Dialect = {
  name: "mysql",
  quote: /* @__PURE__ */ quotedBy("`"),
  literal(value) {
    if (typeof value !== "string") return String(value);
    if (/^[\w .-]*$/.test(value)) return `'${value}'`;
    // A backslash depends on `sql_mode`, and some drivers take any `?` for a parameter.
    const digits = Array.from(utf8Of(value), (byte) =>
      byte.charCodeAt(0).toString(16).padStart(2, "0"),
    );
    return `_utf8mb4 X'${digits.join("")}'`;
  },
  placeholder: () => "?",
  bytewise: bytesOf,
  exactly: bytesOf,
  nullSide: -1,
  hasNullsClause: false,
  seeksBy: "or",
  spell(value, { kind }) {
    const text = sql`CAST(${value} AS CHAR)`;
    // A FLOAT is printed with too few digits to find it again.
    return kind === "number"
      ? sql`IF(${value} = ${text}, ${text}, CAST(CAST(${value} AS DOUBLE) AS CHAR))`
      : text;
  },
  readSpelling: String,
  bind: (spelling, { kind }) =>
    kind === "text" || kind === "time" || NUMERAL.test(spelling)
      ? [{ value: spelling }]
      : undefined,
  // The setting counts bytes, and a character takes up to four.
  sortedLength: "@@max_sort_length DIV 4 - 1",
};
