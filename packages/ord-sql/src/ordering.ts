// Terms as the items of an ORDER BY, or of the index that serves it.
import type { Dialect } from "./dialects/dialect.js";
import { joined, sql, type Sql } from "./sql.js";
import type { Ranking, Term } from "./term.js";

/** What the database compares for a term. */
export function expressionOf(dialect: Dialect, term: Term): Sql {
  const column = [{ term }];
  if (term.kind === "rank") return rankOf(dialect, column, term.ranking!);
  if (term.isBytewise) return dialect.bytewise(column);
  return term.collation === undefined
    ? column
    : dialect.collated(column, dialect.quote(term.collation));
}

/** The values are written out, since an index on the expression must match it to the letter. */
function rankOf(dialect: Dialect, column: Sql, { listed, ofNull, ofOthers }: Ranking): Sql {
  const cases = listed.map(([value, rank]) => {
    const compared = typeof value === "string" ? dialect.exactly(column) : column;
    return sql` WHEN ${compared} = ${dialect.literal(value)} THEN ${rank}`;
  });
  return sql`(CASE WHEN ${column} IS NULL THEN ${ofNull}${cases.flat()} ELSE ${ofOthers} END)`;
}

/** Where a term's nulls go if nothing is said: -1 first, and 1 last. */
export function usualSideOf(dialect: Dialect, { direction }: Term): number {
  return direction * dialect.nullSide;
}

/** Whether nulls have to be sent to the other end. */
export function movesNulls(dialect: Dialect, term: Term): boolean {
  return term.missing === -usualSideOf(dialect, term);
}

/** The key that sends nulls to the other end, where that takes one. */
export function nullFlagOf(dialect: Dialect, term: Term): Sql | undefined {
  return movesNulls(dialect, term) && !dialect.hasNullsClause
    ? sql`(${[{ term }]} IS NULL)`
    : undefined;
}

const directed = (expression: Sql, direction: number): Sql =>
  direction > 0 ? expression : sql`${expression} DESC`;

/** A term's items. With `isPresent`, it is known that no row is null there. */
export function itemsOf(dialect: Dialect, term: Term, isPresent: boolean = false): Sql[] {
  const item = directed(expressionOf(dialect, term), term.direction);
  const flag = nullFlagOf(dialect, term);
  if (flag) return isPresent ? [item] : [directed(flag, term.missing), item];
  // It is said even where it is the default, which some servers that speak this dialect do not share.
  const saysNulls = dialect.hasNullsClause && term.missing !== 0;
  return [saysNulls ? sql`${item} NULLS ${term.missing < 0 ? "FIRST" : "LAST"}` : item];
}

export function orderingOf(dialect: Dialect, terms: readonly Term[]): Sql {
  return joined(
    terms.flatMap((term) => itemsOf(dialect, term)),
    ", ",
  );
}

/** Where there is no index on an expression, it gets the bare columns. */
export function indexOf(dialect: Dialect, terms: readonly Term[]): Sql {
  if (dialect.indexesExpressions) return orderingOf(dialect, terms);
  const distinct = terms.filter(
    ({ column }, i) => terms.findIndex((term) => term.column === column) === i,
  );
  return joined(
    distinct.map((term) => directed([{ term }], term.direction)),
    ", ",
  );
}
