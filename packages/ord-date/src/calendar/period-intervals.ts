// The periods of one unit as intervals of Dates.

import { show } from "@x/internal/errors";
import type { Interval, Intervals } from "@x/interval";
import { MAX_TIME } from "../time/civil.js";
import { checkInterval } from "../intervals/date-intervals.js";
import type { Periods } from "./periods.js";

/** Returns the period that contains `time`. The first and last are clipped to the range of Date. */
export function periodAt(
  intervals: Intervals<Date>,
  { startOf, endOf }: Periods,
  time: number,
): Interval<Date> {
  const [start, end] = [Math.max(startOf(time), -MAX_TIME), endOf(time)];
  return intervals.of(
    new Date(start),
    new Date(Math.min(end, MAX_TIME)),
    end > MAX_TIME ? "[]" : "[)",
  );
}

/** Returns the consecutive periods that overlap `range`. */
export function periodsOverlapping(
  intervals: Intervals<Date>,
  periods: Periods,
  range: Interval<Date>,
): Iterable<Interval<Date>> {
  checkInterval("periods", range);
  if (range.isEmpty) return [];
  if (!range.lower) {
    throw new RangeError(
      `periods: the interval has no start (${show(range)}); pass one with a lower end`,
    );
  }
  const first = Math.max(periods.startOf(range.lower.value.getTime()), -MAX_TIME);
  return {
    *[Symbol.iterator]() {
      for (let time = first; time <= MAX_TIME; time = periods.endOf(time)) {
        const period = periodAt(intervals, periods, time);
        if (period.isAfter(range)) return;
        if (period.overlaps(range)) yield period;
      }
    },
  };
}
