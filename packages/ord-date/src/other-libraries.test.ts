import { tz, TZDate } from "@date-fns/tz";
import { Temporal } from "@js-temporal/polyfill";
import { intervals } from "@x/interval";
import { eachDayOfInterval } from "date-fns";
import dayjs from "dayjs";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import postgresInterval from "postgres-interval";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { calendar, dateIntervals, instant, toDateFns } from "./index.js";

const berlin = calendar("Europe/Berlin");

test("Luxon, moment and Day.js dates are instants, and their durations are not", () => {
  for (const date of [DateTime.fromMillis(5), moment(5), dayjs(5)])
    expect(instant.compare(date, 5)).toBe(0);
  for (const date of [DateTime.invalid("no"), moment.invalid()])
    expect(instant.compare(date, NaN)).toBe(0);
  expect(() => instant.compare(Duration.fromMillis(5), 5)).toThrow("expected a date");
});

test("a Temporal date with no zone is local time in a calendar", () => {
  const day = Temporal.PlainDate.from("2025-06-01");
  expect(berlin.startOf(day.withCalendar("hebrew"), "day")).toEqual(new Date("2025-05-31T22:00Z"));
  expect(berlin.shift(day.toPlainDateTime("12:00"), {})).toEqual(new Date("2025-06-01T10:00Z"));
  expect(() => instant.compare(day, 0)).toThrow("this date has no zone");
});

test.each([
  ["node-postgres", postgresInterval("1 mon 2 days 00:00:03.5")],
  ["Temporal", Temporal.Duration.from("P1M2DT3.5S")],
  ["Luxon", Duration.fromISO("P1M2DT3.5S")],
  ["moment", moment.duration("P1M2DT3.5S")],
])("a duration from %s is a duration", (_, duration) => {
  const end = new Date("2025-03-02T00:00:03.5+01:00");
  expect(berlin.shift("2025-01-31", duration)).toEqual(end);
  expect(berlin.interval("2025-01-31", duration).upper.value).toEqual(end);
  const [, second] = berlin.steps(berlin.interval("2025-01-31"), duration);
  expect(second).toEqual(end);
});

test("a date of any class can be changed without moving its interval", () => {
  class Stamp extends Date {
    #label = "mine";
    get label() {
      return this.#label;
    }
  }
  for (const date of [new TZDate(0, "Asia/Tokyo"), new Stamp(0), runInNewContext("new Date(0)")]) {
    const interval = dateIntervals.atLeast(date);
    date.setMonth(5);
    interval.lower.value.setMonth(5);
    const { value } = interval.lower;
    expect([+value, value.constructor, value.timeZone, value.label]).toEqual([
      0,
      date.constructor,
      date.timeZone,
      date.label,
    ]);
  }
  const start = moment(0);
  const interval = intervals(instant).atLeast(start);
  start.add(1, "day");
  expect(+interval.lower.value).toBe(0);
});

test("date-fns gets January's 31 days", () => {
  const january = berlin.period("2025-01-15", "month");
  const days = (ends) => eachDayOfInterval(ends, { in: tz("Europe/Berlin") }).length;
  expect([
    days(toDateFns(january, { inclusive: true })),
    ...[january].map(toDateFns).map(days),
  ]).toEqual([31, 32]);
  expect(() => toDateFns(berlin.interval(0, 1, "()"), { inclusive: true })).toThrow(
    "no millisecond",
  );
});
