// The dialect of PostgreSQL.

import { sql, type Sql } from "../sql.js";
import type { Literal, SortColumn } from "../../order/sort-column.js";
import { bytesFrom, NUMERAL, valueFrom, type Value } from "../../cursor/value.js";
import { parameter, quotedBy, predicatesAgainst, type Dialect } from "../dialect.js";
import {
  ANY_DATE,
  ANY_NUMBER,
  ANY_TEXT,
  BOOLEAN,
  BYTEA,
  DOUBLE,
  ENUM_DOMAIN,
  FIRST_USER_OID,
  REAL,
  typeOf,
} from "./types.js";

const quoteText = /* @__PURE__ */ quotedBy("'");

/**
 * Without the cast, `citext` would still fold case, and a uuid or an enum would reject the
 * collation.
 */
const collated = (text: Sql, collation: string): Sql =>
  sql`CAST(${text} AS text) COLLATE ${collation}`;

/** Returns whether `citext` or a nondeterministic collation might take two values for the same. */
function mayTie(listed: readonly Literal[]): boolean {
  const fold = (value: Literal): string =>
    String(value).normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase().trimEnd();
  return new Set(listed.map(fold)).size < listed.length;
}

/** In hexadecimal, the binary form of a one-column row has this many digits before the value. */
const HEADER = 24;

function serialise(column: Sql, { kind, isBytewise, collation, ranking }: SortColumn): Sql {
  // COALESCE turns a domain into its base type.
  const type = sql`CAST(pg_typeof(COALESCE(${column}, NULL)) AS oid)`;
  const mark = sql`CAST(${type} AS text) || '='`;
  if (isBytewise || collation) return sql`${mark} || CAST(${column} AS text)`;
  // JSON keeps microseconds, infinities and every digit, whatever DateStyle is.
  const json = sql`(to_json(${column})#>>'{}')`;
  if (kind === "rank" || kind === "clock") return sql`${mark} || ${json}`;
  if (ranking) {
    const isEnumDomain = sql`${type} >= ${FIRST_USER_OID} AND ${type} <> CAST(pg_typeof(${column}) AS oid)`;
    return sql`CASE WHEN ${isEnumDomain} THEN '${ENUM_DOMAIN}=' ELSE ${mark} END || ${json}`;
  }
  // But it formats floats and bytes by session settings. Only a row has a send function for any
  // type.
  const binary = sql`encode(record_send(ROW(${column})), 'hex')`;
  return sql`${mark} || CASE WHEN ${type} IN (${BYTEA}, ${REAL}, ${DOUBLE}) AND ${column} IS NOT NULL THEN ${binary} ELSE ${json} END`;
}

function read(received: unknown, { kind, isBytewise, collation }: SortColumn): Value {
  const value = valueFrom(String(received));
  const { type, text } = value;
  const isBinary = type === BYTEA || type === REAL || type === DOUBLE;
  if (!isBinary || isBytewise || collation || kind === "clock") return value;
  if (type === BYTEA) return { type, text: text.slice(HEADER) };
  const view = new DataView(bytesFrom(text.slice(HEADER)).buffer);
  return { type, text: String(type === REAL ? view.getFloat32(0) : view.getFloat64(0)) };
}

function fromUntyped(text: string, { kind }: SortColumn): Value {
  if (kind === "boolean") return { type: BOOLEAN, text };
  if (kind === "bytes") return { type: BYTEA, text };
  if (kind === "text" || kind === "clock") return { type: ANY_TEXT, text };
  return { type: kind === "time" && !NUMERAL.test(text) ? ANY_DATE : ANY_NUMBER, text };
}

export const postgres: Dialect = {
  name: "postgres",
  quote: /* @__PURE__ */ quotedBy('"'),
  literal(value) {
    if (typeof value !== "string") return String(value);
    // This form does not depend on `standard_conforming_strings`, and no ORM finds a placeholder in
    // it.
    const escaped = value.replace(/[\\?:$]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);
    return escaped === value ? quoteText(value) : `E${quoteText(escaped)}`;
  },
  placeholder: (n) => `$${n}`,
  bytewise: (text) => collated(text, '"C"'),
  collated,
  // The cast is used only where it matters, because an enum cannot be indexed through it.
  exactly: (text, listed) => (mayTie(listed) ? collated(text, '"C"') : text),
  nullSide: 1,
  hasNullsClause: true,
  seeksBy: "union",
  hasEnums: true,
  hasMicroseconds: true,
  indexesExpressions: true,
  serialise,
  read,
  fromUntyped,
  fromJsValue: ({ text }, sortColumn) => fromUntyped(text, sortColumn),
  // Under a collation the value is cast to text, in which brackets are ordinary characters.
  storedAs: ({ type, text }, { isBytewise, collation, ranking }) =>
    typeOf(type, isBytewise || collation || ranking ? "" : text).stored,
  predicatesOf(expression, { type, text }, sortColumn) {
    const { isValid, bind = parameter } = typeOf(type, "");
    const compared = type === ENUM_DOMAIN ? sql`COALESCE(${expression}, NULL)` : expression;
    return isValid(text) ? predicatesAgainst(compared, bind(text), sortColumn) : undefined;
  },
};
