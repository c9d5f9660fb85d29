// Measures and adds elapsed time inside a set of instants, such as business hours.

import { show } from "@x/internal/errors";
import type { Interval, IntervalSet } from "@x/interval";
import { MAX_TIME, quotient } from "../time/civil.js";
import { dateIntervals, sameCopy } from "../intervals/date-intervals.js";
import { wholeSpanOf, type Duration } from "../durations/duration.js";
import { plainDuration } from "../durations/iso-duration.js";
import { checkCount } from "../orders/microseconds.js";
import { FINE_UNITS, isMicrosecond, sizeOf, type FineUnit } from "../time/units.js";

export function isIntervalSet(value: unknown): value is IntervalSet<Date> {
  return typeof (value as Partial<IntervalSet<Date>> | undefined)?.intervalAt === "function";
}

function checkSet(caller: string, set: IntervalSet<Date>): void {
  let cause: unknown;
  try {
    if (isIntervalSet(set)) return void set.overlaps(dateIntervals.empty);
  } catch (error) {
    cause = error;
  }
  const fix = `create one with a calendar's weekly, or with IntervalSet.of and its intervals${sameCopy(set)}`;
  throw new TypeError(`${caller}: expected an IntervalSet of Dates (${show(set)}); ${fix}`, {
    cause,
  });
}

function throwCalendarUnit(caller: string, value: string): never {
  const problem = `days and larger units have no fixed length inside a set (${value})`;
  throw new RangeError(`${caller}: ${problem}; use hours or a smaller unit`);
}

const startOf = ({ lower }: Interval<Date>): number => lower?.value.getTime() ?? -Infinity;
const endOf = ({ upper }: Interval<Date>): number => upper?.value.getTime() ?? Infinity;

/** Adds the exact lengths of the intervals, and then truncates the sum to whole units. */
export function lengthOfSet(set: IntervalSet<Date>, unit: FineUnit): number {
  checkSet("length", set);
  const { measure, count } = sizeOf(
    "length",
    isMicrosecond(unit) ? "millisecond" : unit,
    FINE_UNITS,
  );
  if (measure !== "elapsed") throwCalendarUnit("length", show(unit));
  let total = 0;
  for (const interval of set) total += endOf(interval) - startOf(interval);
  if (total === Infinity) return total;
  return isMicrosecond(unit) ? checkCount("length", total * 1000) : quotient(total, count);
}

export function shiftWithin(
  time: number,
  duration: Duration,
  set: IntervalSet<Date>,
): Date | undefined {
  const { months, days, elapsed } = wholeSpanOf("shiftWithin", plainDuration(duration));
  if (months !== 0 || days !== 0) throwCalendarUnit("shiftWithin", JSON.stringify(duration));
  checkSet("shiftWithin", set);
  if (elapsed === 0) return new Date(time);

  const isForward = elapsed > 0;
  const nextFrom = (at: number): Interval<Date> | undefined =>
    isForward ? set.intervalAfter(new Date(at)) : set.intervalBefore(new Date(at));

  let remaining = Math.abs(elapsed);
  for (
    let interval = set.intervalAt(new Date(time)) ?? nextFrom(time);
    interval;
    interval = nextFrom(time)
  ) {
    const entry = isForward ? Math.max(time, startOf(interval)) : Math.min(time, endOf(interval));
    time = isForward ? endOf(interval) : startOf(interval);
    const available = Math.abs(time - entry);
    if (available >= remaining) {
      return checkedDate(entry + Math.sign(elapsed) * remaining, duration);
    }
    remaining -= available;
  }
  return undefined;
}

function checkedDate(time: number, duration: Duration): Date {
  if (Math.abs(time) <= MAX_TIME) return new Date(time);
  const problem = `the result is beyond the range of Date (${JSON.stringify(duration)})`;
  throw new RangeError(`shiftWithin: ${problem}; shift by less`);
}
