// Builds the single statement for a page, which wraps the user's query in a common table
// expression.
import { RANK } from "./added-columns.js";
import { branchesOf, type Branch } from "./branches.js";
import { orderingOf } from "../order/ordering.js";
import type { Subquery } from "./key-predicates.js";
import type { Request } from "./page-arguments.js";
import type { KeysetConfig } from "./keyset-config.js";
import { joined, SOURCE, sql, type Sql } from "../dialects/sql.js";

/** The alias of the user's rows at every level of the statement. */
export const ROWS = "xrows";

const subquery: Subquery = (selected, where) =>
  sql`(SELECT ${selected} FROM ${ROWS} WHERE ${where})`;

/** A collation may treat different strings as equal, which only the database can detect. */
export function needsRank({ unique }: KeysetConfig): boolean {
  return unique.some(({ kind, isBytewise, ranking }) => kind === "text" && !isBytewise && !ranking);
}

/** Cloudflare D1's limit on the terms of a compound SELECT. Each term may itself be a compound. */
const MAX_TERMS = 5;

function unionOf(selects: readonly Sql[]): Sql {
  if (selects.length <= MAX_TERMS) return joined(selects, " UNION ALL ");
  const rest = sql`SELECT * FROM (${unionOf(selects.slice(MAX_TERMS - 1))}) AS xrest`;
  return unionOf([...selects.slice(0, MAX_TERMS - 1), rest]);
}

/**
 * Selects one extra row, to learn whether another page follows. `renames` alias the user's columns.
 */
export function statementOf(
  config: KeysetConfig,
  request: Request,
  renames?: readonly string[],
): Sql {
  const { dialect, added } = config;
  const ordering = orderingOf(dialect, request.sortColumns);
  const branches = branchesOf(dialect, request, ordering, subquery);
  const limited = (items: Sql): Sql => sql` ORDER BY ${items} LIMIT ${request.size + 1}`;
  const filtered = (where: Sql): Sql => (where.length > 0 ? sql`${ROWS} WHERE ${where}` : [ROWS]);

  const selectOf = (branch: Branch, i: number): Sql =>
    sql`SELECT * FROM (SELECT * FROM ${filtered(branch.where)}${limited(branch.ordering)}) AS xbranch${i}`;
  const isPlain = !request.from || dialect.seeksBy === "or" || branches.length === 0;
  const rows = isPlain
    ? filtered(branches[0]?.where ?? ["1 = 0"])
    : sql`(${unionOf(branches.map(selectOf))}) AS ${ROWS}`;
  const page = sql`SELECT ${ROWS}.*, ${added.selected} FROM ${rows}${limited(ordering)}`;

  const name = renames ? `${ROWS} (${renames.join(", ")})` : ROWS;
  // A query that several branches share would otherwise be materialised in full.
  const hint = dialect.seeksBy === "union" ? " NOT MATERIALIZED" : "";
  // The line break ends any trailing comment in the user's query.
  const source = sql`WITH ${name} AS${hint} (${[SOURCE]}\n) `;
  if (!needsRank(config)) return sql`${source}${page}`;
  return sql`${source}SELECT ${ROWS}.*, RANK() OVER (ORDER BY ${ordering}) AS ${RANK} FROM (${page}) AS ${ROWS}${limited(ordering)}`;
}
