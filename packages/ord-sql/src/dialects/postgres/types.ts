// PostgreSQL's built-in types, by their stable OIDs. A client can edit the type in a cursor, so it
// only ever selects from this allowlist.
import { sql, type Sql } from "../sql.js";
import { CLOCK, HEXADECIMAL, isDateTime, NUMERAL, type Stored } from "../../cursor/value.js";
import { parameter } from "../dialect.js";

export interface Type {
  readonly stored: Stored;
  readonly isValid: (text: string) => boolean;
  /** By default a plain parameter, which takes the column's type. */
  readonly bind?: (text: string) => Sql;
}

const matches =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

const isText = (text: string): boolean => !text.includes("\0");
const isNumber = (text: string): boolean => NUMERAL.test(text) || /^(NaN|-?Infinity)$/.test(text);
const isDate = (text: string): boolean =>
  (isDateTime(text) && !text.startsWith("0000")) || /^-?infinity$/.test(text);

const integer = (bits: number): Type => ({
  stored: "numbers",
  isValid: (text) =>
    /^-?\d{1,19}$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text),
});

/**
 * Cast through text, because postgres.js would convert a time parameter with `Date`. That cast is not
 * immutable, so `postgres_fdw` sends it to a shard only as the result of a subquery.
 */
const date = (name: string): Type => ({
  stored: "dates",
  isValid: isDate,
  bind: (text) => sql`(SELECT CAST(CAST(${parameter(text)} AS text) AS ${name}))`,
});

export const [BYTEA, REAL, DOUBLE] = ["17", "700", "701"];

/** The types of values whose column type is unknown. */
export const [ANY_NUMBER, ANY_DATE, ANY_TEXT, BOOLEAN] = ["1700", "705", "25", "16"];

/** Not an OID. It marks a domain over an enum, which PostgreSQL can sort but has no operators for. */
export const ENUM_DOMAIN = "d";

const TEXT: Type = { stored: "text", isValid: isText };
const OTHER: Type = { stored: "another type", isValid: isText };

const TYPES: Readonly<Record<string, Type>> = {
  [BOOLEAN]: {
    stored: "booleans",
    isValid: matches(/^(true|false)$/),
    bind: (text) => parameter(text === "true"),
  },
  [BYTEA]: {
    stored: "bytes",
    isValid: matches(HEXADECIMAL),
    bind: (text) => sql`decode(${parameter(text)}, 'hex')`,
  },
  21: integer(16),
  23: integer(32),
  20: integer(64),
  // oid, money
  26: integer(33),
  790: { stored: "numbers", isValid: matches(/^[^\0]{0,9}\d[^\0]{0,40}$/) },
  [REAL]: { stored: "numbers", isValid: isNumber },
  [DOUBLE]: { stored: "numbers", isValid: isNumber },
  [ANY_NUMBER]: { stored: "numbers", isValid: isNumber },
  1082: date("date"),
  1114: date("timestamp"),
  1184: date("timestamptz"),
  [ANY_DATE]: { stored: "dates", isValid: isDate },
  1083: { stored: "times of day", isValid: matches(CLOCK) },
  // "char", name, text, char, varchar, uuid
  18: TEXT,
  19: TEXT,
  [ANY_TEXT]: TEXT,
  1042: TEXT,
  1043: TEXT,
  2950: { stored: "text", isValid: matches(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/) },
  [ENUM_DOMAIN]: TEXT,
  // macaddr, macaddr8, bit, varbit
  829: TEXT,
  774: TEXT,
  1560: TEXT,
  1562: TEXT,
  // cidr, inet, interval, timetz, pg_lsn, and the ranges of numbers
  650: OTHER,
  869: OTHER,
  1186: OTHER,
  1266: OTHER,
  3220: OTHER,
  3904: OTHER,
  3906: OTHER,
  3926: OTHER,
};

/** OIDs from here on are user-defined types, such as enums and `citext`. */
export const FIRST_USER_OID = 16_384;

/** JSON puts brackets around an array or a composite, which the database cannot parse back. */
export function typeOf(number: string, text: string): Type {
  if (Object.hasOwn(TYPES, number)) return TYPES[number]!;
  const isUserDefined = /^\d+$/.test(number) && Number(number) >= FIRST_USER_OID;
  if (isUserDefined && !/^(\[(".*"|\d.*)?\]|\{".*\})$/s.test(text)) return TEXT;
  return { stored: "a type that a cursor cannot hold", isValid: () => false };
}
