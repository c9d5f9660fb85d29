// The `Duration` type, its validation, and its reduction to months, days and elapsed time.

import { show } from "@x/internal/errors";
import { kindOf, PLAIN } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { HOUR, MINUTE, SECOND } from "../time/civil.js";
import { throwMicroseconds, sizeOf, type Span } from "../time/units.js";

/** date-fns's `Duration`, with milliseconds. */
export interface Duration {
  /** The number of years. */
  years?: number;
  /** The number of months. */
  months?: number;
  /** The number of weeks. */
  weeks?: number;
  /** The number of days. */
  days?: number;
  /** The number of hours. */
  hours?: number;
  /** The number of minutes. */
  minutes?: number;
  /** The number of seconds. */
  seconds?: number;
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

/**
 * Accepts only a plain object. Another library's duration hides its fields, and would read as 0.
 */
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

/** Creates a duration from these amounts, omitting those that are 0, as date-fns does. */
export function durationOf(amountOf: (field: keyof Duration) => number | undefined): Duration {
  return Object.fromEntries(
    FIELDS.map((field) => [field, amountOf(field)] as const).filter(([, amount]) => amount),
  );
}

/** Removes floating-point error, by which 1.1 hours is not exactly 66 minutes. */
export function snapToInteger(milliseconds: number): number {
  const whole = Math.round(milliseconds);
  return Math.abs(milliseconds - whole) <= Math.abs(whole) * 1e-15 ? whole : milliseconds;
}

export function spanOf(caller: string, value: Duration): Span {
  checkDuration(caller, value);
  const { years = 0, months = 0, weeks = 0, days = 0 } = value;
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = value;
  return {
    months: snapToInteger(years * 12) + snapToInteger(months),
    days: snapToInteger(weeks * 7) + snapToInteger(days),
    elapsed:
      snapToInteger(hours * HOUR) +
      snapToInteger(minutes * MINUTE) +
      snapToInteger(seconds * SECOND) +
      snapToInteger(milliseconds),
  };
}

/** Returns the span of a duration that can be added to a date, which must have no fractions. */
export function wholeSpanOf(caller: string, value: Duration): Span {
  if (isDuration(value) && "microseconds" in value) throwMicroseconds(caller, "microseconds");
  const span = spanOf(caller, value);
  for (const field of FIELDS) {
    const { measure, count } = sizeOf(caller, field);
    const amount = value[field] ?? 0;
    if (Number.isInteger(measure === "elapsed" ? snapToInteger(amount * count) : amount)) continue;
    const rule =
      measure === "elapsed" ? "equal a whole number of milliseconds" : "be a whole number";
    throw new RangeError(
      `${caller}: ${field} must ${rule} (${show(amount)}); use a smaller unit for the rest`,
    );
  }
  return span;
}

/** Throws for a step that is zero, or whose fields have mixed signs. */
export function checkMoves(
  caller: string,
  { months, days, elapsed }: Span,
  duration: Duration,
): void {
  const signs = new Set([months, days, elapsed].filter(Boolean).map(Math.sign));
  if (signs.size === 1) return;
  const problem =
    signs.size === 0 ? "the step does not move" : "the step mixes positive and negative fields";
  throw new RangeError(
    `${caller}: ${problem} (${JSON.stringify(duration)}); pass one such as { days: 1 }`,
  );
}
