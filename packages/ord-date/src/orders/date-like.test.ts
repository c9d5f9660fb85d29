import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { assertAscending, assertEqual, checkOrd } from "@x/laws";
import { blanksLast, CannotCompareError, sort, struct } from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as D from "../index.js";

const { instant } = D;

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

  test("parses the output of toISOString and Temporal, over all of Date's range", () => {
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
    fc.assert(property, seeded(1000));
  });

  test.each([
    ["01/02/2020", "the order of day and month is ambiguous"],
    ["1.2.20", "the order of day and month is ambiguous"],
    ["20200131", "no offset from UTC"],
    ["tomorrow", "not an ISO 8601 date"],
    ["", "not an ISO 8601 date"],
    ["2020-01-31T09:30 PM", "no offset from UTC"],
    ["2020-01-31T09:30 EST", "a time zone abbreviation is ambiguous"],
    ["2021-02-30", "the day is out of range"],
    ["2100-02-29T00:00Z", "the day is out of range"],
    ["2021-13-01T00:00Z", "the month is out of range"],
    ["2021-01-01T24:00Z", "the hour is out of range"],
    ["2021-01-01T00:60Z", "the minute is out of range"],
    ["2016-12-31T23:59:60Z", "the second is out of range"],
    ["2021-01-01T00:00+01:60", "the offset is out of range"],
    ["0000-01-01T00:00Z BC", "the year is out of range"],
    ["2021-01-01T00:00", "no offset from UTC"],
  ])("rejects %j with an error that names the cause", (text, problem) => {
    expect(() => sort([text], instant)).toThrow(SyntaxError);
    expect(() => sort([text], instant)).toThrow(`instant: ${problem} (${JSON.stringify(text)})`);
  });

  test("rejects what is not an instant", () => {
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
      seeded(),
    );
  });
});

test("a value that blanksLast cannot test is reported with its row and field", () => {
  const rows = [{ at: new Date(0) }, { at: {} }, { at: null }];
  expect(() => sort(rows, struct({ at: blanksLast(D.instant) }))).toThrow(
    expect.objectContaining({ index: 1, path: ["at"] }),
  );
});
