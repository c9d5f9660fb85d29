import { Temporal } from "@js-temporal/polyfill";
import { isThorough, seeded } from "@x/internal/testing";
import { format, parseISO } from "date-fns";
import { tz } from "@date-fns/tz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calendar, dayIntervals, exactInstant, instant } from "../index.js";

const utc = calendar("UTC");
const read = (text) => utc.shift(text, {}).toISOString();

test.each([
  "20250101T120000Z",
  "20250101T12Z",
  "2025-01-01T11.5-00:30",
  "2025-W01-3T12:00Z",
  "2025W013T1300+01",
  "2025-001T12:00Z",
  "2025001T12Z",
  "20250101120000Z",
  "2025/01/01 12:00:00 +0000",
  "2025.1.1 12:00 UTC",
  "2025:01:01 13:00:00+01:00",
  "2025-01-01 12:00:00 +0000 UTC",
  "2025-01-01 13:00:00.000 +0100 CET m=+0.000012",
  "2025-01-01 17:30:00 +0530 +0530",
  "2025-01-01 13:00:00+01:00 CET Europe/Berlin",
  "2025-01-01 07:00:00.000 America/New_York",
  "2025-01-01 12:00 PM Z",
  "Wed, 01 Jan 2025 12:00:00 GMT",
  "Wed, 1 Jan 2025 07:00:00 EST",
  "Wed, 01 Jan 2025 04:00:00 -0800 (PST)",
  "Wed, 01 Jan 2025 12:00:00.000000000 UTC +00:00",
  "Wednesday, 01-Jan-2025 12:00:00 GMT",
  "Wed Jan  1 12:00:00 UTC 2025",
  "Wed Jan 1 13:00:00 2025 +0100",
  "Wed Jan 01 2025 13:00:00 GMT+0100 (Central European Standard Time)",
  "01/Jan/2025:05:00:00 -0700",
  "January 1st, 2025 at 1:00\u202fPM GMT+1",
  "2025-01-01T13:00[Europe/Paris]",
  "2025-01-01T13:00+01:00[!Europe/Paris][!u-ca=hebrew]",
  "2025-01-01T12:00Z[!Europe/Paris]",
  "2025-01-01T17:00+05:00[Europe/Paris][x-any=thing]",
])("%j is noon on New Year's Day", (text) => {
  for (const ord of [instant, exactInstant])
    expect(ord.compare(text, Date.UTC(2025, 0, 1, 12))).toBe(0);
});

test.each([
  ["2025", "2025-01-01"],
  ["2025-02", "2025-02-01"],
  ["2025-W01", "2024-12-30"],
  ["2020-W53-7", "2021-01-03"],
  ["2024-366", "2024-12-31"],
  ["2025/01/31", "2025-01-31"],
  ["Jun 12 1998", "1998-06-12"],
  ["31-JAN-2025", "2025-01-31"],
  ["3 Sept. 2025", "2025-09-03"],
  ["2025年1月31日", "2025-01-31"],
])("%j is the day %s", (text, day) => {
  expect([utc.dayOf(text), `${dayIntervals.atLeast(text)}`]).toEqual([day, `[${day},)`]);
});

test.each([
  ["2025-W53-1", "the week is out of range"],
  ["2025-W01-8", "the day is out of range"],
  ["2025-366", "the day is out of range"],
  ["20250229", "the day is out of range"],
  ["31 Apr 2025", "the day is out of range"],
  ["2025-01-01 13:00 PM", "the hour is out of range"],
  ["Thu, 01 Jan 2025 12:00:00 GMT", "not on that day of the week"],
  ["Sunday, 06-Nov-94 08:49:37 GMT", "a year of two digits"],
  ["Wed Jan 01 12:00:00 CST 2025", "a time zone abbreviation is ambiguous"],
  ["Jan 1 12:00:00", "the year is missing"],
  ["31/01/2025", "the order of day and month"],
  ["1735732800", "seconds or milliseconds"],
  ["1735732800000", "seconds or milliseconds"],
  ["12:00", "has no date"],
  ["2025-01-01 12:00 +0100 UTC", "two offsets disagree"],
  ["2025-01-01T00:00+05:00[!Europe/Paris]", "time zone marked with !"],
  ["2025-01-01T00:00+05:00[!+04:00]", "time zone marked with !"],
  ["2025-01-01T00:00Z[!Mars/Olympus]", "unknown time zone"],
  ["2025-01-01T00:00[Mars/Olympus]", "unknown time zone"],
  ["2025-01-01T00:00Z[!x-any=thing]", "a suffix marked with ! is unknown"],
  ["2025-01-01T00:00Z[!u-ca=martian]", "a suffix marked with ! is unknown"],
  ["2025-01-01 12:00 or so", "not an ISO 8601 date"],
])("%j is rejected: %s", (text, cause) => {
  expect(() => read(text)).toThrow(SyntaxError);
  expect(() => read(text)).toThrow(cause);
});

const dates = fc.date({
  min: new Date("1900-01-01"),
  max: new Date("2200-01-01"),
  noInvalidDate: true,
});

test("ISO 8601's forms are read as date-fns reads them", () => {
  const days = ["yyyy-MM-dd", "yyyyMMdd", "yyyy-DDD", "yyyyDDD", "RRRR-'W'II-i", "RRRR'W'IIi"];
  const times = [
    "HH",
    "HH:mm",
    "HHmm",
    "HH:mm:ss",
    "HHmmss",
    "HH:mm:ss,SSS",
    "HH:mm'.25'",
    "HH',5'",
  ];
  const zones = ["Z", "+01", "-0330", "+05:45"];
  const forms = [days, times, zones].map((list) => fc.constantFrom(...list));
  const property = fc.property(dates, ...forms, (date, day, time, zone) => {
    const options = { in: tz("UTC"), useAdditionalDayOfYearTokens: true };
    const text = format(date, `${day}'T'${time}`, options) + zone;
    // date-fns works a fraction out in floating point, and may be a millisecond short.
    expect(Date.parse(read(text)) - parseISO(text), text).toBeOneOf([0, 1]);
  });
  fc.assert(property, seeded(500));
});

test("what Date and Temporal print is read back", () => {
  const property = fc.property(
    dates,
    fc.constantFrom("Africa/Monrovia", "Europe/Berlin"),
    (date, zone) => {
      const second = new Date(date.setUTCMilliseconds(0));
      const zoned = Temporal.Instant.fromEpochMilliseconds(+second).toZonedDateTimeISO(zone);
      expect(read(second.toUTCString())).toBe(second.toISOString());
      expect(Date.parse(read(second.toString()))).toBe(Date.parse(second.toString()));
      expect(read(zoned.toString({ timeZoneName: "critical" }))).toBe(second.toISOString());
    },
  );
  fc.assert(property, seeded(200));
});

test("any text returns a date or throws a known error", () => {
  const unit = fc.constantFrom(
    ..."019-+:/., TWZ[]!()",
    "2025",
    "01",
    "Jan",
    "Wed",
    "UTC",
    "BC",
    "PM",
    "Asia/Tokyo",
    "u-ca=",
  );
  const texts = fc
    .tuple(fc.constantFrom("", "2025-01-01", "Jan 1 "), fc.string({ unit }))
    .map((parts) => parts.join(""));
  const property = fc.property(texts, (text) => {
    try {
      return !Number.isNaN(Date.parse(read(text)));
    } catch (error) {
      return /^(SyntaxError|RangeError): shift: /.test(error);
    }
  });
  fc.assert(property, seeded(10_000));
});

test.runIf(isThorough).each([" ", "1", "[", "(", "[a]", "()", "[!UTC]", " Z", "a/", "Jan "])(
  "parsing a million of %j terminates",
  (piece) => {
    for (const start of ["", "Jan 1", "2025-01-01", "2025-01-01T00:00:00.1"]) {
      expect(() => read(`${start}${piece.repeat(1e6 / piece.length / 4)}?`)).toThrow(SyntaxError);
    }
  },
);
