// The proleptic Gregorian calendar on plain numbers. A `wall` time is a local wall-clock time, in
// milliseconds as if it were UTC. It may be slightly outside the range of Date.
import { DAYS_BEFORE_MONTH } from "@x/internal/gregorian";

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The latest time that a Date can hold. The earliest is its negation. */
export const MAX_TIME = 8.64e15;

/** The calendar repeats after 400 years, which is this many days. */
export const CYCLE_DAYS = 146_097;

/** The floored remainder, which is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - quotient(value, divisor) * divisor;
}

/** Floored division, exactly: in `Math.floor(a / b)`, the division can round up first. */
export function quotient(value: number, divisor: number): number {
  const rounded = Math.floor(value / divisor);
  // Adding 0 turns -0 into 0.
  return rounded * divisor > value ? rounded - 1 : rounded + 0;
}

/** The days from 0000-01-01 to 1970-01-01. */
const EPOCH_DAY = 719_528;

/** Returns the days from 1970-01-01 to a date. January is 1. */
export function dayNumber(year: number, month: number, day: number): number {
  // The latest year whose leap day, if it has one, has passed.
  const last = month > 2 ? year : year - 1;
  const leapDays = Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400) + 1;
  return year * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1]! + day - 1 - EPOCH_DAY;
}

/** Returns the first day of a month. Months are counted from January of year 0. */
export function firstDayOf(month: number): number {
  return dayNumber(quotient(month, 12), modulo(month, 12) + 1, 1);
}

/** Returns the month that contains a day: the inverse of `firstDayOf`. */
export function monthOf(day: number): number {
  const date = new Date(modulo(day, CYCLE_DAYS) * DAY);
  return (date.getUTCFullYear() + 400 * quotient(day, CYCLE_DAYS)) * 12 + date.getUTCMonth();
}

export function daysIn(month: number): number {
  return firstDayOf(month + 1) - firstDayOf(month);
}

/** Adds months to a day, clamping to the last day of the month. */
export function addMonthsToDay(day: number, months: number): number {
  const month = monthOf(day);
  return firstDayOf(month + months) + Math.min(day - firstDayOf(month), daysIn(month + months) - 1);
}

/** The same for a wall-clock time. */
export function addMonths(wall: number, months: number): number {
  const day = quotient(wall, DAY);
  return wall + (addMonthsToDay(day, months) - day) * DAY;
}
