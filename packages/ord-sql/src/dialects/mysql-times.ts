// A TIMESTAMP is sorted as an instant, and yet shown and compared on the session's clock. Nothing in
// SQL tells it from a DATETIME, which has only a clock, so what is done here is right for both.
import { sql, type Sql } from "../sql.js";
import type { Term } from "../term.js";
import { isMoment, NUMERAL } from "../value.js";
import { parameter, testsAgainst, type Tests } from "./dialect.js";

export const ZONE = "@@session.time_zone";

/** No zone has set its clocks back by more since 1970, outside Antarctica. */
const NEAR = 7200;

/** The clock, the zone and, near a repeated hour, the instant. A date that no TIMESTAMP holds needs only the first. */
export function spellTime(column: Sql, clock: Sql): Sql {
  const instant = sql`UNIX_TIMESTAMP(${column})`;
  const isNear = sql`TIMESTAMPDIFF(SECOND, FROM_UNIXTIME(${instant} - ${NEAR}), FROM_UNIXTIME(${instant} + ${NEAR})) < ${2 * NEAR}`;
  const more = sql`CONCAT('|', CAST(${ZONE} AS CHAR), IF(${isNear}, CONCAT('|', ${instant}), ''))`;
  return sql`CONCAT(${clock}, IF(${clock} LIKE '____-__-__ %' AND ${instant} > 0, ${more}, ''))`;
}

export function zoneIn(text: string): string | undefined {
  return text.split("|")[1];
}

/** The server may also hold a date that has zeros in it. */
export function isDateTime(text: string): boolean {
  return isMoment(text.split("|")[0]!.replace(/-00/g, "-01"));
}

export function testsOfTime(column: Sql, text: string, term: Term): Tests | undefined {
  const [clock, , instant] = text.split("|");
  if (!isDateTime(text)) return undefined;
  if (instant === undefined) return testsAgainst(column, parameter(clock), term);
  if (!NUMERAL.test(instant)) return undefined;
  const exact = testsAgainst(
    sql`UNIX_TIMESTAMP(${column})`,
    sql`CAST(${parameter(instant)} AS DECIMAL(20, 6))`,
    term,
  );
  // The index is searched from a little before, and the instant decides among the rows nearby.
  const [behind, ahead] = [-NEAR, NEAR].map((seconds) =>
    testsAgainst(
      column,
      sql`CAST(${parameter(clock)} AS DATETIME(6)) + INTERVAL ${seconds * term.direction} SECOND`,
      term,
    ),
  );
  return {
    tie: sql`${behind!.reached} AND NOT (${ahead!.past}) AND ${exact.tie}`,
    past: sql`${behind!.reached} AND (${ahead!.past} OR ${exact.past})`,
    reached: behind!.reached,
  };
}
