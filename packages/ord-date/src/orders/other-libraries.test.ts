import { tz, TZDate } from "@date-fns/tz";
import { Temporal } from "@js-temporal/polyfill";
import { intervals } from "@x/interval";
import { eachDayOfInterval } from "date-fns";
import * as O from "@x/ord";
import dayjs from "dayjs";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import postgresInterval from "postgres-interval";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as D from "../index.js";
import { calendar, dateIntervals, instant, toDateFns } from "../index.js";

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

test.each([
  ["node-postgres", postgresInterval("2 days 00:00:03.5")],
  ["Temporal", Temporal.Duration.from("P2DT3.5S")],
  ["Luxon", Duration.fromISO("P2DT3.5S")],
  ["moment", moment.duration("P2DT3.5S")],
])("a duration from %s is ordered, converted, added and scaled", (_, given) => {
  expect(D.duration.compare(given, { hours: 48, milliseconds: 3500 })).toBe(0);
  expect(D.durationIn(given, "seconds")).toBe(172_803.5);
  expect(D.addDurations(given, given)).toEqual({ days: 4, seconds: 6, milliseconds: 1000 });
  expect(D.scaleDuration(given, -1)).toEqual({ days: -2, seconds: -3, milliseconds: -500 });
});

test("durations that differ by less than a millisecond do not tie", () => {
  const [a, b] = ["PT1.000000001S", "PT1.000000002S"].map((text) => Temporal.Duration.from(text));
  expect(D.duration.compare(a, b)).toBe(-1);
  expect(D.durationIn(Temporal.Duration.from("-PT0.00025S"), "milliseconds")).toBe(-0.25);
});

describe.each([
  ["Day.js", dayjs("")],
  ["moment", moment.invalid()],
  ["Luxon", DateTime.invalid("no")],
])("an invalid date from %s is blank", (_, invalid) => {
  test.each([
    ["instant", instant],
    ["exactInstant", D.exactInstant],
    ["a calendar's by", berlin.by("day")],
    ["withInfinity", O.withInfinity(instant)],
    ["nullsFirst", O.nullsFirst(instant)],
    ["lazy", O.lazy(() => instant)],
    ["withSortKey", O.withSortKey(instant, () => 0)],
    ["lexicographic", O.lexicographic(berlin.by("day"), instant)],
    ["a rule", O.deepWith(O.when((value) => value !== null, instant))],
  ])("under %s", (_, ord) => {
    const [early, late] = [new Date(0), new Date(1e9)];
    const rows = [invalid, early, null, late];
    expect(O.sort(rows, O.blanksLast(O.reverse(ord)))).toEqual([late, early, invalid, null]);
    expect(O.sort(rows, O.blanksFirst(ord))).toEqual([invalid, null, early, late]);
  });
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
    "no whole millisecond",
  );
});
