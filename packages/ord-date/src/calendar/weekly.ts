// Expands weekly hours to the instants that they cover in a time zone.

import { show } from "@x/internal/errors";
import { IntervalSet, type Interval, type Intervals } from "@x/interval";
import { DAY, MAX_TIME, modulo, quotient } from "../time/civil.js";
import { checkInterval } from "../intervals/date-intervals.js";
import type { Zone } from "../time/zone.js";
import {
  readOverrides,
  readWeeklyHours,
  type Shift,
  type WeeklyHours,
  type WeeklyOptions,
} from "./weekly-hours.js";

/** The result has an interval for each shift, so a longer span is almost certainly a mistake. */
const MAX_YEARS = 500;

/** Each shift takes a few hundred bytes. */
const MAX_SHIFTS = 500_000;

/** Day 0, 1970-01-01, was a Thursday. */
const WEEKDAY_OF_EPOCH = 4;

export function weekly(
  zone: Zone,
  intervals: Intervals<Date>,
  hours: WeeklyHours,
  within: Interval<Date>,
  options: WeeklyOptions = {},
): IntervalSet<Date> {
  const [week, overrides] = [readWeeklyHours(hours), readOverrides(options)];
  checkInterval("weekly", within);
  if (within.isEmpty) return IntervalSet.of(intervals);
  const [from, to] = boundedEndsOf(within);

  const dayOf = (time: number): number => quotient(zone.wallOf(time), DAY);
  // This never decreases as the wall-clock time grows, so DST cannot reverse or split a shift.
  const dateAt = (wall: number): Date =>
    new Date(Math.max(-MAX_TIME, Math.min(zone.firstAtOrAfter(wall), MAX_TIME)));

  const shiftsOn = (day: number): Shift[] =>
    overrides.get(day) ?? week[modulo(day + WEEKDAY_OF_EPOCH, 7)]!;
  // A shift may end up to two days after its day starts, and a transition may move the date back.
  const [firstDay, lastDay] = [dayOf(from) - 2, dayOf(to) + 1];
  let count = 0;
  for (let day = firstDay; day <= lastDay; day++) count += shiftsOn(day).length;
  if (count > MAX_SHIFTS) {
    throw new RangeError(
      `weekly: within has more than ${MAX_SHIFTS} shifts (${count}); pass a shorter interval`,
    );
  }

  const shifts: Interval<Date>[] = [];
  for (let day = firstDay; day <= lastDay; day++) {
    for (const [start, end] of shiftsOn(day)) {
      shifts.push(intervals.of(dateAt(day * DAY + start), dateAt(day * DAY + end)));
    }
  }
  return IntervalSet.of(intervals, shifts).intersection(within);
}

function boundedEndsOf(within: Interval<Date>): [from: number, to: number] {
  const { lower, upper } = within;
  if (!lower || !upper) {
    throw new RangeError(
      `weekly: within is unbounded (${show(within)}); pass an interval with both ends`,
    );
  }
  const [from, to] = [lower.value.getTime(), upper.value.getTime()];
  if (to - from <= MAX_YEARS * 365.25 * DAY) return [from, to];
  throw new RangeError(
    `weekly: within is longer than ${MAX_YEARS} years (${show(within)}); pass a shorter interval`,
  );
}
