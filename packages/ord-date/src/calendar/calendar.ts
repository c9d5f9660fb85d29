// `calendar`: date orders, arithmetic and intervals in one time zone, correct across DST
// transitions.

import { checkBounds, checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Interval } from "@x/interval";
import { contramap, lexicographic, number, type Bounds, type Ord } from "@x/ord";
import { DAY, MAX_TIME, quotient } from "../time/civil.js";
import { checkInterval, intervalsIn, sameCopy } from "../intervals/date-intervals.js";
import {
  distantFuture,
  distantPast,
  orderableTime,
  finiteTime,
  type AnyDate,
} from "../orders/date-like.js";
import { dayIntervals, readDay } from "../intervals/days.js";
import { isDuration, wholeSpanOf, type Duration } from "../durations/duration.js";
import { plainDuration } from "../durations/iso-duration.js";
import { microsecondsBetween, nanosecondsPast } from "../orders/microseconds.js";
import { readInfinity } from "../text/fields.js";
import { writeDay } from "../text/write.js";
import { timeOrder } from "../orders/time-order.js";
import { FINE_UNITS, isMicrosecond, sizeOf, type FineUnit, type Unit } from "../time/units.js";
import { Zone } from "../time/zone.js";
import { instantAt } from "./at.js";
import type { Calendar } from "./calendar-type.js";
import { isIntervalSet, lengthOfSet, shiftWithin } from "./elapsed.js";
import { formatInZone } from "./format.js";
import { periodAt, periodsOverlapping } from "./period-intervals.js";
import { periodsOf, type Periods } from "./periods.js";
import { diff, diffAsDuration, shift } from "../durations/shift.js";
import { stepOf } from "./steps.js";
import { weekly } from "./weekly.js";

/** Options for {@link calendar}. */
export interface CalendarOptions {
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. By default 1, Monday. */
  readonly weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

/**
 * Creates the calendar of a time zone, from its IANA name or a fixed offset.
 *
 * Reuse it rather than creating it again, because it caches the offsets that it has looked up.
 *
 * @example
 * ```ts
 * const tokyo = calendar("Asia/Tokyo");
 * tokyo.by("day").equals("2025-06-10T23:00Z", "2025-06-11T01:00Z"); // => true
 * tokyo.diff("2025-02-28", "2025-01-31", "months"); // => 1
 * tokyo.format(tokyo.interval("2014-09-22", { days: 7 }), "MMM d"); // => "[Sep 22, Sep 29)"
 * ```
 */
export function calendar(timeZone: string, options: CalendarOptions = {}): Calendar {
  const zone = new Zone(timeZone);
  checkOptions("calendar", options, ["weekStartsOn"]);
  const { weekStartsOn = 1 } = options;
  if (!Number.isInteger(weekStartsOn) || weekStartsOn < 0 || weekStartsOn > 6) {
    throw new RangeError(`calendar: weekStartsOn must be 0 (Sunday) to 6 (${show(weekStartsOn)})`);
  }
  const intervals = intervalsIn(zone);
  const read = (caller: string, date: AnyDate): number => finiteTime(caller, date, zone);
  const periods = (caller: string, unit: Unit, known?: readonly string[]): Periods =>
    periodsOf(zone, sizeOf(caller, unit, known), weekStartsOn);

  function shifted(caller: string, date: AnyDate, duration: Duration): Date {
    const time = shift(zone, read(caller, date), wholeSpanOf(caller, plainDuration(duration)));
    if (Math.abs(time) <= MAX_TIME) return new Date(time);
    const values = `${show(date)}, ${JSON.stringify(duration)}`;
    throw new RangeError(
      `${caller}: the result is beyond the range of Date (${values}); shift by less`,
    );
  }

  function interval(
    from: AnyDate,
    until: AnyDate | Duration = distantFuture,
    bounds: Bounds = "[)",
  ): Interval<Date> {
    checkBounds("interval", bounds);
    const isAt = (end: number, date: unknown): boolean =>
      (typeof date === "string" ? readInfinity(date) : date) === end;
    const start = isAt(distantPast, from) ? undefined : new Date(read("interval", from));
    const span = plainDuration(until);
    const end = isAt(distantFuture, until)
      ? undefined
      : isDuration(span)
        ? shifted("interval", from, span)
        : new Date(read("interval", span));
    if (!end) {
      return !start
        ? intervals.all
        : bounds[0] === "["
          ? intervals.atLeast(start)
          : intervals.greaterThan(start);
    }
    if (!start) return bounds[1] === "]" ? intervals.atMost(end) : intervals.lessThan(end);
    if (start <= end) return intervals.of(start, end, bounds);
    throw new RangeError(
      `interval: until is before from (${show(end)}, ${show(start)}); swap them`,
    );
  }

  function during(days: Interval<string>): Interval<Date> {
    try {
      dayIntervals.all.contains(days);
    } catch (cause) {
      const problem = `expected an interval of days (${show(days)})`;
      throw new TypeError(`during: ${problem}; create one with dayIntervals${sameCopy(days)}`, {
        cause,
      });
    }
    const first = days.lower ? readDay(days.lower.value) : -Infinity;
    const after = days.upper ? readDay(days.upper.value) : Infinity;
    if (days.isEmpty || first === after) return intervals.empty;
    const startOf = (day: number): number =>
      Number.isFinite(day) ? read("during", writeDay(day)) : day;
    return interval(startOf(first), startOf(after));
  }

  function by(unit: FineUnit): Ord<AnyDate> {
    if (isMicrosecond(unit)) {
      const finer = (date: AnyDate): number => Math.floor(nanosecondsPast("by", date, zone) / 1000);
      return lexicographic(by("millisecond"), contramap(number, finer));
    }
    const { keyOf } = periods("by", unit, FINE_UNITS);
    return timeOrder("calendar", (date) => {
      const time = orderableTime("by", date, zone);
      return Number.isFinite(time) ? keyOf(time) : time;
    });
  }

  function count(caller: string, a: AnyDate, b: AnyDate, unit: FineUnit): number {
    if (isMicrosecond(unit)) return microsecondsBetween(caller, a, b, zone);
    return diff(zone, read(caller, a), read(caller, b), sizeOf(caller, unit, FINE_UNITS));
  }

  return {
    by,
    diff: ((a, b, unit: FineUnit | "duration") =>
      unit === "duration"
        ? diffAsDuration(zone, read("diff", a), read("diff", b))
        : count("diff", a, b, unit)) as Calendar["diff"],
    calendarDiff: (a, b, unit) =>
      periods("calendarDiff", unit).between(read("calendarDiff", a), read("calendarDiff", b)),
    shift: (date, duration) => shifted("shift", date, duration),
    startOf: (date, unit) =>
      new Date(Math.max(periods("startOf", unit).startOf(read("startOf", date)), -MAX_TIME)),
    shiftWithin: (date, duration, set) => shiftWithin(read("shiftWithin", date), duration, set),
    at: (day, time, atOptions) => instantAt(zone, day, time, atOptions),
    weekly: (hours, within, weeklyOptions) => weekly(zone, intervals, hours, within, weeklyOptions),
    period: (date, unit) => periodAt(intervals, periods("period", unit), read("period", date)),
    periods: (range, unit) => periodsOverlapping(intervals, periods("periods", unit), range),
    interval,
    steps(range, duration = { days: 1 }) {
      const step = stepOf("steps", zone, range, duration);
      return range.steps(step);
    },
    windows(range, duration = { days: 1 }) {
      const step = stepOf("windows", zone, range, duration);
      // Converts to this calendar's domain, so that the windows are formatted in local time.
      return intervals.all.intersection(range).windows(step);
    },
    length(range, unit) {
      if (isIntervalSet(range)) return lengthOfSet(range, unit);
      checkInterval("length", range);
      if (!isMicrosecond(unit)) sizeOf("length", unit, FINE_UNITS);
      const { isEmpty, lower, upper } = range;
      if (!lower || !upper) return isEmpty ? 0 : Infinity;
      return count("length", upper.value, lower.value, unit);
    },
    format: (value, pattern) => formatInZone(zone, value, pattern, weekStartsOn),
    dayOf(date) {
      const time = orderableTime("dayOf", date, zone);
      const isInfinite = Math.abs(time) === Infinity;
      return writeDay(isInfinite ? time : quotient(zone.wallOf(read("dayOf", date)), DAY));
    },
    during,
    intervals,
  };
}
