// The rows after a cursor, as a few stretches of an index. One predicate for all of them would
// make most databases scan.
import { refuseCursor, type Spellings } from "./cursor.js";
import type { Dialect } from "./dialects/dialect.js";
import { expressionOf, itemsOf, nullFlagOf, usualSideOf } from "./ordering.js";
import { joined, sql, type Sql } from "./sql.js";
import type { Term } from "./term.js";

/** The rows that tie with the cursor on some keys, and come after it on the next. */
export interface Branch {
  readonly where: Sql;
  /** The items of the order that are not the same for all of them. */
  readonly varying: readonly Sql[];
}

/** One way to come after the cursor on a key. */
interface Beyond {
  readonly test: Sql;
  readonly areNull: boolean;
}

export function branchesAfter(
  dialect: Dialect,
  terms: readonly Term[],
  spellings: Spellings,
): Branch[] {
  const ties: Sql[] = [];
  return terms.flatMap((term, k) => {
    const { tie, beyond } = testsOf(dialect, term, spellings[k]!);
    const later = terms.slice(k + 1).flatMap((next) => itemsOf(dialect, next));
    const branches = beyond.map(({ test, areNull }) => ({
      where: joined([...ties, test], " AND "),
      varying: areNull ? later : [...itemsOf(dialect, term, true), ...later],
    }));
    ties.push(tie);
    return branches;
  });
}

function testsOf(
  dialect: Dialect,
  term: Term,
  spelling: string | null,
): { tie: Sql; beyond: Beyond[] } {
  const expression = expressionOf(dialect, term);
  // An index that has the flag seeks only if the flag is tested too.
  const flag = dialect.seeksBy === "union" ? nullFlagOf(dialect, term) : undefined;
  const present = (test: Sql): Sql => (flag ? sql`${flag} = 0 AND ${test}` : test);
  const isNull = flag ? sql`${flag} = 1 AND ${expression} IS NULL` : sql`${expression} IS NULL`;
  // Nulls that have no place are sought all the same, so that `read` meets them and says so.
  const side = term.missing || usualSideOf(dialect, term);

  if (spelling === null) {
    if (term.missing === 0) refuseCursor("lacks a value", term.field);
    const test = flag ? sql`${flag} = 0` : sql`${expression} IS NOT NULL`;
    if (side < 0) return { tie: isNull, beyond: [{ test, areNull: false }] };
    // No row is past a trailing null. But if every branch says IS NULL, MariaDB starts at the
    // first null and reads up to the cursor. One that holds for no row makes it seek.
    const nothing = { test: sql`${expression} < NULL`, areNull: false };
    return { tie: isNull, beyond: dialect.seeksBy === "or" ? [nothing] : [] };
  }
  const value =
    dialect.bind(spelling, term) ?? refuseCursor("holds a value of the wrong type", spelling);
  const past =
    pastEnum(dialect, term, spelling) ??
    sql`${expression} ${term.direction > 0 ? ">" : "<"} ${value}`;
  const beyond = [{ test: present(past), areNull: false }];
  if (side > 0 && term.kind !== "rank") beyond.push({ test: isNull, areNull: true });
  return { tie: present(sql`${expression} = ${value}`), beyond };
}

/** MariaDB sorts an enum by its list but compares it as text, so the later values are named. */
function pastEnum(dialect: Dialect, term: Term, spelling: string): Sql | undefined {
  if (dialect.name !== "mysql" || term.kind !== "text" || !term.ranking) return undefined;
  const values = term.ranking.listed.map(([value]) => value);
  const at = values.indexOf(spelling);
  if (at < 0) refuseCursor("holds a value that is not listed", spelling);
  const later = term.direction > 0 ? values.slice(at + 1) : values.slice(0, at);
  const parameters = joined(
    later.map((value) => [{ value }]),
    ", ",
  );
  return later.length > 0 ? sql`${[{ term }]} IN (${parameters})` : ["FALSE"];
}
