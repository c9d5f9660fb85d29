// The members of a calendar.

import type { Interval, Intervals, IntervalSet, Steps } from "@x/interval";
import type { Bounds, Ord } from "@x/ord";
import type { AnyDate } from "../orders/date-like.js";
import type { Duration } from "../durations/duration.js";
import type { TimeLike } from "../orders/time-of-day.js";
import type { FineUnit, Unit } from "../time/units.js";
import type { AtOptions } from "./at.js";
import type { CheckedHours, WeeklyHours, WeeklyOptions } from "./weekly-hours.js";

/**
 * The operations that need a time zone. They do not use `this`.
 *
 * Text with no offset is local time in that zone. A date alone is the start of that day. Any other
 * time that daylight saving time (DST) skips or repeats throws a `RangeError`, which lists the
 * possible offsets.
 */
export interface Calendar {
  /**
   * Orders dates by their local `unit`: those in the same unit tie. A DST transition starts a new
   * hour, so the two occurrences of a repeated hour differ.
   */
  readonly by: (unit: FineUnit) => Ord<AnyDate>;
  /**
   * Returns the whole units between two dates: the most that `shift` can add to the earlier without
   * passing the later. Negative when `a` is the earlier. With `"duration"`, returns all units.
   */
  readonly diff: {
    (a: AnyDate, b: AnyDate, unit: FineUnit): number;
    (a: AnyDate, b: AnyDate, unit: "duration"): Duration;
  };
  /**
   * Returns the number of `unit` boundaries from `b` to `a`. Its sign is that of
   * `by(unit).compare`.
   */
  readonly calendarDiff: (a: AnyDate, b: AnyDate, unit: Unit) => number;
  /**
   * Adds months, clamping to the month's end; then days, keeping the wall-clock time; then elapsed
   * time. A skipped time moves forward by the gap, and a repeated one takes the earlier instant.
   */
  readonly shift: (date: AnyDate, duration: Duration) => Date;
  /**
   * Adds elapsed time, counting only the time inside `set`, as for a deadline in business hours.
   * Returns the earliest such instant, or the latest for a negative duration, or `undefined` if the
   * set ends first. Throws a `RangeError` for days and larger units. O(log n) for each interval that
   * it crosses.
   */
  readonly shiftWithin: (
    date: AnyDate,
    duration: Duration,
    set: IntervalSet<Date>,
  ) => Date | undefined;
  /**
   * Returns the instant of a local day and a time of day. `"24:00"` is the start of the next day. If
   * `day` is an instant, its local day is used.
   */
  readonly at: (day: AnyDate, time: TimeLike, options?: AtOptions) => Date;
  /**
   * Returns the instants of weekly hours, clipped to `within`, which must be bounded and at most 500
   * years long, with at most 500,000 shifts. An end at or before its start is on the next day. Each end is the first instant at
   * which the local clock shows that time or a later one. Linear in the length of `within`.
   */
  readonly weekly: <Hours extends WeeklyHours>(
    hours: CheckedHours<Hours>,
    within: Interval<Date>,
    options?: WeeklyOptions,
  ) => IntervalSet<Date>;
  /** Returns the first instant of the `unit` that contains `date`. */
  readonly startOf: (date: AnyDate, unit: Unit) => Date;
  /** Returns the `unit` that contains `date`, from its start to that of the next. */
  readonly period: (date: AnyDate, unit: Unit) => Interval<Date>;
  /** Returns each whole `unit` that overlaps the interval. Lazy, and can be iterated again. */
  readonly periods: (interval: Interval<Date>, unit: Unit) => Iterable<Interval<Date>>;
  /**
   * Creates an interval from `from` until a date, for a duration, or unbounded. By default
   * `[from,until)`.
   */
  readonly interval: (from: AnyDate, until?: AnyDate | Duration, bounds?: Bounds) => Interval<Date>;
  /** Returns the dates at each multiple of `step`, by default one day. No instant occurs twice. */
  readonly steps: (interval: Interval<Date>, step?: Duration) => Steps<Date>;
  /** Splits the interval at its `steps`, into windows that contain each instant exactly once. */
  readonly windows: (interval: Interval<Date>, step?: Duration) => Iterable<Interval<Date>>;
  /**
   * Returns the `diff` of an interval's ends: 0 if it is empty, and `Infinity` if it is unbounded.
   * For a set, returns the whole hours or smaller units in the sum of its intervals.
   */
  readonly length: (interval: Interval<Date> | IntervalSet<Date>, unit: FineUnit) => number;
  /** Formats a date for display, or both ends of an interval, with a date-fns `format` pattern. */
  readonly format: (value: Interval<Date> | AnyDate, pattern: string) => string;
  /** Returns the local day of `date`, as text for {@link dayIntervals}. */
  readonly dayOf: (date: AnyDate) => string;
  /**
   * Returns the instants that an interval of {@link dayIntervals} covers. An infinite day is
   * unbounded.
   */
  readonly during: (days: Interval<string>) => Interval<Date>;
  /** `dateIntervals`, parsed and formatted in local time. */
  readonly intervals: Intervals<Date>;
}
