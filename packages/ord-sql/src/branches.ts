// The stretches of a page, in SQL.
import { refuseCursor, UNTYPED } from "./cursor.js";
import type { Dialect, Tests } from "./dialects/dialect.js";
import { isGiven } from "./given.js";
import { expressionOf, itemsOf, nullFlagOf, orderingOf } from "./ordering.js";
import { turned, type Request } from "./page-arguments.js";
import { joined, sql, type Sql } from "./sql.js";
import { stretchesAfter } from "./stretches.js";
import type { Term } from "./term.js";
import { fits, type Position, type Value } from "./value.js";

/** One query's worth of a page. The rows of each come before those of the next. */
export interface Branch {
  readonly where: Sql;
  readonly ordering: Sql;
}

/** A cursor's value as the dialect's own. */
export function ownValue(dialect: Dialect, value: Value, term: Term): Value {
  if (value.type === UNTYPED) return dialect.fromUntyped(value.text, term);
  return isGiven(value) ? dialect.fromGiven(value, term) : value;
}

const anyOf = (tests: readonly Sql[]): Sql =>
  tests.length > 0
    ? joined(
        tests.map((test) => sql`(${test})`),
        " OR ",
      )
    : ["1 = 0"];

/** With no cursor there is one branch, which has no test. */
export function branchesOf(dialect: Dialect, { terms, from, to, isBackwards }: Request): Branch[] {
  const ordering = orderingOf(dialect, terms);
  if (!from) return [{ where: [], ordering }];
  const { branches } = testsAfter(dialect, terms, from, isBackwards);
  const limit = to && limitOf(dialect, turned(terms), to, !isBackwards);
  const within = (where: Sql): Sql => (limit ? sql`(${where}) AND ${limit}` : where);
  if (dialect.seeksBy === "union") {
    return branches.map((branch) => ({ ...branch, where: within(branch.where) }));
  }
  const stale = [from, to]
    .flatMap((position) => position?.values ?? [])
    .flatMap((value) => {
      const test = value && dialect.isStale?.(value);
      return test ? [test] : [];
    });
  const where = within(anyOf(branches.map((branch) => branch.where)));
  return [{ where: stale.length > 0 ? anyOf([where, ...stale]) : where, ordering }];
}

/** The test for the rows that are short of the far cursor. Its first part ends the search of an index. */
function limitOf(
  dialect: Dialect,
  terms: readonly Term[],
  to: Position,
  isBackwards: boolean,
): Sql {
  const { branches, leading } = testsAfter(dialect, terms, to, isBackwards);
  const exact = sql`(${anyOf(branches.map(({ where }) => where))})`;
  const mayBeNull = terms[0]!.missing > 0;
  return leading && !mayBeNull ? sql`${leading.reached} AND ${exact}` : exact;
}

function testsAfter(
  dialect: Dialect,
  terms: readonly Term[],
  position: Position,
  isBackwards: boolean,
): { branches: Branch[]; leading: Tests | undefined } {
  const stretches = stretchesAfter(dialect, terms, position, isBackwards);
  const tests = position.values.map((value, k) =>
    value ? testsOf(dialect, terms[k]!, value) : undefined,
  );
  const ties = tests.map((test, k) =>
    test ? present(dialect, terms[k]!, test.tie) : isNull(dialect, terms[k]!),
  );
  const whole = orderingOf(dialect, terms);
  const branches = stretches.map(({ ties: k, next }): Branch => {
    const later = terms.slice(next === "any" ? k : k + 1).flatMap((term) => itemsOf(dialect, term));
    const varies = next === "past" || next === "present";
    const varying = varies ? [...itemsOf(dialect, terms[k]!, true), ...later] : later;
    const last =
      next === "any"
        ? []
        : next === "null"
          ? [isNull(dialect, terms[k]!)]
          : [present(dialect, terms[k]!, tests[k]?.past)];
    return {
      where: joined([...ties.slice(0, k), ...last], " AND "),
      // PostgreSQL merges branches that have the whole order. SQLite seeks only if the fixed keys are left out.
      ordering: dialect.hasNullsClause || varying.length === 0 ? whole : joined(varying, ", "),
    };
  });
  if (dialect.seeksBy === "or") {
    // No row is past a trailing null. But if every branch says IS NULL, MariaDB starts at the
    // first null and reads up to the cursor. One that holds for no row makes it seek.
    tests.forEach((test, k) => {
      if (test || terms[k]!.missing < 0) return;
      const nothing = sql`${expressionOf(dialect, terms[k]!)} < NULL`;
      branches.push({ where: joined([...ties.slice(0, k), nothing], " AND "), ordering: whole });
    });
  }
  return { branches, leading: tests[0] };
}

function testsOf(dialect: Dialect, term: Term, given: Value): Tests {
  const value = ownValue(dialect, given, term);
  const doesFit = fits(term, dialect.storedAs(value, term), value.text);
  const tests = doesFit && dialect.testsOf(expressionOf(dialect, term), value, term);
  return tests || refuseCursor("holds a value of the wrong type", given.text);
}

/** An index that has a flag for nulls seeks only if the flag is tested too. */
function flagOf(dialect: Dialect, term: Term): Sql | undefined {
  return dialect.seeksBy === "union" ? nullFlagOf(dialect, term) : undefined;
}

function present(dialect: Dialect, term: Term, test: Sql | undefined): Sql {
  const flag = flagOf(dialect, term);
  if (!flag) return test ?? sql`${expressionOf(dialect, term)} IS NOT NULL`;
  return test ? sql`${flag} = 0 AND ${test}` : sql`${flag} = 0`;
}

function isNull(dialect: Dialect, term: Term): Sql {
  const [flag, test] = [flagOf(dialect, term), sql`${expressionOf(dialect, term)} IS NULL`];
  return flag ? sql`${flag} = 1 AND ${test}` : test;
}
