// Parses and validates weekly hours, such as `{ mon: [["9:00", "17:00"]] }`.

import { checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { IfGeneric } from "@x/internal/types";
import { isRecord } from "@x/internal/values";
import { readDay } from "../intervals/days.js";
import { DAY } from "../time/civil.js";
import { millisecondsOfDay, timeOfDay, type TimeLike } from "../orders/time-of-day.js";

/**
 * The hours of each day of the week, as one `[start, end]` pair or a list of them. A day's name is in
 * English, in full or as its first three letters, in any letter case.
 */
export type WeeklyHours = Readonly<
  Record<string, readonly (readonly TimeLike[])[] | readonly TimeLike[] | null | undefined>
>;

type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;

type UnknownDays<Name> = Name extends string
  ? string extends Name
    ? never
    : Lowercase<Trimmed<Name>> extends
          (typeof DAY_NAMES)[number] | "sun" | "mon" | "tue" | "wed" | "thu" | "fri" | "sat"
      ? never
      : Name
  : never;

/** `Hours`, unless its type shows a name that is not a day's. */
export type CheckedHours<Hours> =
  | (Hours & { readonly [Name in UnknownDays<keyof Hours>]?: "unknown day" })
  | NoInfer<IfGeneric<Hours, WeeklyHours>>;

/** Options for a calendar's `weekly`. */
export interface WeeklyOptions {
  /**
   * The hours of particular local days, as in `{ "2025-12-24": [["9:00", "12:00"]], "2025-12-25": [] }`.
   * Each entry replaces the hours that start on its day.
   */
  readonly overrides?: WeeklyHours | undefined;
}

/** Milliseconds of wall-clock time since the start of a day. The end may be on the next day. */
export type Shift = readonly [start: number, end: number];

const DAY_NAMES = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
] as const;

/** Returns the shifts of each weekday, starting with Sunday. */
export function readWeeklyHours(hours: WeeklyHours): Shift[][] {
  const byWeekday = readHours("hours", hours, weekdayNamed, '{ mon: [["9:00", "17:00"]] }');
  return DAY_NAMES.map((_, weekday) => byWeekday.get(weekday) ?? []);
}

/** Returns the shifts of each overridden day, by its number. */
export function readOverrides(options: WeeklyOptions): Map<number, Shift[]> {
  checkOptions("weekly", options, ["overrides"]);
  const { overrides = {} } = options;
  return readHours("overrides", overrides, dayNamed, '{ "2025-12-25": [] }');
}

function readHours(
  kind: string,
  hours: unknown,
  numberOf: (name: string) => number,
  example: string,
): Map<number, Shift[]> {
  if (!isRecord(hours)) {
    throw new TypeError(
      `weekly: expected an object of ${kind} by day (${show(hours)}); pass one such as ${example}`,
    );
  }
  const shifts = new Map<number, Shift[]>();
  for (const [name, pairs] of Object.entries(hours)) {
    const day = numberOf(name);
    if (shifts.has(day)) {
      const values = `${show(Object.keys(hours).find((other) => numberOf(other) === day))}, ${show(name)}`;
      throw new RangeError(
        `weekly: a day is given twice (${values}); list all its hours under one name`,
      );
    }
    shifts.set(
      day,
      pairsOf(pairs).map((pair) => readShift(name, pair)),
    );
  }
  return shifts;
}

/** A year, a month or a week, which the date parser would read as its first day. */
const NOT_ONE_DAY = /^\s*(([+-]\d\d)?\d{4}(-\d\d|-?W\d\d)?|[+-]?infinity)\s*$/i;

function dayNamed(name: string): number {
  if (!NOT_ONE_DAY.test(name)) return readDay(name, "weekly: overrides");
  throw new RangeError(
    `weekly: an override is not for one day (${show(name)}); write it as "YYYY-MM-DD"`,
  );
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
