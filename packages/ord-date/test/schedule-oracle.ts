// Checks a calendar's schedules against the Temporal polyfill, in the week around a transition.

import { Temporal } from "@js-temporal/polyfill";
import { expect } from "vitest";
import type { Calendar } from "../src/index.js";

const DAY = 86_400_000;
const DAY_NAMES = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const DISAMBIGUATIONS = ["compatible", "earlier", "later", "reject"] as const;

type Pair<A> = [A, A];

interface Expected {
  readonly shifts: Pair<string>[];
  readonly weekly: Pair<number>[][];
  readonly at: { day: string; time: string; instants: (number | string)[] }[];
}

function outcomeOf(run: () => number): number | string {
  try {
    return run();
  } catch (error) {
    return (error as Error).name;
  }
}

function firstInstantShowing(wall: Temporal.PlainDateTime, zone: string): number {
  const earlier = wall.toZonedDateTime(zone, { disambiguation: "earlier" });
  const exists = earlier.toPlainDateTime().equals(wall);
  return (exists ? earlier : earlier.getTimeZoneTransition("next")!).epochMilliseconds;
}

function weeklyOf([from, to]: Pair<string>, transition: Temporal.ZonedDateTime): Pair<number>[] {
  const time = transition.epochMilliseconds;
  const merged: Pair<number>[] = [];
  for (let days = -6; days <= 5; days++) {
    const day = transition.toPlainDate().add({ days });
    const endDay = to <= from ? day.add({ days: 1 }) : day;
    const start = Math.max(
      firstInstantShowing(day.toPlainDateTime(from), transition.timeZoneId),
      time - 3.5 * DAY,
    );
    const end = Math.min(
      firstInstantShowing(endDay.toPlainDateTime(to), transition.timeZoneId),
      time + 3.5 * DAY,
    );
    const last = merged.at(-1);
    if (last?.[1] === start) last[1] = Math.max(start, end);
    else if (start < end) merged.push([start, end]);
  }
  return merged;
}

function expectedAround(transition: Temporal.ZonedDateTime): Expected {
  // The clock as it would have read without the transition, and a quarter of an hour to each side.
  const edge = transition.subtract({ seconds: 1 }).toPlainDateTime().add({ seconds: 1 });
  const walls = [-15, 0, 15].map((minutes) => edge.add({ minutes }));
  const [before, , after] = walls.map((wall) => wall.toPlainTime().toString()) as [
    string,
    string,
    string,
  ];
  const shifts: Pair<string>[] = [
    [before, after],
    [after, before],
  ];
  return {
    shifts,
    weekly: shifts.map((shift) => weeklyOf(shift, transition)),
    at: walls.map((wall) => ({
      day: wall.toPlainDate().toString(),
      time: wall.toPlainTime().toString(),
      instants: DISAMBIGUATIONS.map((disambiguation) =>
        outcomeOf(
          () => wall.toZonedDateTime(transition.timeZoneId, { disambiguation }).epochMilliseconds,
        ),
      ),
    })),
  };
}

/** The polyfill is slow, and many zones have the same transitions. */
const cache = new Map<string, Expected>();

export function checkWeekOf(
  cal: Calendar,
  transition: Temporal.ZonedDateTime,
  neighbours: string = transition.timeZoneId,
): void {
  const time = transition.epochMilliseconds;
  const key = [
    time,
    transition.subtract({ seconds: 1 }).offset,
    transition.offset,
    neighbours,
  ].join();
  if (!cache.has(key)) cache.set(key, expectedAround(transition));
  const { shifts, weekly, at } = cache.get(key)!;
  const week = cal.interval(time - 3.5 * DAY, time + 3.5 * DAY);
  const setOf = (shift: Pair<string>): ReturnType<Calendar["weekly"]> =>
    cal.weekly(Object.fromEntries(DAY_NAMES.map((name) => [name, [shift]])), week);

  const actual: Expected = {
    shifts,
    weekly: shifts.map((shift) =>
      Array.from(setOf(shift), ({ lower, upper }) => [+lower!.value, +upper!.value]),
    ),
    at: at.map(({ day, time: clock }) => ({
      day,
      time: clock,
      instants: DISAMBIGUATIONS.map((disambiguation) =>
        outcomeOf(() => +cal.at(day, clock, { disambiguation })),
      ),
    })),
  };
  expect(actual, transition.toString()).toEqual(cache.get(key));

  const total = weekly[1]!.reduce((sum, [start, end]) => sum + end - start, 0);
  const long = setOf(shifts[1]!);
  expect([
    cal.length(long, "milliseconds"),
    +cal.shiftWithin(week.lower!.value, { milliseconds: total }, long)!,
  ]).toEqual([total, weekly[1]!.at(-1)![1]]);
  expect(String(setOf(["06:00", "06:00"]))).toBe(`{${String(week)}}`);
}
