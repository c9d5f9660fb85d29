import { assertAscending } from "@x/laws";
import { describe, expect, test } from "vitest";
import { calendar, dateIntervals, distantFuture, distantPast } from "../index.js";

const utc = calendar("UTC");
const berlin = calendar("Europe/Berlin");
const at = (text) => new Date(text);
const days = (dates) => [...dates].map((date) => date.toISOString().slice(5, 10)).join(" ");

describe("intervals", () => {
  test("format with their bounds", () => {
    const week = (bounds) =>
      utc.format(utc.interval("2014-09-22", { days: 7 }, bounds), "yyyy-MM-dd");
    expect([week(), week("(]")]).toEqual(["[2014-09-22, 2014-09-29)", "(2014-09-22, 2014-09-29]"]);
    expect(berlin.format(berlin.interval("2014-09-22 15:30", { minutes: 20 }, "[]"), "HH:mm")).toBe(
      "[15:30, 15:50]",
    );
    expect([utc.format(utc.interval(0), "y"), utc.format(dateIntervals.empty, "y")]).toEqual([
      "[1970, )",
      "empty",
    ]);
  });

  test("format both occurrences of a repeated hour, and an offset under an hour", () => {
    const newYork = calendar("America/New_York");
    expect(newYork.format(newYork.interval("2025-11-02T05:30Z", { hours: 1 }), "HH:mm xxx")).toBe(
      "[01:30 -04:00, 01:30 -05:00)",
    );
    const monrovia = calendar("Africa/Monrovia");
    expect(monrovia.format(monrovia.interval("1971-01-01T12:00Z"), "EEE HH:mm:ss xxx")).toBe(
      "[Fri 11:15:30 -00:44, )",
    );
  });

  test("have a length", () => {
    const months = utc.interval("2014-09-22", { months: 5 });
    expect([months.upper.value, utc.length(months, "months")]).toEqual([at("2015-02-22"), 5]);
    expect([utc.length(dateIntervals.empty, "days"), utc.length(utc.interval(0), "days")]).toEqual([
      0,
      Infinity,
    ]);
  });

  test("hold dates, overlap and subtract", () => {
    const stay = utc.interval("2016-03-03", { days: 3 });
    expect([stay.has(at("2016-03-04T12:34:56Z")), stay.has(at("2016-03-01"))]).toEqual([
      true,
      false,
    ]);
    expect([5, 1].map((n) => stay.overlaps(utc.interval("2016-03-01", { days: n })))).toEqual([
      true,
      false,
    ]);
    const hours = (from, to) => utc.interval(`2016-01-01 0${from}:00`, `2016-01-01 0${to}:00`);
    expect(hours(1, 5).difference(hours(2, 3))).toEqual([hours(1, 2), hours(3, 5)]);
    expect(hours(2, 4).difference(hours(1, 5))).toEqual([]);
  });

  test("may lack either end", () => {
    expect(
      [
        utc.interval(distantPast, 0, "[]"),
        utc.interval(0, distantFuture, "()"),
        utc.interval(distantPast),
      ].map(String),
    ).toEqual(["(,1970-01-01T00:00:00.000Z]", "(1970-01-01T00:00:00.000Z,)", "(,)"]);
  });
});

describe("steps", () => {
  test("step by days", () => {
    const closed = utc.interval("2014-09-22", { days: 3 }, "[]");
    expect(days(utc.steps(utc.interval("2014-09-22", { days: 3 })))).toBe("09-22 09-23 09-24");
    expect([1, 2, 3].map((n) => days(utc.steps(closed, { days: n })))).toEqual([
      "09-22 09-23 09-24 09-25",
      "09-22 09-24",
      "09-22 09-25",
    ]);
  });

  test("count and descend like a range of dates", () => {
    const year = utc.interval("2001-01-01", "2002-01-01", "[]");
    const [first] = utc.steps(year, { days: -1 });
    expect([utc.steps(year).size, utc.steps(year).has(at("2001-02-01")), first]).toEqual([
      366,
      true,
      at("2002-01-01"),
    ]);
  });

  test("return to the 31st after a short month", () => {
    expect(days(utc.steps(utc.interval("2025-01-31", "2025-05-01"), { months: 1 }))).toBe(
      "01-31 02-28 03-31 04-30",
    );
  });

  test("repeat no instant across a skipped day", () => {
    const apia = calendar("Pacific/Apia");
    const around = apia.interval("2011-12-28 12:00", "2012-01-01 12:00", "[]");
    expect(days(apia.steps(around))).toBe("12-28 12-29 12-30 12-31");
    expect(days(apia.steps(around, { days: -1 }))).toBe("12-31 12-30 12-29 12-28");
    expect([apia.steps(around).size, [...apia.windows(around)].length]).toEqual([4, 4]);
    // Kwajalein crossed the date line both ways, so its two ends show no sign of it.
    const kwajalein = calendar("Pacific/Kwajalein");
    expect(kwajalein.steps(kwajalein.interval("1960-01-01", "2000-01-01")).size).toBe(14_610 - 1);
  });
});

describe("units", () => {
  test("the same day depends on the zone", () => {
    const compare = (zone) =>
      calendar(zone).by("day").compare("2025-06-10T23:00Z", "2025-06-11T01:00Z");
    expect(["UTC", "Asia/Tokyo", "+09:00", "-00:30"].map(compare)).toEqual([-1, 0, 0, -1]);
  });

  test("a day may have 23 hours", () => {
    const { lower, upper } = berlin.period("2025-03-30", "day");
    expect([lower.value, upper.value]).toEqual([at("2025-03-29T23:00Z"), at("2025-03-30T22:00Z")]);
    expect(["days", "hours"].map((unit) => berlin.diff(upper.value, lower.value, unit))).toEqual([
      1, 23,
    ]);
  });

  test("January 31 to February 28 is a month", () => {
    expect([
      utc.diff("2025-02-28", "2025-01-31", "months"),
      utc.diff("2025-01-31", "2025-02-28", "months"),
    ]).toEqual([1, -1]);
    expect(utc.diff("2025-01-31", "2026-03-01 00:00:01.5", "duration")).toEqual({
      years: -1,
      months: -1,
      days: -1,
      seconds: -1,
      milliseconds: -500,
    });
  });

  test("the two occurrences of a repeated hour are different hours, and a zero shift moves neither", () => {
    const runs = ["2025-10-26T02:30+02:00", "2025-10-26T02:30+01:00"];
    assertAscending(runs, berlin.by("hour"));
    expect(runs.map((run) => berlin.shift(run, { days: 0 }))).toEqual(runs.map(at));
  });

  test("weeks start on the configured day", () => {
    const starts = [0, 1, 6].map((weekStartsOn) =>
      calendar("UTC", { weekStartsOn }).startOf("2025-06-08", "week"),
    );
    expect(days(starts)).toBe("06-08 06-02 06-07");
  });

  test("a half-hour DST shift adds one calendar hour a year over the elapsed hours, forever", () => {
    const lordHowe = calendar("Australia/Lord_Howe");
    const extra = (from, to) =>
      lordHowe.calendarDiff(to, from, "hours") - lordHowe.diff(to, from, "hours");
    expect([extra("2025-01-01", "2026-01-01"), extra("2025-01-01", "+012025-01-01")]).toEqual([
      1, 10_000,
    ]);
  });

  test("DST that lasted one week is not missed", () => {
    const boaVista = calendar("America/Boa_Vista");
    const hours = ["07", "08", "14", "15"].map((day) =>
      boaVista.length(boaVista.period(`2000-10-${day}`, "day"), "hours"),
    );
    expect(hours).toEqual([24, 23, 25, 24]);
  });

  test("the years 0 to 99 are themselves", () => {
    expect(utc.shift("0004-02-29", { years: 1 })).toEqual(at("0005-02-28"));
    expect(utc.startOf("0099-12-31 23:59", "quarter")).toEqual(at("0099-10-01"));
    expect(utc.diff("0100-01-01", "0000-01-01", "years")).toBe(100);
  });

  test.each(["UTC", "America/New_York", "Pacific/Kiritimati"])(
    "the two ends of Date's range work in %s",
    (zone) => {
      const cal = calendar(zone);
      const [first, last] = [at(-8.64e15), at(8.64e15)];
      for (const unit of ["year", "month", "week", "day", "hour", "millisecond"]) {
        assertAscending([distantPast, first, 0, last, distantFuture, at(NaN)], cal.by(unit));
        for (const end of [first, last])
          expect([cal.period(end, unit).has(end), cal.startOf(end, unit) <= end]).toEqual([
            true,
            true,
          ]);
      }
      expect(cal.diff(last, first, "years")).toBe(547_581);
      const all = cal.interval(first, last, "[]");
      expect([cal.steps(all, { years: 1 }).size, cal.steps(all, { years: -1 }).size]).toEqual([
        547_582, 547_582,
      ]);
      expect(cal.intervals.parse(`${all}`)).toEqual(all);
      expect(() => cal.shift(last, { milliseconds: 1 })).toThrow(RangeError);
    },
  );
});

test("a date alone is the start of its day, even with no midnight", () => {
  expect(calendar("America/Sao_Paulo").shift("2018-11-04", {})).toEqual(at("2018-11-04T03:00Z"));
});

test("a misspelt option is rejected", () => {
  expect(() => calendar("UTC", { weekStartOn: 0 })).toThrow('unknown option ("weekStartOn")');
});

const week = utc.interval(0, { weeks: 1 });

test.each([
  ['unknown time zone ("Mars/Olympus")', () => calendar("Mars/Olympus")],
  ['unknown time zone ("Berlin+01")', () => calendar("Berlin+01")],
  ['unknown time zone ("BST")', () => calendar("BST")],
  ["unknown time zone (undefined)", () => calendar()],
  ["weekStartsOn must be 0 (Sunday) to 6 (7)", () => calendar("UTC", { weekStartsOn: 7 })],
  ['unknown unit ("fortnight")', () => utc.by("fortnight")],
  ['unknown unit ("constructor")', () => utc.diff(0, 0, "constructor")],
  ["until is before from", () => utc.interval("2020-01-02", "2020-01-01")],
  ["until is before from", () => utc.interval("2020-01-02", { days: -1 })],
  ['the step does not move ({"days":0})', () => utc.steps(week, { days: 0 })],
  ['unknown field in a duration ("fortnights")', () => utc.steps(week, { fortnights: 1 })],
  ["months must be a whole number (0.5)", () => utc.windows(week, { months: 0.5 })],
  ["days must be a whole number (1.5)", () => utc.shift(0, { days: 1.5 })],
  [
    "milliseconds must equal a whole number of milliseconds (0.5)",
    () => utc.steps(week, { milliseconds: 0.5 }),
  ],
  ["the step mixes positive and negative fields", () => utc.steps(week, { months: 1, days: -30 })],
  ["beyond the range of Date", () => utc.shift(0, { years: 1e300 })],
  ["Invalid Date", () => utc.startOf(at(NaN), "day")],
  ['skips this time ("2025-03-30 02:30")', () => berlin.startOf("2025-03-30 02:30", "day")],
  [
    'repeats this time ("2025-10-26 02:30"); add +02:00 or +01:00',
    () => berlin.shift("2025-10-26 02:30", {}),
  ],
])("a RangeError says: %s", (message, run) => {
  expect(run).toThrow(RangeError);
  expect(run).toThrow(message);
});
