// Parses and validates weekly hours, such as `{ mon: [["9:00", "17:00"]] }`.

import { show } from "@x/internal/errors";
import { isRecord } from "@x/internal/values";
import { DAY } from "../time/civil.js";
import { millisecondsOfDay, timeOfDay, type TimeLike } from "../orders/time-of-day.js";

/**
 * The hours of each day of the week, as one `[start, end]` pair or a list of them. A day's name is in
 * English, in full or as its first three letters, in any letter case.
 */
export type WeeklyHours = Readonly<
  Record<string, readonly (readonly TimeLike[])[] | readonly TimeLike[] | null | undefined>
>;

/** Milliseconds of wall-clock time since the start of a day. The end may be on the next day. */
export type Shift = readonly [start: number, end: number];

const DAY_NAMES = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

/** Returns the shifts of each weekday, starting with Sunday. */
export function readWeeklyHours(hours: WeeklyHours): Shift[][] {
  if (!isRecord(hours)) {
    const fix = 'pass one such as { mon: [["9:00", "17:00"]] }';
    throw new TypeError(`weekly: expected an object of hours by day (${show(hours)}); ${fix}`);
  }
  const week = DAY_NAMES.map((): Shift[] => []);
  const names = new Map<number, string>();
  for (const [name, pairs] of Object.entries(hours)) {
    const weekday = weekdayNamed(name);
    if (names.has(weekday)) {
      const values = `${show(names.get(weekday))}, ${show(name)}`;
      throw new RangeError(
        `weekly: a day is given twice (${values}); list all its hours under one name`,
      );
    }
    names.set(weekday, name);
    week[weekday] = pairsOf(pairs).map((pair) => readShift(name, pair));
  }
  return week;
}

function weekdayNamed(name: string): number {
  const lower = name.trim().toLowerCase();
  const weekday = DAY_NAMES.findIndex((full) => lower === full || lower === full.slice(0, 3));
  if (weekday >= 0) return weekday;
  throw new RangeError(
    `weekly: unknown day (${show(name)}); use an English name, such as mon or Monday`,
  );
}

function pairsOf(value: unknown): readonly unknown[] {
  if (value == null) return [];
  const isList = Array.isArray(value) && (value.length === 0 || value.some(Array.isArray));
  return isList ? Array.from(value) : [value];
}

function readShift(dayName: string, pair: unknown): Shift {
  const caller = `weekly: ${dayName.trim()}`;
  if (!Array.isArray(pair) || pair.length !== 2) {
    throw new TypeError(
      `${caller}: expected a start and an end (${show(pair)}); write them as ["9:00", "17:00"]`,
    );
  }
  const [from, to] = pair as [TimeLike, TimeLike];
  const [start, end] = [millisecondsOfDay(caller, from), millisecondsOfDay(caller, to)];
  return [start, timeOfDay.compare(to, from) <= 0 ? end + DAY : end];
}
