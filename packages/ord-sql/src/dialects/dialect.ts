import type { Sql } from "../sql.js";
import type { Literal, Term } from "../term.js";

/** All that differs between the databases. */
export interface Dialect {
  readonly name: string;
  readonly quote: (name: string) => string;
  readonly literal: (value: Literal) => string;
  /** The `n`-th parameter, from 1. */
  readonly placeholder: (n: number) => string;
  /** Text that compares by its UTF-8 bytes. */
  readonly bytewise: (text: Sql) => Sql;
  /** Text that equals a literal only if it is that very text. */
  readonly exactly: (text: Sql) => Sql;
  /** Where nulls go in a plain ascending order: -1 first, and 1 last. */
  readonly nullSide: number;
  /** Whether an index can serve `NULLS FIRST` and `NULLS LAST`. If not, `IS NULL` is a key of its own. */
  readonly hasNullsClause: boolean;
  /** What makes the rows after a cursor seek: one `UNION ALL` branch for each key, or one `OR`. */
  readonly seeksBy: "union" | "or";
  /** An expression for a key's value that loses nothing on its way through a driver. */
  readonly spell: (value: Sql, term: Term) => Sql;
  /** What came of that, as text for a cursor. */
  readonly readSpelling: (received: unknown, term: Term) => string;
  /** Such text as a parameter, or `undefined` if this database would not have spelt a key so. */
  readonly bind: (spelling: string, term: Term) => Sql | undefined;
  /** An expression for the number of characters past which the database stops sorting text. */
  readonly sortedLength?: string;
}

export const quotedBy =
  (mark: string) =>
  (text: string): string =>
    mark + text.replaceAll(mark, mark + mark) + mark;

export const NUMERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
