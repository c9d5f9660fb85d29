// Intervals of calendar days with no time zone, like PostgreSQL's `daterange`.

import { CANONICAL } from "@x/internal/domains";
import { show } from "@x/internal/errors";
import { intervals, type Intervals, type Step } from "@x/interval";
import { CannotCompareError } from "@x/ord";
import { addMonthsToDay, dayNumber } from "../time/civil.js";
import { checkMoves, wholeSpanOf, type Duration } from "../durations/duration.js";
import { parseDuration, plainDuration } from "../durations/iso-duration.js";
import { readCommonForm } from "../text/common-form.js";
import { readFields, readInfinity } from "../text/fields.js";
import { Scanner } from "../text/scanner.js";
import { writeDay } from "../text/write.js";
import type { Span } from "../time/units.js";
import { withIsoIntervals } from "./iso-interval.js";
import { timeOrder } from "../orders/time-order.js";

/** Parses a day to its number, counted from 1970-01-01. The two infinities are infinite. */
export function readDay(value: unknown, caller: string = "dayIntervals"): number {
  if (typeof value === "string") {
    const infinite = readInfinity(value);
    if (infinite !== undefined) return infinite;
    const { day, clock, offset, zone } =
      readCommonForm(value) ?? readFields(new Scanner(caller, value));
    if (clock === undefined && offset === undefined && zone === undefined) return day;
  }
  const fix = "an instant's day depends on the zone, so use calendar(timeZone).dayOf";
  const problem = `expected a day as "YYYY-MM-DD" (${show(value)})`;
  throw new CannotCompareError(`${caller}: ${problem}; ${fix}`, value, value);
}

/** The last day whose year can be formatted. The range includes all of PostgreSQL's dates. */
const LAST_DAY = /* @__PURE__ */ dayNumber(9_999_998, 12, 31);

const addDays = (days: number) => (text: string) => writeDay(readDay(text) + days);

/**
 * Intervals of whole days, with no time zone: exactly PostgreSQL's `daterange`.
 *
 * A day is text such as `"2025-01-31"`, `"infinity"` or `"-infinity"`. For the day of a `Date`, use
 * a calendar's `dayOf`. Like integer intervals, these are normalised to `[lower,upper)`. `parse`
 * also accepts an ISO 8601 interval, such as `2025-01-01/P1W`, which does not include its end.
 *
 * @example
 * ```ts
 * const stay = dayIntervals.of("2025-01-01", "2025-01-05", "[]");
 * stay.toString(); // => "[2025-01-01,2025-01-06)"
 * stay.isAdjacent(dayIntervals.parse("[2025-01-06,infinity)")); // => true
 * ```
 */
export const dayIntervals: Intervals<string> = /* @__PURE__ */ createDayIntervals();

function createDayIntervals(): Intervals<string> {
  const normalise = addDays(0);
  const options = {
    next: addDays(1),
    previous: addDays(-1),
    parse: normalise,
    format: normalise,
    [CANONICAL]: normalise,
  };
  const domain = intervals(
    timeOrder<string>("calendar", (value) => readDay(value)),
    options,
  );
  return withIsoIntervals(domain, { read: normalise, shift: shiftDay });
}

function shiftDay(text: string, duration: string, sign: 1 | -1): string {
  const span = wholeSpanOf("parse", parseDuration(duration));
  if (span.elapsed === 0) return afterSteps("parse", text, span, sign);
  const problem = `a duration of days cannot have hours or smaller units (${show(duration)})`;
  throw new RangeError(`parse: ${problem}; use days, weeks, months or years`);
}

function afterSteps(caller: string, start: string, { months, days }: Span, count: number): string {
  const first = readDay(start, caller);
  if (!Number.isFinite(first)) return start;
  const day = addMonthsToDay(first, count * months) + count * days;
  if (Math.abs(day) <= LAST_DAY) return writeDay(day);
  throw new RangeError(
    `${caller}: the year has more than seven digits (${show(start)}); take fewer steps`,
  );
}

/**
 * A step for {@link dayIntervals}, in days, weeks, months or years.
 *
 * Steps are counted from their start, so monthly steps from January 31 return to the 31st.
 *
 * @example
 * ```ts
 * [...dayIntervals.of("2025-01-31", "2025-04-01").steps(dayStep({ months: 1 }))];
 * // => ["2025-01-31", "2025-02-28", "2025-03-31"]
 * ```
 */
export function dayStep(duration: Duration): Step<string> {
  const span = wholeSpanOf("dayStep", plainDuration(duration));
  if (span.elapsed !== 0) {
    const problem = `a step over days cannot have hours or smaller units (${JSON.stringify(duration)})`;
    throw new RangeError(`dayStep: ${problem}; use days, weeks, months or years`);
  }
  checkMoves("dayStep", span, duration);
  return (start, k) => afterSteps("dayStep", start, span, k);
}
