import { Temporal } from "@js-temporal/polyfill";
import { assertAscending, assertEqual, checkOrd } from "@x/laws";
import { CannotCompareError, deepWith, sort } from "@x/ord";
import { formatISODuration } from "date-fns";
import fc from "fast-check";
import { Temporal as Other } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import * as D from "./index.js";

const { duration, instant, temporal } = D;

test("the host is in the zone that this run names", () => {
  const offsets = { UTC: 0, "America/New_York": 300, "Australia/Lord_Howe": -660 };
  expect(new Date("2025-01-01").getTimezoneOffset() + 0).toBe(offsets[process.env.TZ]);
});

describe("instant", () => {
  const halfPastNine = Date.UTC(2020, 0, 31, 9, 30);

  test.each([
    "2020-01-31T09:30:00Z",
    "2020-01-31 09:30Z",
    "2020-01-31t09:30z",
    "2020-01-31 9:30 UTC",
    "2020-01-31T10:30+01",
    "2020-01-31T10:30+0100",
    "2020-01-31 10:30:00 +01:00",
    "2020-01-30T23:00\u221210:30",
    "2020-01-31T09:30:00.000999Z",
    "2020-01-31T09:30:00,0Z",
    " \t2020-01-31T09:30Z\r\n",
    "+002020-01-31T10:30+01:00[Europe/Berlin]",
  ])("reads %j", (text) => assertEqual(text, halfPastNine, instant));

  test("reads what toISOString and Temporal give, over all of Date's range", () => {
    const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
      const forms = [
        date.toISOString(),
        date.getTime(),
        Temporal.Instant.fromEpochMilliseconds(+date),
      ];
      return (
        forms.every((form) => instant.equals(form, date)) &&
        D.dateIntervals.parse(`${D.dateIntervals.point(date)}`).has(date)
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test.each([
    ["01/02/2020", "the order of day and month is ambiguous"],
    ["1.2.20", "the order of day and month is ambiguous"],
    ["20200131", "no offset from UTC"],
    ["tomorrow", "not an ISO 8601 date"],
    ["", "not an ISO 8601 date"],
    ["2020-01-31T09:30 PM", "no offset from UTC"],
    ["2020-01-31T09:30 EST", "the abbreviation of a zone is ambiguous"],
    ["2021-02-30", "no such day"],
    ["2100-02-29T00:00Z", "no such day"],
    ["2021-13-01T00:00Z", "no such month"],
    ["2021-01-01T24:00Z", "no such hour"],
    ["2021-01-01T00:60Z", "no such minute"],
    ["2016-12-31T23:59:60Z", "no such second"],
    ["2021-01-01T00:00+01:60", "no such offset"],
    ["0000-01-01T00:00Z BC", "no such year"],
    ["2021-01-01T00:00", "no offset from UTC"],
  ])("refuses %j by name", (text, problem) => {
    expect(() => sort([text], instant)).toThrow(SyntaxError);
    expect(() => sort([text], instant)).toThrow(`instant: ${problem} (${JSON.stringify(text)})`);
  });

  test("refuses what is no instant", () => {
    for (const value of [null, undefined, true, {}, 1n, Temporal.PlainDate.from("2020-01-01")]) {
      expect(() => instant.compare(value, 0)).toThrow(CannotCompareError);
    }
    expect(() => instant.compare(1.7e18, 0)).toThrow("beyond the range of Date");
    expect(() => instant.compare(`2020-01-01${" ".repeat(1e6)}x`, 0)).toThrow(SyntaxError);
  });

  test("is lawful, and orders the named instants", () => {
    assertAscending(
      [
        D.distantPast,
        new Date(-8.64e15),
        D.yearZero,
        "0099-01-01T00:00Z",
        D.epoch,
        new Date(8.64e15),
        D.distantFuture,
        new Date(NaN),
      ],
      instant,
    );
    assertEqual(D.yearZero, "0000-01-01T00:00Z", instant);
    checkOrd(
      instant,
      fc.oneof(
        fc.date(),
        fc.nat(3),
        fc.nat(3).map((time) => new Date(time).toISOString()),
      ),
    );
  });
});

describe("temporal", () => {
  const kinds = {
    Instant: ["2020-01-01T00:00Z", "2020-01-01T00:00:00.000000001Z"],
    ZonedDateTime: ["2020-01-01T08:00[Asia/Tokyo]", "2020-01-01T00:00[UTC]"],
    PlainDate: ["2020-01-01", "2020-01-02[u-ca=gregory]", "2020-01-03"],
    PlainDateTime: ["2020-01-01T09:00", "2020-01-01T10:00"],
    PlainTime: ["09:00", "09:00:00.000000001"],
    PlainYearMonth: ["2019-12", "2020-01"],
    PlainMonthDay: ["02-29", "10-01"],
    Duration: ["PT23H", "P1D"],
  };

  test.each(Object.entries(kinds))(
    "orders %s lawfully, across two implementations",
    (kind, texts) => {
      const [ours, others] = [Temporal, Other].map((T) => texts.map((text) => T[kind].from(text)));
      assertAscending(ours, temporal);
      assertEqual(ours[0], others[0], temporal);
      checkOrd(temporal, [...ours, ...others]);
    },
  );

  test("ties one moment in two zones or calendars", () => {
    const zoned = Temporal.ZonedDateTime.from("2020-01-01T00:00[UTC]");
    assertEqual(zoned, zoned.withTimeZone("Asia/Tokyo"), temporal);
    assertEqual(zoned.toPlainDate(), zoned.toPlainDate().withCalendar("hebrew"), temporal);
  });

  test("refuses two kinds, and its rule reaches any depth", () => {
    const [day, time] = [Temporal.PlainDate.from("2020-01-01"), Temporal.PlainTime.from("09:00")];
    const [month, days] = ["P1M", "P30D"].map((text) => Temporal.Duration.from(text));
    for (const [a, b] of [
      [day, time],
      [day, new Date()],
      [null, day],
      [month, days],
    ]) {
      expect(() => temporal.compare(a, b)).toThrow(CannotCompareError);
    }
    assertAscending(
      [{ at: [day] }, { at: [day.add({ days: 1 })] }, { at: [time] }],
      deepWith(D.temporalRule),
    );
  });
});

describe("durations", () => {
  test("order by length, lawfully", () => {
    assertAscending(
      [{ seconds: -1 }, {}, { hours: 23, minutes: 59 }, { days: 1 }, { weeks: 1 }],
      duration,
    );
    assertEqual({ hours: 1.1 }, { minutes: 66, months: 0 }, duration);
    checkOrd(duration, fc.record({ days: fc.nat(1), hours: fc.constantFrom(0, 24, -24) }));
    for (const value of [{ months: 1 }, { years: 1 }, null, 5, Temporal.Duration.from("PT1H")]) {
      expect(() => duration.compare(value, {})).toThrow(CannotCompareError);
    }
  });

  test("convert, add and scale", () => {
    expect([
      D.durationIn({ weeks: 1, hours: 12 }, "day"),
      D.durationIn({ years: 1 }, "quarters"),
    ]).toEqual([7.5, 4]);
    expect(D.addDurations({ days: 1, hours: 2 }, { days: -1, milliseconds: 5 })).toEqual({
      hours: 2,
      milliseconds: 5,
    });
    expect(D.scaleDuration({ days: 3 }, 0)).toEqual({});
    for (const run of [
      () => D.durationIn({ months: 1 }, "days"),
      () => D.durationIn({ days: 30 }, "months"),
      () => D.addDurations({ day: 1 }, {}),
      () => D.addDurations({ days: "1" }, {}),
      () => D.scaleDuration({}, NaN),
    ]) {
      expect(run).toThrow(RangeError);
    }
  });

  test("parse from ISO text, including what date-fns writes", () => {
    expect(D.parseDuration(" -p2wt0,5h1.0019s ")).toEqual({
      weeks: -2,
      hours: -0.5,
      seconds: -1,
      milliseconds: -1,
    });
    expect(D.parseDuration("PT-0.25S")).toEqual({ milliseconds: -250 });
    const value = { years: 1, days: -3, minutes: 90 };
    expect(D.parseDuration(formatISODuration(value))).toEqual(value);
    for (const text of ["", "P", "PT", "P1", "P1H", "P1DT", "P1D2Y", "1 day"]) {
      expect(() => D.parseDuration(text)).toThrow(SyntaxError);
    }
  });
});

test("intervals go to and from date-fns", () => {
  const ends = { start: new Date(0), end: new Date(5) };
  expect(D.toDateFns(D.fromDateFns(ends))).toEqual(ends);
  expect([D.fromDateFns(ends).has(ends.end), D.fromDateFns(ends, "[)").has(ends.end)]).toEqual([
    true,
    false,
  ]);
  expect(() => D.fromDateFns({ start: 5, end: 0 })).toThrow(RangeError);
  expect(() => D.toDateFns(D.dateIntervals.all)).toThrow(RangeError);
  expect(() => D.toDateFns(ends)).toThrow("expected an interval of Dates");
});
