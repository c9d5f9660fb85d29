// Paginates MySQL and MariaDB times across daylight saving time (DST) transitions. A TIMESTAMP is
// sorted as an instant, but displayed and compared in the session's time zone. MariaDB cannot
// distinguish it from a DATETIME, so this code is correct for both. A time is serialised as
// "clock", "clock|zone" or "clock|zone|instant".
import { show } from "@x/internal/errors";
import { createError } from "../../errors.js";
import { sql, type Sql } from "../sql.js";
import { isInOwnOrder, type SortColumn } from "../../order/sort-column.js";
import { isDateTime, NUMERAL, type Value } from "../../cursor/value.js";
import { parameter, predicatesAgainst, type Settings, type Predicates } from "../dialect.js";

import { EMPTY_TEXT } from "./text.js";

export const ZONE: Sql = ["CAST(@@session.time_zone AS CHAR)"];
export const SESSION_ZONE = "xzone";

/** In seconds. No zone has set its clocks back further since 1970, outside Antarctica. */
const MAX_SHIFT = 7200;

/** Replaces the instant of MySQL's TIMESTAMP, which any view or subquery converts to local time. */
const HIDDEN = "hidden";

/** Matches the start of a date. */
export const DATE = /^\d{4}-\d\d-\d\d($|[ T])/;

/** Matches a TIME, which may be negative or longer than a day. */
export const TIME = /^-?\d+:\d\d(:\d\d(\.\d+)?)?$/;

export function mayHoldTime(sortColumn: SortColumn): boolean {
  return sortColumn.kind === "time" || isInOwnOrder(sortColumn);
}

/** Returns what follows the wall-clock time: the zone and, near a repeated hour, the instant. */
export function zoneAndInstantOf(column: Sql): Sql {
  const instant = sql`UNIX_TIMESTAMP(${column})`;
  const isNear = sql`TIMESTAMPDIFF(SECOND, FROM_UNIXTIME(${instant} - ${MAX_SHIFT}), FROM_UNIXTIME(${instant} + ${MAX_SHIFT})) < ${2 * MAX_SHIFT}`;
  // MariaDB's JSON represents a time as a string.
  const isHidden = sql`JSON_TYPE(JSON_EXTRACT(JSON_ARRAY(${column}), '$[0]')) = 'TIMESTAMP'`;
  return sql`CONCAT_WS('|', ${EMPTY_TEXT}, ${ZONE}, IF(${isNear}, IF(${isHidden}, '${HIDDEN}', ${instant}), NULL))`;
}

function zoneIn({ type, text }: Value): string | undefined {
  return type === "n" ? text.split("|")[1] : undefined;
}

export function hasZoneChanged(value: Value): Sql | undefined {
  const zone = zoneIn(value);
  return zone === undefined ? zone : sql`${ZONE} <> ${parameter(zone)}`;
}

export function checkZone(value: Value, { field }: SortColumn, row: Settings): void {
  const [then, now] = [zoneIn(value), row[SESSION_ZONE]];
  if (then === undefined || then === now) return;
  const problem = `the session's time zone has changed since the cursor read ${show(field)} (${show(then)}, ${show(now)})`;
  throw createError(
    "INCONSISTENT_PAGE",
    `read: ${problem}; set the same time_zone on every connection`,
  );
}

export function timePredicates(
  column: Sql,
  text: string,
  sortColumn: SortColumn,
): Predicates | undefined {
  const [clock = "", , instant] = text.split("|");
  // The server may also store a date with a zero month or day.
  if (!isDateTime(clock.replaceAll("-00", "-01"))) return undefined;
  if (instant === undefined) return predicatesAgainst(column, parameter(clock), sortColumn);
  if (instant === HIDDEN) {
    const problem = `MySQL cannot paginate from a TIMESTAMP in ${show(sortColumn.field)} near the end of daylight saving time (${show(clock)})`;
    throw createError(
      "INCONSISTENT_PAGE",
      `page: ${problem}; set time_zone to an offset, such as '+00:00'`,
    );
  }
  if (!NUMERAL.test(instant)) return undefined;
  const exact = predicatesAgainst(
    sql`UNIX_TIMESTAMP(${column})`,
    sql`CAST(${parameter(instant)} AS DECIMAL(20, 6))`,
    sortColumn,
  );
  // The index scan starts a little earlier, and the instant decides among the nearby rows.
  const [behind, ahead] = [-MAX_SHIFT, MAX_SHIFT].map((seconds) =>
    predicatesAgainst(
      column,
      sql`CAST(${parameter(clock)} AS DATETIME(6)) + INTERVAL ${seconds * sortColumn.direction} SECOND`,
      sortColumn,
    ),
  );
  return {
    tie: sql`${behind!.reached} AND NOT (${ahead!.past}) AND ${exact.tie}`,
    past: sql`${behind!.reached} AND (${ahead!.past} OR ${exact.past})`,
    reached: behind!.reached,
  };
}
