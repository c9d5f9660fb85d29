// The query for one page.
import { branchesAfter, type Branch } from "./branches.js";
import { readCursor } from "./cursor.js";
import type { Dialect } from "./dialects/dialect.js";
import { expressionOf, orderingOf } from "./ordering.js";
import type { Request } from "./page-arguments.js";
import { joined, SOURCE, sql, type Sql } from "./sql.js";
import type { Term } from "./term.js";

/** All that a keyset knows. */
export interface Paging {
  readonly dialect: Dialect;
  readonly terms: readonly Term[];
  readonly fingerprint: string;
}

/** The name under which every level of the statement knows the user's rows. */
export const ROWS = "xrows";

/** The added columns have plain names, which no plugin that changes letter case will touch. */
export const keyName = (k: number): string => `xcursor${k}`;
export const SORTED_LENGTH = "xsortedlength";

/** The columns that a page has beyond the user's, by name. */
export function addedColumns({ dialect, terms }: Paging): [name: string, value: Sql][] {
  const added = terms.map((term, k): [string, Sql] => [
    keyName(k),
    dialect.spell(term.kind === "rank" ? expressionOf(dialect, term) : [{ term }], term),
  ]);
  const { sortedLength } = dialect;
  return sortedLength ? [...added, [SORTED_LENGTH, [sortedLength]]] : added;
}

/** The terms in the direction in which the rows are fetched. */
export function fetchOrder({ terms }: Paging, { isBackwards }: Request): readonly Term[] {
  if (!isBackwards) return terms;
  return terms.map((term) => ({ ...term, direction: -term.direction, missing: 0 - term.missing }));
}

/** Selects one row more than the page, to learn whether another follows. `renames` are the user's columns. */
export function statementOf(paging: Paging, request: Request, renames?: readonly string[]): Sql {
  const { dialect, fingerprint } = paging;
  const terms = fetchOrder(paging, request);
  const { cursor, size } = request;
  const spellings = cursor === undefined ? cursor : readCursor(fingerprint, terms.length, cursor);
  const branches = spellings && branchesAfter(dialect, terms, spellings);

  const name = renames ? `${ROWS} (${renames.join(", ")})` : ROWS;
  // A query that several branches share would otherwise be run in full, once.
  const hint = dialect.seeksBy === "union" ? " NOT MATERIALIZED" : "";
  const added = addedColumns(paging).map(([alias, value]) => sql`, ${value} AS ${alias}`);
  // The line break ends any comment with which the user's query ends.
  const select = sql`WITH ${name} AS${hint} (${[SOURCE]}\n) SELECT ${ROWS}.*${added.flat()} FROM`;
  const ordering = orderingOf(dialect, terms);
  const limited = (items: Sql): Sql =>
    sql`${items.length > 0 ? sql` ORDER BY ${items}` : []} LIMIT ${size + 1}`;

  if (!branches) return sql`${select} ${ROWS}${limited(ordering)}`;
  if (branches.length === 0) return sql`${select} ${ROWS} WHERE 1 = 0`;
  if (dialect.seeksBy === "or") {
    const where = joined(
      branches.map((branch) => sql`(${branch.where})`),
      " OR ",
    );
    return sql`${select} ${ROWS} WHERE ${where}${limited(ordering)}`;
  }
  // PostgreSQL merges branches that have the whole order. SQLite seeks only if the fixed keys are left out.
  const orderOf = ({ varying }: Branch): Sql =>
    dialect.hasNullsClause ? ordering : joined(varying, ", ");
  const selects = branches.map(
    (branch, i) =>
      sql`SELECT * FROM (SELECT * FROM ${ROWS} WHERE ${branch.where}${limited(orderOf(branch))}) AS xbranch${i}`,
  );
  return sql`${select} (${joined(selects, " UNION ALL ")}) AS ${ROWS}${limited(ordering)}`;
}
