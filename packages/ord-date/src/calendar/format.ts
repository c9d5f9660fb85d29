// Formats an interval of Dates in a time zone, with a date-fns pattern.

import { show } from "@x/internal/errors";
import type { Endpoint, Interval } from "@x/interval";
import { format, type Day } from "date-fns";
import { checkInterval } from "../intervals/date-intervals.js";
import type { Zone } from "../time/zone.js";
import { dateAtOffset } from "./date-at-offset.js";

export function formatInterval(
  zone: Zone,
  interval: Interval<Date>,
  pattern: string,
  weekStartsOn: Day,
): string {
  checkInterval("format", interval);
  if (typeof pattern !== "string" || pattern === "") {
    throw new TypeError(
      `format: expected a date-fns pattern (${show(pattern)}); pass one such as "yyyy-MM-dd"`,
    );
  }
  checkLetters(pattern);
  const { isEmpty, lower, upper } = interval;
  if (isEmpty) return "empty";
  const write = (end: Endpoint<Date> | undefined): string => {
    if (!end) return "";
    const time = end.value.getTime();
    return format(dateAtOffset(time, zone.offsetAt(time)), pattern, { weekStartsOn });
  };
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
