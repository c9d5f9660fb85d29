import { checkOptions, isObject, show, timeOf } from "@x/internal";
import { intervals, type Interval, type Intervals } from "@x/interval";
import { date, type Bounds } from "@x/ord";
import { timeToUse, type AnyInstant } from "./date-like.js";
import { writeTime } from "./text/write.js";
import type { Zone } from "./zone.js";

/** Intervals of Dates whose text is in `zone`, or else in UTC. All of them mix with each other. */
export function intervalsIn(zone?: Zone): Intervals<Date> {
  return intervals(date, {
    accepts: (value) => !Number.isNaN(timeOf(value)),
    parse: (text) => new Date(timeToUse(zone ? "calendar" : "dateIntervals", text, zone)),
    format: (value) => writeTime(value.getTime(), zone?.offsetAt(value.getTime()) ?? 0),
  });
}

/**
 * Intervals of Dates, like PostgreSQL's `tstzrange`. In text, digits past the millisecond are
 * dropped and `infinity` reads as no end. To lose neither, use {@link timestampIntervals}.
 * Text with no offset needs a calendar's `intervals`.
 *
 * @example
 * ```ts
 * dateIntervals.parse('["2025-01-01 09:00:00+01",infinity)').toString();
 * // => "[2025-01-01T08:00:00.000Z,)"
 * ```
 */
export const dateIntervals: Intervals<Date> = /* @__PURE__ */ intervalsIn();

/** Refuses anything but an interval of Dates. */
export function checkInterval(caller: string, interval: Interval<Date>): void {
  try {
    dateIntervals.all.contains(interval);
  } catch (cause) {
    const remedy = "make one with dateIntervals, fromDateFns, or a calendar's interval or during";
    throw new TypeError(`${caller}: expected an interval of Dates (${show(interval)}); ${remedy}`, {
      cause,
    });
  }
}

/**
 * Converts date-fns's `{ start, end }`. By default both ends count, as in `isWithinInterval`.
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
    throw new TypeError(`fromDateFns: expected { start, end } (${show(interval)})`);
  }
  const dateOf = (value: AnyInstant): Date => new Date(timeToUse("fromDateFns", value));
  return dateIntervals.of(dateOf(interval.start), dateOf(interval.end), bounds);
}

/** Options for {@link toDateFns}. */
export interface ToDateFnsOptions {
  /** Moves each open end in by a millisecond, since date-fns counts both of its ends. */
  readonly inclusive?: boolean | undefined;
}

/**
 * The two ends, as date-fns's `{ start, end }`, which cannot say that an end is open. An empty or
 * unbounded interval is a `RangeError`.
 *
 * A number in place of the options is ignored, so that `list.map(toDateFns)` works.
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
    `toDateFns: no millisecond lies within (${show(interval)}); widen the interval`,
  );
}
