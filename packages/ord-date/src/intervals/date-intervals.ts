// Intervals of Dates, and their conversion to and from date-fns intervals.

import { checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { isObject, timeOf } from "@x/internal/values";
import { intervals, type Interval, type Intervals } from "@x/interval";
import { date, type Bounds } from "@x/ord";
import { shiftByText } from "../durations/shift.js";
import { finiteTime, type AnyInstant } from "../orders/date-like.js";
import { withIsoIntervals } from "./iso-interval.js";
import { clockOf, withZoneOf } from "./iso-zones.js";
import { writeTime } from "../text/write.js";
import type { Zone } from "../time/zone.js";

/**
 * Returns intervals of Dates that are formatted in `zone`, or else in UTC. All of them are
 * compatible.
 */
export function intervalsIn(zone?: Zone): Intervals<Date> {
  const read = (text: string): Date =>
    new Date(finiteTime(zone ? "calendar" : "dateIntervals", text, zone));
  const domain = intervals(date, {
    accepts: (value) => !Number.isNaN(timeOf(value)),
    parse: read,
    format: (value) => writeTime(value.getTime(), zone?.offsetAt(value.getTime()) ?? 0),
  });
  return withIsoIntervals(domain, {
    read: (text, start) => read(withZoneOf(start, text)),
    shift: (text, duration, sign) =>
      new Date(shiftByText(clockOf(text, zone), read(text).getTime(), duration, sign)),
  });
}

/**
 * Intervals of Dates, like PostgreSQL's `tstzrange`. Parsing drops digits past the millisecond, and
 * reads `infinity` as unbounded. To keep both, use {@link timestampIntervals}. Text with no offset
 * needs a calendar's `intervals`. `parse` also accepts an ISO 8601 interval, such as
 * `2025-01-01T09:00Z/PT1H`.
 *
 * @example
 * ```ts
 * dateIntervals.parse('["2025-01-01 09:00:00+01",infinity)').toString();
 * // => "[2025-01-01T08:00:00.000Z,)"
 * ```
 */
export const dateIntervals: Intervals<Date> = /* @__PURE__ */ intervalsIn();

/** Returns further advice for an interval or a set that was rejected although it has a domain. */
export function sameCopy(value: unknown): string {
  const advice =
    ". Two copies of the package, such as its ESM and CommonJS builds, cannot share one";
  return isObject(value) && "domain" in value ? advice : "";
}

/** Throws for anything but an interval of Dates. */
export function checkInterval(caller: string, interval: Interval<Date>): void {
  try {
    dateIntervals.all.contains(interval);
  } catch (cause) {
    const fix = `create one with dateIntervals, fromDateFns, or a calendar's interval or during${sameCopy(interval)}`;
    throw new TypeError(`${caller}: expected an interval of Dates (${show(interval)}); ${fix}`, {
      cause,
    });
  }
}

/**
 * Converts date-fns's `{ start, end }`. By default both ends are included, as in
 * `isWithinInterval`.
 *
 * @example
 * ```ts
 * fromDateFns({ start: 0, end: 1000 }).has(new Date(1000)); // => true
 * ```
 */
export function fromDateFns(
  interval: { readonly start: AnyInstant; readonly end: AnyInstant },
  bounds: Bounds = "[]",
): Interval<Date> {
  if (!isObject(interval)) {
    throw new TypeError(`fromDateFns: expected an object (${show(interval)}); pass { start, end }`);
  }
  const dateOf = (value: AnyInstant): Date => new Date(finiteTime("fromDateFns", value));
  return dateIntervals.of(dateOf(interval.start), dateOf(interval.end), bounds);
}

/** Options for {@link toDateFns}. */
export interface ToDateFnsOptions {
  /** Moves each open end inwards by a millisecond, because date-fns includes both ends. */
  readonly inclusive?: boolean | undefined;
}

/**
 * Returns the two ends as date-fns's `{ start, end }`, which cannot represent an open end. Throws a
 * `RangeError` for an empty or unbounded interval.
 *
 * A number passed as the options is ignored, so that `list.map(toDateFns)` works.
 *
 * @example
 * ```ts
 * const range = dateIntervals.of(new Date(0), new Date(5));
 * toDateFns(range); // => { start: new Date(0), end: new Date(5) }
 * toDateFns(range, { inclusive: true }); // => { start: new Date(0), end: new Date(4) }
 * ```
 */
export function toDateFns(
  interval: Interval<Date>,
  options: ToDateFnsOptions | number = {},
): { start: Date; end: Date } {
  checkInterval("toDateFns", interval);
  if (typeof options === "number") options = {};
  checkOptions("toDateFns", options, ["inclusive"]);
  const { lower, upper } = interval;
  if (!lower || !upper) {
    throw new RangeError(
      `toDateFns: date-fns needs both ends (${show(interval)}); bound the interval first`,
    );
  }
  const [start, end] = [lower.value, upper.value];
  if (options.inclusive && !lower.closed) start.setTime(start.getTime() + 1);
  if (options.inclusive && !upper.closed) end.setTime(end.getTime() - 1);
  if (start <= end) return { start, end };
  throw new RangeError(
    `toDateFns: the interval contains no whole millisecond (${show(interval)}); widen the interval`,
  );
}
