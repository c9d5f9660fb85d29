// The proleptic Gregorian calendar on plain numbers. A "wall" time is a local time counted in
// milliseconds as if it were UTC; near the ends of Date's range it may lie beyond them.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The last time that a Date can hold. The first is its negation. */
export const MAX_TIME = 8.64e15;

/** The calendar repeats after 400 years, which is this many days. */
export const CYCLE_DAYS = 146_097;

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Rounds the quotient down, exactly: `Math.floor(a / b)` can round up first. */
export function quotient(value: number, divisor: number): number {
  return (value - modulo(value, divisor)) / divisor;
}

/** The day, counted from 1970-01-01, on which a month starts. Months count from January of year 0. */
export function firstDayOf(month: number): number {
  // Date.UTC takes the years 0 to 99 for 1900 to 1999, and has limits, so stay near 2000.
  const cycles = quotient(month, 4800) - 5;
  return Date.UTC(2000, modulo(month, 4800)) / DAY + cycles * CYCLE_DAYS;
}

/** The month that a day is in: the inverse of `firstDayOf`. */
export function monthOf(day: number): number {
  const date = new Date(modulo(day, CYCLE_DAYS) * DAY);
  return (date.getUTCFullYear() + 400 * quotient(day, CYCLE_DAYS)) * 12 + date.getUTCMonth();
}

export function daysIn(month: number): number {
  return firstDayOf(month + 1) - firstDayOf(month);
}

/** Moves a wall time by whole months, to the month's last day if it lacks this one. */
export function addMonths(wall: number, months: number): number {
  const day = quotient(wall, DAY);
  const month = monthOf(day);
  const dayOfMonth = Math.min(day - firstDayOf(month), daysIn(month + months) - 1);
  return wall + (firstDayOf(month + months) + dayOfMonth - day) * DAY;
}
