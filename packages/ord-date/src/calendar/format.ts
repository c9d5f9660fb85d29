// Formats a date or an interval of Dates in a time zone, with a date-fns pattern.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import type { Endpoint, Interval } from "@x/interval";
import { format, type Day } from "date-fns";
import { checkInterval } from "../intervals/date-intervals.js";
import { finiteTime, type AnyDate } from "../orders/date-like.js";
import type { Zone } from "../time/zone.js";
import { dateAtOffset } from "./date-at-offset.js";

export function formatInZone(
  zone: Zone,
  value: Interval<Date> | AnyDate,
  pattern: string,
  weekStartsOn: Day,
): string {
  if (typeof pattern !== "string" || pattern === "") {
    throw new TypeError(
      `format: expected a date-fns pattern (${show(pattern)}); pass one such as "yyyy-MM-dd"`,
    );
  }
  checkLetters(pattern);
  const writeTime = (time: number): string =>
    format(dateAtOffset(time, zone.offsetAt(time)), pattern, { weekStartsOn });
  if (!isObject(value) || !("domain" in value)) {
    return writeTime(finiteTime("format", value, zone));
  }

  const interval = value as object as Interval<Date>;
  checkInterval("format", interval);
  const { isEmpty, lower, upper } = interval;
  if (isEmpty) return "empty";
  const write = (end: Endpoint<Date> | undefined): string =>
    end ? writeTime(end.value.getTime()) : "";
  return `${lower?.closed ? "[" : "("}${write(lower)}, ${write(upper)}${upper?.closed ? "]" : ")"}`;
}

/** date-fns rejects these tokens too, but its message prints the date in the host's zone. */
function checkLetters(pattern: string): void {
  const runs = pattern.replace(/'[^']*('|$)/g, " ").match(/Y+|D+/g) ?? [];
  const wrong = runs.find((run) => ["YY", "YYYY", "D", "DD"].includes(run));
  if (wrong === undefined) return;
  const meaning = wrong.startsWith("Y") ? "the week-numbering year" : "the day of the year";
  const problem = `in a date-fns pattern ${wrong} is ${meaning} (${show(pattern)})`;
  throw new RangeError(`format: ${problem}; write ${wrong.toLowerCase()}`);
}
