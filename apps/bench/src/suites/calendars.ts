// Benchmarks of calendar orders and differences.

import { tz } from "@date-fns/tz";
import { Temporal } from "@js-temporal/polyfill";
import { sort } from "@x/ord";
import { calendar } from "@x/ord-date";
import { differenceInDays, differenceInMonths, eachDayOfInterval, startOfDay } from "date-fns";
import { DateTime } from "luxon";
import { DAY, generate } from "../data.js";
import type { Race, Workload } from "../harness.js";

const ZONE = "America/New_York";
const inZone = { in: tz(ZONE) };
const START = Date.UTC(2022, 0, 1, 5);
const YEARS = 3 * 365;

/** Computes a key once for each date, and sorts on that. */
function sortOn(dates: Date[], keyOf: (date: Date) => number): Date[] {
  return dates
    .map((date) => ({ date, key: keyOf(date) }))
    .sort((a, b) => a.key - b.key)
    .map(({ date }) => date);
}

function diffRace(
  unit: "days" | "months",
  peer: (a: Date, b: Date, options: typeof inZone) => number,
): Race {
  // Afternoons up to the 28th: date-fns has rules of its own for month ends and repeated hours.
  const someDay = (random: () => number): Date =>
    new Date(
      Date.UTC(2022, Math.floor(random() * 36), 1 + Math.floor(random() * 27), 18, random() * 120),
    );
  const pairs = generate(
    2000,
    (random) => [someDay(random), someDay(random)].sort((a, b) => +b - +a) as [Date, Date],
  );
  return {
    rows: pairs.length,
    ours() {
      const { diff } = calendar(ZONE);
      return pairs.map(([a, b]) => diff(a, b, unit));
    },
    peers: { "date-fns": () => pairs.map(([a, b]) => peer(a, b, inZone)) },
  };
}

// We start cold every time, with a new calendar and so an empty table of offsets.
export const calendars: Workload[] = [
  {
    name: "calendar: sort 20,000 dates by local day",
    prepare() {
      const dates = generate(20_000, (random) => new Date(START + random() * YEARS * DAY));
      return {
        rows: dates.length,
        ours: () => sort(dates, calendar(ZONE).by("day")),
        peers: {
          "date-fns": () => sortOn(dates, (date) => +startOfDay(date, inZone)),
          Luxon: () =>
            sortOn(dates, (date) => +DateTime.fromJSDate(date, { zone: ZONE }).startOf("day")),
          "Temporal polyfill": () =>
            sortOn(
              dates,
              (date) =>
                Temporal.Instant.fromEpochMilliseconds(+date).toZonedDateTimeISO(ZONE).startOfDay()
                  .epochMilliseconds,
            ),
        },
      };
    },
  },
  { name: "calendar: diff in days", prepare: () => diffRace("days", differenceInDays) },
  { name: "calendar: diff in months", prepare: () => diffRace("months", differenceInMonths) },
  {
    name: "calendar: daily steps over three years",
    prepare() {
      const [start, end] = [START, START + YEARS * DAY];
      return {
        rows: YEARS + 1,
        ours() {
          const local = calendar(ZONE);
          return [...local.steps(local.interval(start, end, "[]"))];
        },
        peers: { "date-fns": () => eachDayOfInterval({ start, end }, inZone) },
        normalise: (dates: Date[]) => dates.map(Number),
      };
    },
  },
];
