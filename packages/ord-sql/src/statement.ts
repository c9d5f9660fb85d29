// The one query for a page, which wraps the user's own.
import { branchesOf } from "./branches.js";
import { expressionOf, orderingOf } from "./ordering.js";
import type { Request } from "./page-arguments.js";
import type { Paging } from "./paging.js";
import { joined, SOURCE, sql, type Sql } from "./sql.js";

/** The name under which every level of the statement knows the user's rows. */
export const ROWS = "xrows";

/** The added columns have plain names, which no plugin that changes letter case will touch. */
export const keyName = (k: number): string => `xcursor${k}`;
export const RANK = "xrank";

type Columns = readonly (readonly [name: string, value: Sql])[];

/** They are long, and the same for every page. */
const written = /* @__PURE__ */ new WeakMap<Paging, Columns>();

/** The columns from which cursors are made and checked, by name. */
export function keyColumns(paging: Paging): Columns {
  if (!written.has(paging)) written.set(paging, writeKeyColumns(paging));
  return written.get(paging)!;
}

function writeKeyColumns({ dialect, terms }: Paging): Columns {
  const keys = terms.map((term, k): [string, Sql] => [
    keyName(k),
    dialect.spell(term.kind === "rank" ? expressionOf(dialect, term) : [{ term }], term),
  ]);
  return [...keys, ...(dialect.settings?.() ?? [])];
}

/** A collation may tie values that are spelt apart, which only the database can tell. */
export function needsRank({ unique }: Paging): boolean {
  return unique.some(({ kind, isBytewise, ranking }) => kind === "text" && !isBytewise && !ranking);
}

/** Cloudflare D1 takes no more terms in one compound, though each may be a compound itself. */
const MAX_TERMS = 5;

function unionOf(selects: readonly Sql[]): Sql {
  if (selects.length <= MAX_TERMS) return joined(selects, " UNION ALL ");
  const rest = sql`SELECT * FROM (${unionOf(selects.slice(MAX_TERMS - 1))}) AS xrest`;
  return unionOf([...selects.slice(0, MAX_TERMS - 1), rest]);
}

/** Selects one row more than the page, to learn whether another follows. `renames` are the user's columns. */
export function statementOf(paging: Paging, request: Request, renames?: readonly string[]): Sql {
  const { dialect } = paging;
  const branches = branchesOf(dialect, request);
  const ordering = orderingOf(dialect, request.terms);
  const limited = (items: Sql): Sql => sql` ORDER BY ${items} LIMIT ${request.size + 1}`;
  const filtered = (where: Sql): Sql => (where.length > 0 ? sql`${ROWS} WHERE ${where}` : [ROWS]);

  const selects = branches.map(
    (branch, i) =>
      sql`SELECT * FROM (SELECT * FROM ${filtered(branch.where)}${limited(branch.ordering)}) AS xbranch${i}`,
  );
  const isPlain = !request.from || dialect.seeksBy === "or" || branches.length === 0;
  const rows = isPlain
    ? filtered(branches[0]?.where ?? ["1 = 0"])
    : sql`(${unionOf(selects)}) AS ${ROWS}`;
  const added = keyColumns(paging).map(([alias, value]) => sql`, ${value} AS ${alias}`);
  const page = sql`SELECT ${ROWS}.*${added.flat()} FROM ${rows}${limited(ordering)}`;

  const name = renames ? `${ROWS} (${renames.join(", ")})` : ROWS;
  // A query that several branches share would otherwise be run in full, once.
  const hint = dialect.seeksBy === "union" ? " NOT MATERIALIZED" : "";
  // The line break ends any comment with which the user's query ends.
  const source = sql`WITH ${name} AS${hint} (${[SOURCE]}\n) `;
  if (!needsRank(paging)) return sql`${source}${page}`;
  return sql`${source}SELECT ${ROWS}.*, RANK() OVER (ORDER BY ${ordering}) AS ${RANK} FROM (${page}) AS ${ROWS}${limited(ordering)}`;
}
