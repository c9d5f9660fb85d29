// Times of day with no date or zone: their order, intervals and differences.

import { CANONICAL } from "@x/internal/domains";
import { show } from "@x/internal/errors";
import { hashNumber } from "@x/internal/hash";
import { createKey, orderWithPlan, type Compare } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { intervals, type Intervals } from "@x/interval";
import { CannotCompareError, number, type Ord } from "@x/ord";
import { DAY } from "../time/civil.js";
import { readClock, writeTimeOfDay } from "../text/clock.js";
import { isMicrosecond, sizeOf, type FineUnit } from "../time/units.js";

/** A time of day with no date or zone: text such as `"16:00"`, or a `Temporal.PlainTime`. */
export type TimeLike = string | { readonly [Symbol.toStringTag]: "Temporal.PlainTime" };

function nanosecondsOf(caller: string, value: unknown): number {
  if (typeof value === "string") return readClock(caller, value);
  if (isObject(value) && value[Symbol.toStringTag] === "Temporal.PlainTime") {
    return readClock(caller, (value as { toJSON(): string }).toJSON());
  }
  const problem =
    value == null && caller === "timeOfDay"
      ? `cannot order a missing value (${show(value)}); use nullsLast or nullsFirst`
      : `expected a time of day (${show(value)}); pass text such as "16:00", or a Temporal.PlainTime`;
  throw new CannotCompareError(`${caller}: ${problem}`, value, value);
}

/** Returns the whole milliseconds since midnight. */
export function millisecondsOfDay(caller: string, time: TimeLike): number {
  return Math.floor(nanosecondsOf(caller, time) / 1e6);
}

function clockOrder(): Ord<TimeLike> {
  const toNumber = (value: unknown): number => nanosecondsOf("timeOfDay", value);
  const compare: Compare<TimeLike> = (a, b) => number.compare(toNumber(a), toNumber(b));
  const key = createKey(compare, { name: "timeOfDay", toNumber, toText: writeTimeOfDay });
  return orderWithPlan(compare, [key], (value) => hashNumber(toNumber(value)));
}

/**
 * Times of day, to the nanosecond, like PostgreSQL's `time`. `"24:00"` is the end of the day.
 *
 * Throws a `SyntaxError` for an offset, a bare number or a field out of range.
 *
 * @example
 * ```ts
 * timeOfDay.compare("9:30", "16:00"); // => -1
 * timeOfDay.equals("9:30 PM", "21:30:00"); // => true
 * ```
 */
export const timeOfDay: Ord<TimeLike> = /* @__PURE__ */ clockOrder();

const normalise = (time: TimeLike): string => writeTimeOfDay(nanosecondsOf("timeIntervals", time));

/**
 * Intervals of {@link timeOfDay}, for opening hours and shifts. Use two for a range that crosses
 * midnight.
 *
 * @example
 * ```ts
 * timeIntervals.of("9:00", "5:30 PM").has("16:00"); // => true
 * timeIntervals.parse("[22:00,24:00)").toString(); // => "[22:00:00,24:00:00)"
 * ```
 */
export const timeIntervals: Intervals<TimeLike> = /* @__PURE__ */ createTimeIntervals();

function createTimeIntervals(): Intervals<TimeLike> {
  const canonical = (time: TimeLike): TimeLike =>
    typeof time === "string" ? normalise(time) : time;
  const options = { parse: normalise, format: normalise, [CANONICAL]: canonical };
  return intervals<TimeLike>(timeOfDay, options);
}

/**
 * Returns the whole units from `b` to `a` within one day, rounded towards zero. Negative when `a`
 * is earlier.
 *
 * @example
 * ```ts
 * timeDiff("17:45", "9:00", "hours"); // => 8
 * timeDiff("9:00", "9:00:00.0005", "microseconds"); // => -500
 * ```
 */
export function timeDiff(a: TimeLike, b: TimeLike, unit: FineUnit): number {
  const gap = nanosecondsOf("timeDiff", a) - nanosecondsOf("timeDiff", b);
  const length = nanosecondsIn(unit);
  return (gap - (gap % length)) / length;
}

const CLOCK_UNITS = ["hour", "minute", "second", "millisecond", "microsecond"];

function nanosecondsIn(unit: FineUnit): number {
  if (isMicrosecond(unit)) return 1000;
  const { measure, count } = sizeOf("timeDiff", unit, CLOCK_UNITS);
  if (measure !== "months") return count * (measure === "days" ? DAY : 1) * 1e6;
  throw new RangeError(
    `timeDiff: a month has no fixed length (${show(unit)}); use a calendar's diff`,
  );
}
