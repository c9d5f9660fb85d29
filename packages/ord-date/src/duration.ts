import { isObject, kindOf, PLAIN, show } from "@x/internal";
import type { Duration as DateFnsDuration } from "date-fns";
import { HOUR, MINUTE, SECOND } from "./civil.js";
import { refuseMicroseconds, sizeOf, type Span } from "./units.js";

/** date-fns's `Duration`, with milliseconds. */
export interface Duration extends DateFnsDuration {
  /** The number of milliseconds. */
  milliseconds?: number;
}

const FIELDS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
] as const;

/** Tells a Duration from a date. Another library's duration hides its fields, and would read as 0. */
export function isDuration(value: unknown): value is Duration {
  return isObject(value) && kindOf(value) === PLAIN && !("epochMilliseconds" in value);
}

export function checkDuration(caller: string, value: Duration): void {
  if (!isDuration(value)) {
    throw new TypeError(
      `${caller}: expected a duration (${show(value)}); pass one such as { days: 1 }`,
    );
  }
  for (const field of Object.keys(value)) {
    const amount = value[field as keyof Duration];
    if (!(FIELDS as readonly string[]).includes(field)) {
      throw new RangeError(
        `${caller}: unknown field in a duration (${show(field)}); use ${FIELDS.join(", ")}`,
      );
    }
    if (amount !== undefined && !Number.isFinite(amount)) {
      throw new RangeError(`${caller}: ${field} must be a finite number (${show(amount)})`);
    }
  }
}

/** The duration with these amounts, leaving out those that are 0, as date-fns does. */
export function durationOf(amountOf: (field: keyof Duration) => number | undefined): Duration {
  return Object.fromEntries(
    FIELDS.map((field) => [field, amountOf(field)] as const).filter(([, amount]) => amount),
  );
}

/** Takes out the error of binary fractions, by which 1.1 hours is not quite 66 minutes. */
export function tidy(milliseconds: number): number {
  const whole = Math.round(milliseconds);
  return Math.abs(milliseconds - whole) <= Math.abs(whole) * 1e-15 ? whole : milliseconds;
}

export function spanOf(caller: string, value: Duration): Span {
  checkDuration(caller, value);
  const { years = 0, months = 0, weeks = 0, days = 0 } = value;
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = value;
  return {
    months: tidy(years * 12) + tidy(months),
    days: tidy(weeks * 7) + tidy(days),
    elapsed:
      tidy(hours * HOUR) + tidy(minutes * MINUTE) + tidy(seconds * SECOND) + tidy(milliseconds),
  };
}

/** The span of a duration that can be added to a date: whole in each of its measures. */
export function wholeSpanOf(caller: string, value: Duration): Span {
  if (isDuration(value) && "microseconds" in value) refuseMicroseconds(caller, "microseconds");
  const span = spanOf(caller, value);
  for (const field of FIELDS) {
    const { measure, count } = sizeOf(caller, field);
    const amount = value[field] ?? 0;
    if (Number.isInteger(measure === "elapsed" ? tidy(amount * count) : amount)) continue;
    const rule = measure === "elapsed" ? "come to whole milliseconds" : "be a whole number";
    throw new RangeError(
      `${caller}: ${field} must ${rule} (${show(amount)}); use a smaller unit for the rest`,
    );
  }
  return span;
}

/** Refuses a step that would stand still or turn back. */
export function checkMoves(
  caller: string,
  { months, days, elapsed }: Span,
  duration: Duration,
): void {
  const signs = new Set([months, days, elapsed].filter(Boolean).map(Math.sign));
  if (signs.size === 1) return;
  const problem = signs.size === 0 ? "the step does not move" : "the step goes both ways";
  throw new RangeError(
    `${caller}: ${problem} (${JSON.stringify(duration)}); pass one such as { days: 1 }`,
  );
}
