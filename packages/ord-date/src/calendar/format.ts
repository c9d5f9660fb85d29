import { TZDate } from "@date-fns/tz";
import { show } from "@x/internal";
import type { Endpoint, Interval } from "@x/interval";
import { format, type Day } from "date-fns";
import { MINUTE } from "../civil.js";
import { checkInterval } from "../date-intervals.js";
import type { Zone } from "../zone.js";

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
  const write = (end: Endpoint<Date> | undefined): string =>
    end ? format(zoned(zone, end.value.getTime()), pattern, { weekStartsOn }) : "";
  return `${lower?.closed ? "[" : "("}${write(lower)}, ${write(upper)}${upper?.closed ? "]" : ")"}`;
}

/** date-fns refuses these too, but its message prints the date, which fails in a fixed zone. */
function checkLetters(pattern: string): void {
  const runs = pattern.replace(/'[^']*('|$)/g, " ").match(/Y+|D+/g) ?? [];
  const wrong = runs.find((run) => ["YY", "YYYY", "D", "DD"].includes(run));
  if (wrong === undefined) return;
  const meaning = wrong.startsWith("Y") ? "the year of the week" : "the day of the year";
  const problem = `in a date-fns pattern ${wrong} is ${meaning} (${show(pattern)})`;
  throw new RangeError(`format: ${problem}; write ${wrong.toLowerCase()}`);
}

/** A date whose fields read as the zone's wall clock. */
function zoned(zone: Zone, time: number): Date {
  const date = new TZDate(time, zone.name);
  const offset = zone.offsetAt(time);
  if (date.getTimezoneOffset() * offset <= 0) return date;
  // TZDate has the wrong sign for an offset under an hour, so hand it the wall clock itself.
  const getTimezoneOffset = (): number => Math.trunc(-offset / MINUTE);
  const wall = (): Date =>
    Object.assign(new TZDate(time + offset, "UTC"), {
      getTimezoneOffset,
      [Symbol.for("constructDateFrom")]: copy,
    });
  const copy = (value: Date | number): Date =>
    +value === time + offset ? wall() : new TZDate(+value, "UTC");
  return wall();
}
