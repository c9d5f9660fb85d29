// Orders, converts and adds durations, with no reference date.
import { show } from "@x/internal/errors";
import { CannotCompareError, contramap, number, type Ord } from "@x/ord";
import { DAY } from "../time/civil.js";
import {
  checkDuration,
  durationOf,
  isDuration,
  spanOf,
  snapToInteger,
  type Duration,
} from "./duration.js";
import { exactDuration } from "./iso-duration.js";
import { checkCount } from "../orders/microseconds.js";
import { FINE_UNITS, isMicrosecond, sizeOf, type FineUnit, type Span } from "../time/units.js";

const millisecondsIn = ({ days, elapsed }: Omit<Span, "months">): number =>
  snapToInteger(days * DAY) + elapsed;

/**
 * Durations by their length, with a day as 24 hours. Throws `CannotCompareError` for months and
 * years.
 *
 * @example
 * ```ts
 * duration.compare({ hours: 25 }, { days: 1 }); // => 1
 * ```
 */
export const duration: Ord<Duration> = /* @__PURE__ */ contramap(number, (value: Duration) => {
  const plain = exactDuration(value);
  const span = isDuration(plain) && spanOf("duration", plain);
  if (span && span.months === 0) return millisecondsIn(span);
  const problem = span
    ? `months and years have no fixed length (${span.months} months); add them to a date and compare the results`
    : `expected a duration (${show(value)}); ${value == null ? "use nullsLast or nullsFirst" : "pass one such as { days: 1 }"}`;
  throw new CannotCompareError(`duration: ${problem}`, value, value);
});

/**
 * Converts a duration to one unit, including any fraction. A day is 24 hours. Throws a `RangeError`
 * for a conversion between months and anything shorter.
 *
 * @example
 * ```ts
 * durationIn({ days: 1, minutes: 30 }, "hours"); // => 24.5
 * durationIn({ months: 18 }, "years"); // => 1.5
 * ```
 */
export function durationIn(value: Duration, unit: FineUnit): number {
  const plain = exactDuration(value);
  const span = spanOf("durationIn", plain);
  const { measure, count } = sizeOf(
    "durationIn",
    isMicrosecond(unit) ? "millisecond" : unit,
    FINE_UNITS,
  );
  const milliseconds = millisecondsIn(span);
  if ((measure === "months" ? milliseconds : span.months) !== 0) {
    const values = `${JSON.stringify(value)}, ${show(unit)}`;
    throw new RangeError(
      `durationIn: a month has no fixed length (${values}); use a calendar's diff`,
    );
  }
  if (isMicrosecond(unit)) return microsecondsIn(plain);
  return measure === "months"
    ? span.months / count
    : milliseconds / (measure === "days" ? count * DAY : count);
}

/**
 * The milliseconds are converted separately, because adding many hours would round their fraction.
 */
function microsecondsIn({ milliseconds = 0, ...longer }: Duration): number {
  const ofLonger = millisecondsIn(spanOf("durationIn", longer));
  return checkCount(
    "durationIn",
    snapToInteger(ofLonger * 1000) + snapToInteger(milliseconds * 1000),
  );
}

/**
 * Adds two durations field by field, with no carrying, because 24 hours are not always a day.
 *
 * @example
 * ```ts
 * addDurations({ days: 1, hours: 20 }, { hours: 5 }); // => { days: 1, hours: 25 }
 * ```
 */
export function addDurations(a: Duration, b: Duration): Duration {
  const [left, right] = [exactDuration(a), exactDuration(b)];
  checkDuration("addDurations", left);
  checkDuration("addDurations", right);
  return durationOf((field) => (left[field] ?? 0) + (right[field] ?? 0));
}

/**
 * Multiplies every field of a duration.
 *
 * @example
 * ```ts
 * scaleDuration({ months: 1, hours: 2 }, -3); // => { months: -3, hours: -6 }
 * ```
 */
export function scaleDuration(value: Duration, factor: number): Duration {
  const plain = exactDuration(value);
  checkDuration("scaleDuration", plain);
  if (!Number.isFinite(factor)) {
    throw new RangeError(`scaleDuration: factor must be a finite number (${show(factor)})`);
  }
  return durationOf((field) => (plain[field] ?? 0) * factor);
}
