// Date arithmetic in a time zone: adding a duration, and the difference between two times.

import { show } from "@x/internal/errors";
import {
  addMonths,
  DAY,
  HOUR,
  MAX_TIME,
  MINUTE,
  monthOf,
  quotient,
  SECOND,
} from "../time/civil.js";
import { durationOf, wholeSpanOf, type Duration } from "./duration.js";
import { parseDuration } from "./iso-duration.js";
import type { UnitSize, Span } from "../time/units.js";
import type { Zone } from "../time/zone.js";

/** The conversions between instants and wall-clock time. */
export type WallClock = Pick<Zone, "wallOf" | "resolve">;

/**
 * Adds months and days to the wall-clock time, then the elapsed time. The result may be out of
 * range.
 */
export function shift(zone: WallClock, time: number, { months, days, elapsed }: Span): number {
  // Converting to wall-clock time would move the second occurrence of a repeated hour to the first.
  if (months === 0 && days === 0) return time + elapsed;
  const wall = (months ? addMonths(zone.wallOf(time), months) : zone.wallOf(time)) + days * DAY;
  return (Math.abs(wall) <= MAX_TIME + DAY ? zone.resolve(wall) : wall) + elapsed;
}

/** Adds `sign` times the ISO 8601 duration of an interval's text. */
export function shiftByText(zone: WallClock, time: number, text: string, sign: 1 | -1): number {
  const { months, days, elapsed } = wholeSpanOf("parse", parseDuration(text));
  const span = { months: sign * months, days: sign * days, elapsed: sign * elapsed };
  const shifted = Number.isFinite(time) ? shift(zone, time, span) : time;
  if (Math.abs(shifted) <= MAX_TIME) return shifted;
  throw new RangeError(
    `parse: an end is beyond the range of Date (${show(text)}); write both ends as dates`,
  );
}

const NO_SPAN: Span = { months: 0, days: 0, elapsed: 0 };

/**
 * Returns the most of `measure` that can be added to `early` along with `base`, without passing
 * `late`.
 */
function maxAmount(
  zone: Zone,
  early: number,
  late: number,
  measure: "months" | "days",
  base: Span,
): number {
  const from = quotient(addMonths(zone.wallOf(early), base.months), DAY);
  const to = quotient(zone.wallOf(late), DAY);
  // One more than the calendar difference may still fit, where the date went backwards.
  let amount = 1 + (measure === "days" ? to - from : monthOf(to) - monthOf(from));
  while (amount > 0 && shift(zone, early, { ...base, [measure]: amount }) > late) amount--;
  return Math.max(amount, 0);
}

/** Returns the whole units between two times, negative if `a` is the earlier. */
export function diff(zone: Zone, a: number, b: number, size: UnitSize): number {
  if (a < b) return 0 - diff(zone, b, a, size);
  const { measure, count } = size;
  if (a === b) return 0;
  return quotient(measure === "elapsed" ? a - b : maxAmount(zone, b, a, measure, NO_SPAN), count);
}

/**
 * Returns the duration that shifts the earlier time to the later, negated if `a` is the earlier.
 */
export function diffAsDuration(zone: Zone, a: number, b: number): Duration {
  const [early, late] = a < b ? [a, b] : [b, a];
  const months = diff(zone, late, early, { measure: "months", count: 1 });
  const days = a === b ? 0 : maxAmount(zone, early, late, "days", { ...NO_SPAN, months });
  const rest = late - shift(zone, early, { months, days, elapsed: 0 });
  const amounts: Duration = {
    years: quotient(months, 12),
    months: months % 12,
    days,
    hours: quotient(rest, HOUR),
    minutes: quotient(rest % HOUR, MINUTE),
    seconds: quotient(rest % MINUTE, SECOND),
    milliseconds: rest % SECOND,
  };
  return durationOf((field) => (amounts[field] ?? 0) * (a < b ? -1 : 1));
}
