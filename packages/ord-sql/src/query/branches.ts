// Translates the index ranges after a cursor to SQL predicates.
import type { Dialect, Predicates } from "../dialects/dialect.js";
import { expressionOf, itemsOf, nullFlagOf } from "../order/ordering.js";
import { reversed, type Request } from "./page-arguments.js";
import { joined, sql, type Sql } from "../dialects/sql.js";
import { rangesAfter, type IndexRange } from "./index-ranges.js";
import type { SortColumn } from "../order/sort-column.js";
import type { Position } from "../cursor/value.js";
import { predicatesByKey, type Subquery } from "./key-predicates.js";

/** One query of a page. The rows of each branch come before those of the next. */
export interface Branch {
  readonly where: Sql;
  readonly ordering: Sql;
}

const anyOf = (predicates: readonly Sql[]): Sql =>
  predicates.length > 0
    ? joined(
        predicates.map((predicate) => sql`(${predicate})`),
        " OR ",
      )
    : ["1 = 0"];

/**
 * With no cursor there is one branch, with no predicate. `ordering` is that of the whole request.
 */
export function branchesOf(
  dialect: Dialect,
  request: Request,
  ordering: Sql,
  subquery?: Subquery,
): Branch[] {
  const { sortColumns, from, to, isBackwards } = request;
  if (!from) return [{ where: [], ordering }];
  const after = testsAfter(dialect, sortColumns, from, isBackwards, subquery);
  const limit = to && limitOf(dialect, reversed(sortColumns), to, !isBackwards, subquery);
  const within = (where: Sql): Sql => (limit ? sql`(${where}) AND ${limit}` : where);
  if (dialect.seeksBy === "union") {
    return after.ranges.map((range, i) => ({
      where: within(after.predicates[i]!),
      // PostgreSQL merges branches that have the complete order.
      ordering: dialect.hasNullsClause
        ? ordering
        : (varyingIn(dialect, sortColumns, range) ?? ordering),
    }));
  }
  const where = within(anyOf(after.predicates));
  const stale = [...from.values, ...(to?.values ?? [])]
    .map((value) => (value ? dialect.isStale?.(value) : undefined))
    .filter((predicate) => predicate !== undefined);
  return [{ where: stale.length > 0 ? anyOf([where, ...stale]) : where, ordering }];
}

/**
 * Returns a range's order without the keys that are constant in it, because SQLite seeks only then.
 */
function varyingIn(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  { ties, next }: IndexRange,
): Sql | undefined {
  const own =
    next === "past" || next === "present" ? itemsOf(dialect, sortColumns[ties]!, true) : [];
  const later = sortColumns.slice(next === "any" ? ties : ties + 1);
  const items = [...own, ...later.flatMap((sortColumn) => itemsOf(dialect, sortColumn))];
  return items.length > 0 ? joined(items, ", ") : undefined;
}

/** Returns the predicate for rows before the far cursor. Its first term bounds the index scan. */
function limitOf(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  to: Position,
  isBackwards: boolean,
  subquery: Subquery | undefined,
): Sql {
  const { predicates, leading } = testsAfter(dialect, sortColumns, to, isBackwards, subquery);
  const exact = sql`(${anyOf(predicates)})`;
  const mayBeNull = sortColumns[0]!.missing > 0;
  return leading && !mayBeNull ? sql`${leading.reached} AND ${exact}` : exact;
}

/**
 * Returns the ranges after a position, a predicate for each, and the predicates on the first key
 * alone.
 */
function testsAfter(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  position: Position,
  isBackwards: boolean,
  subquery: Subquery | undefined,
): { ranges: IndexRange[]; predicates: Sql[]; leading: Predicates | undefined } {
  const ranges = rangesAfter(dialect, sortColumns, position, isBackwards);
  const byKey = predicatesByKey(dialect, sortColumns, position, subquery);
  const ties = byKey.map((predicate, k) =>
    predicate ? present(dialect, sortColumns[k]!, predicate.tie) : isNull(dialect, sortColumns[k]!),
  );
  const afterTies = (count: number, ...last: Sql[]): Sql =>
    joined([...ties.slice(0, count), ...last], " AND ");

  const predicates = ranges.map(({ ties: k, next }) => {
    if (next === "any") return afterTies(k);
    if (next === "null") return afterTies(k, isNull(dialect, sortColumns[k]!));
    return afterTies(k, present(dialect, sortColumns[k]!, byKey[k]?.past));
  });
  if (dialect.seeksBy === "or") {
    // No row is after a trailing null. But if every branch says IS NULL, MariaDB scans from the
    // first null up to the cursor. Adding a branch that matches no row makes it seek.
    byKey.forEach((predicate, k) => {
      if (predicate || sortColumns[k]!.missing < 0) return;
      predicates.push(afterTies(k, sql`${expressionOf(dialect, sortColumns[k]!)} < NULL`));
    });
  }
  return { ranges, predicates, leading: byKey[0] };
}

/** An index that has a null flag seeks only if the flag is tested too. */
function flagOf(dialect: Dialect, sortColumn: SortColumn): Sql | undefined {
  return dialect.seeksBy === "union" ? nullFlagOf(dialect, sortColumn) : undefined;
}

function present(dialect: Dialect, sortColumn: SortColumn, predicate: Sql | undefined): Sql {
  const flag = flagOf(dialect, sortColumn);
  if (!flag) return predicate ?? sql`${expressionOf(dialect, sortColumn)} IS NOT NULL`;
  return predicate ? sql`${flag} = 0 AND ${predicate}` : sql`${flag} = 0`;
}

function isNull(dialect: Dialect, sortColumn: SortColumn): Sql {
  const [flag, predicate] = [
    flagOf(dialect, sortColumn),
    sql`${expressionOf(dialect, sortColumn)} IS NULL`,
  ];
  return flag ? sql`${flag} = 1 AND ${predicate}` : predicate;
}
