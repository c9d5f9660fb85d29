// Benchmarks of weekly hours and free slots.

import { IntervalSet } from "@x/interval";
import { calendar } from "@x/ord-date";
import { DateTime, Interval as LuxonInterval } from "luxon";
import { below, DAY, generate } from "../data.js";
import { TEN_TIMES, type Race, type Workload } from "../harness.js";

const ZONES = ["America/New_York", "Europe/Berlin", "Asia/Kolkata", "Australia/Sydney"];
const START = Date.UTC(2025, 1, 1);
const END = START + 90 * DAY;
const MINUTE = 60_000;

const WORKDAY = [["9:00", "17:00"]];
const HOURS = { mon: WORKDAY, tue: WORKDAY, wed: WORKDAY, thu: WORKDAY, fri: WORKDAY };

interface Person {
  readonly zone: string;
  readonly bookings: readonly (readonly [start: number, end: number])[];
}

/** Returns each person's free intervals, as pairs of epoch milliseconds. */
function freeTimes(people: readonly Person[]): number[][][] {
  const calendars = new Map(ZONES.map((zone) => [zone, calendar(zone)]));
  return people.map(({ zone, bookings }) => {
    const cal = calendars.get(zone)!;
    const busy = bookings.map(([start, end]) => cal.intervals.of(new Date(start), new Date(end)));
    const free = cal
      .weekly(HOURS, cal.interval(START, END))
      .difference(IntervalSet.of(cal.intervals, busy));
    return Array.from(free, ({ lower, upper }) => [+lower!.value, +upper!.value]);
  });
}

/** Merges the bookings once, and subtracts from each working day only those that overlap it. */
function freeTimesInLuxon(people: readonly Person[]): number[][][] {
  const utc = (time: number): DateTime => DateTime.fromMillis(time, { zone: "utc" });
  const range = LuxonInterval.fromDateTimes(utc(START), utc(END));
  return people.map(({ zone, bookings }) => {
    const busy = LuxonInterval.merge(
      bookings.map(([start, end]) => LuxonInterval.fromDateTimes(utc(start), utc(end))),
    );
    const free: LuxonInterval[] = [];
    let first = 0;
    for (
      let day = DateTime.fromMillis(START, { zone }).startOf("day");
      +day < END;
      day = day.plus({ days: 1 })
    ) {
      if (day.weekday > 5) continue;
      const hours = LuxonInterval.fromDateTimes(
        day.set({ hour: 9 }),
        day.set({ hour: 17 }),
      ).intersection(range);
      if (!hours) continue;
      while (first < busy.length && +busy[first]!.end! <= +hours.start!) first++;
      let last = first;
      while (last < busy.length && +busy[last]!.start! < +hours.end!) last++;
      free.push(...hours.difference(...busy.slice(first, last)));
    }
    return free.map(({ start, end }) => [+start!, +end!]);
  });
}

function freeSlots(): Race {
  const people = generate(50, (random, i) => ({
    zone: ZONES[i % ZONES.length]!,
    bookings: Array.from({ length: 400 }, (): [number, number] => {
      const start = START + below((END - START) / (15 * MINUTE), random) * 15 * MINUTE;
      return [start, start + (1 + below(6, random)) * 15 * MINUTE];
    }),
  }));
  return {
    rows: 20_000,
    ours: () => freeTimes(people),
    peers: { Luxon: () => freeTimesInLuxon(people) },
  };
}

function weeklyGrowth(): Race {
  const [short, long] = [4, 40].map((years) => () => {
    const cal = calendar("Europe/Berlin");
    return cal.weekly(HOURS, cal.interval(START, { years })).size > 0;
  });
  return { ours: short!, peers: { [TEN_TIMES]: long! } };
}

function deadlineGrowth(): Race {
  const cal = calendar("Europe/Berlin");
  const [short, long] = [4, 40].map((years) => {
    const set = cal.weekly(HOURS, cal.interval(START, { years }));
    return () => cal.shiftWithin(END, { hours: 20 }, set);
  });
  return { ours: short!, peers: { [TEN_TIMES]: long! } };
}

export const schedules: Workload[] = [
  {
    name: "calendar: free slots of 50 people over 90 days, with 20,000 bookings",
    prepare: freeSlots,
  },
  { name: "growth: weekly hours over 4 years", prepare: weeklyGrowth },
  { name: "growth: a deadline within 4 years of weekly hours", prepare: deadlineGrowth },
];
