// Converts a local day and a time of day to an instant.

import { checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { DAY, MAX_TIME, quotient } from "../time/civil.js";
import { finiteTime, isPlainTemporal, type AnyDate } from "../orders/date-like.js";
import { readInfinity } from "../text/fields.js";
import { readText } from "../text/read.js";
import { writeDay } from "../text/write.js";
import { millisecondsOfDay, type TimeLike } from "../orders/time-of-day.js";
import type { Zone } from "../time/zone.js";

/** Options for a calendar's `at`. */
export interface AtOptions {
  /**
   * Which instant to return for a time that DST skips or repeats, as in Temporal. The default,
   * `"compatible"`, is `"later"` for a skipped time and `"earlier"` for a repeated one. `"reject"`
   * throws a `RangeError`.
   */
  readonly disambiguation?: "compatible" | "earlier" | "later" | "reject" | undefined;
}

const DISAMBIGUATIONS = ["compatible", "earlier", "later", "reject"];

export function instantAt(
  zone: Zone,
  date: AnyDate,
  time: TimeLike,
  options: AtOptions = {},
): Date {
  checkOptions("at", options, ["disambiguation"]);
  const { disambiguation = "compatible" } = options;
  if (!DISAMBIGUATIONS.includes(disambiguation)) {
    const fix = `use one of ${DISAMBIGUATIONS.join(", ")}`;
    throw new RangeError(`at: unknown disambiguation (${show(disambiguation)}); ${fix}`);
  }
  const day = localDayOf(zone, date);
  const clock = millisecondsOfDay("at", time);
  const wall = day * DAY + clock;
  const throwAt = (problem: string, fix: string): never => {
    throw new RangeError(`at: ${problem} (${writeDay(day)}, ${show(time)}); ${fix}`);
  };

  function resolve(): number {
    if (clock === DAY) return zone.firstAtOrAfter(wall);
    const times = zone.timesOf(wall);
    if (times.length === 1 || disambiguation === "compatible") return zone.resolve(wall);
    if (disambiguation === "earlier") return times[0] ?? wall - zone.offsetAt(wall + DAY);
    if (disambiguation === "later") return times[1] ?? zone.resolve(wall);
    const verb = times.length === 0 ? "skips" : "repeats";
    return throwAt(
      `a DST or other offset change in ${zone.name} ${verb} this time`,
      "choose another time or disambiguation",
    );
  }

  const instant = Math.abs(wall) <= MAX_TIME + DAY ? resolve() : wall;
  return Math.abs(instant) <= MAX_TIME
    ? new Date(instant)
    : throwAt("beyond the range of Date", "pass an earlier or later day");
}

/** A date with no zone is its own day, even if the zone skipped that day. */
function localDayOf(zone: Zone, date: AnyDate): number {
  const text = isPlainTemporal(date) ? date.toJSON() : date;
  if (typeof text === "string" && readInfinity(text) === undefined) {
    const parsed = readText("at", text);
    if (parsed.offset === undefined && parsed.zone === undefined) return parsed.day;
  }
  return quotient(zone.wallOf(finiteTime("at", date, zone)), DAY);
}
