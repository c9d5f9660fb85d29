// Serialises key values in MySQL and MariaDB. SQL cannot ask for a type, so it is inferred from the
// value's behaviour: n for a number or a time, f for a float, i for bits, b for bytes, e for an
// enum or a set, and t for text. The server parses this for every page, so each order gets only the
// cases that it needs.
import { sql, type Sql } from "../sql.js";
import type { SortColumn } from "../../order/sort-column.js";
import { NUMERAL, valueFrom, type Value } from "../../cursor/value.js";
import { EMPTY_TEXT } from "./text.js";
import { DATE, mayHoldTime, TIME, zoneAndInstantOf } from "./times.js";

const textOf = (column: Sql): Sql => sql`CAST(${column} AS CHAR)`;

export function serialise(column: Sql, sortColumn: SortColumn): Sql {
  if (sortColumn.kind === "rank") return sql`CONCAT('n=', ${textOf(column)})`;
  const isNumberOrTime = sql`COERCIBILITY(${column}) > 4`;
  return sql`IF(${isNumberOrTime}, ${serialiseNumberOrTime(column, sortColumn)}, ${serialiseString(column, sortColumn)})`;
}

/** The value as text, followed by anything else that is needed to find it again. */
function serialiseNumberOrTime(column: Sql, sortColumn: SortColumn): Sql {
  const text = textOf(column);
  // A FLOAT is printed with too few digits, so its double follows a tilde. An order on text gets
  // only the tilde, because it also fits MariaDB's UUID, on which that cast is an error.
  const double =
    sortColumn.kind === "text" || sortColumn.kind === "bytes"
      ? sql`IF(${column} = CONCAT(${column}), ${EMPTY_TEXT}, '~')`
      : sql`CONCAT_WS('~', ${EMPTY_TEXT}, NULLIF(CAST(${column} AS DOUBLE), ${text}))`;
  const more = mayHoldTime(sortColumn)
    ? sql`IF(${text} LIKE '____-__-__ %', ${zoneAndInstantOf(column)}, ${double})`
    : double;
  return sql`CONCAT('n=', ${text}, ${more})`;
}

function serialiseString(column: Sql, { kind }: SortColumn): Sql {
  // For any other string, CONV reads the digits and HEX the bytes, so they differ.
  const orBits = (otherwise: Sql): Sql =>
    sql`IF(HEX(${column}) = CONV(${column}, 10, 16), CONCAT('i=', CONV(${column}, 10, 10)), ${otherwise})`;
  // MySQL casts bytes that are not valid text to null.
  const asText = sql`CONCAT('t=', COALESCE(${textOf(column)}, HEX(${column})))`;
  if (kind === "number" || kind === "boolean") return orBits(asText);
  // Dates that are stored as text have their order checked as they are read.
  if (kind === "time") return asText;
  const binary = orBits(sql`CONCAT('b=', HEX(${column}))`);
  // CHAR converts to a number where `+ 0` would be an error, as it is for MariaDB's UUID.
  const isEnum = sql`CHAR(${column}) <> CHAR(CONCAT(${column}))`;
  const text = sql`CONCAT(IF(${isEnum}, 'e=', 't='), ${textOf(column)})`;
  return sql`IF(CHARSET(${column}) = 'binary', ${binary}, ${text})`;
}

export function read(received: unknown): Value {
  const value = valueFrom(String(received));
  if (value.type !== "n") return value;
  const tilde = value.text.indexOf("~");
  const text = tilde < 0 ? value.text : value.text.slice(0, tilde);
  if (NUMERAL.test(text)) {
    if (tilde < 0) return value;
    const double = value.text.slice(tilde + 1);
    // A float without its double cannot be stored in a cursor.
    return double === "" ? { type: "x", text } : { type: "f", text: double };
  }
  // MariaDB's UUID and INET behave like numbers, but are compared with text.
  return { type: DATE.test(text) || TIME.test(text) ? "n" : "t", text };
}
