import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import {
  calendar,
  dateIntervals,
  dayIntervals,
  dayStep,
  exactInstant,
  instant,
  timeIntervals,
  timestampIntervals,
} from "../index.js";

const berlin = calendar("Europe/Berlin");

test.each([
  ["2025-01-01T09:00Z/2025-01-01T11:00+01:00", "[2025-01-01T09:00Z,2025-01-01T10:00Z)"],
  [" 20250131T0900Z / P1M ", "[2025-01-31T09:00Z,2025-02-28T09:00Z)"],
  ["P1DT1H/2025-03-01T00:00Z", "[2025-02-27T23:00Z,2025-03-01T00:00Z)"],
  ["2025-01-01T09:00Z/..", "[2025-01-01T09:00Z,)"],
  ["../2025-01-01T09:00Z", "(,2025-01-01T09:00Z)"],
  ["../..", "(,)"],
  ["2025-01-01T00:00Z/", "[2025-01-01T00:00Z,)"],
  [" /2025-01-01T00:00Z", "(,2025-01-01T00:00Z)"],
  ["2025-01-01T09:00Z--PT1.5H", "[2025-01-01T09:00Z,2025-01-01T10:30Z)"],
  ["2025-03-30T00:00[Europe/Paris]/P1D", "[2025-03-29T23:00Z,2025-03-30T22:00Z)"],
  ["P1D/2025-03-10T00:00-04:00[America/New_York]", "[2025-03-09T05:00Z,2025-03-10T04:00Z)"],
  ["2025-01-01T00:00Z[Mars/Base]/PT1H", "[2025-01-01T00:00Z,2025-01-01T01:00Z)"],
  ["2025-01-01T00:00Z/P0001-00-02T03:04:05.5", "[2025-01-01T00:00Z,2026-01-03T03:04:05.5Z)"],
  ["P00000002T0300/2025-01-03T03:00Z", "[2025-01-01T00:00Z,2025-01-03T03:00Z)"],
  ["2025-01-01T00:00Z/P0000-045", "[2025-01-01T00:00Z,2025-02-15T00:00Z)"],
  ["2025-12-31T09:00+01:00/24:00", "[2025-12-31T08:00Z,2025-12-31T23:00Z)"],
  ["2025-01-01T09:00Z/11:00-01:00", "[2025-01-01T09:00Z,2025-01-01T12:00Z)"],
  ["2025-01-01T09:00Z/2026", "[2025-01-01T09:00Z,2026-01-01T00:00Z)"],
  ["2025-10-26T02:10+01:00[Europe/Paris]/02:50", "[2025-10-26T01:10Z,2025-10-26T01:50Z)"],
  ["2025-01-01T09:00Z/PT0S", "empty"],
  ["2025-01-01T09:00-05:00/2025-01-01T10:00", "[2025-01-01T14:00Z,2025-01-01T15:00Z)"],
  [
    "2025-03-29T12:00+01:00[Europe/Paris]/2025-03-30T12:00",
    "[2025-03-29T11:00Z,2025-03-30T10:00Z)",
  ],
])("every domain of instants parses %s", (text, literal) => {
  for (const domain of [dateIntervals, timestampIntervals, berlin.intervals]) {
    expect(String(domain.parse(text))).toBe(String(domain.parse(literal)));
  }
});

test.each([
  ["20251101T0900/2100", "2025-11-01T21:00"],
  ["20251101T0900/21:00", "2025-11-01T21:00"],
  ["20251101T0900/210030", "2025-11-01T21:00:30"],
  ["20251101T0900/20251102", "2025-11-02"],
  ["2025-11-01T09:00/17:00", "2025-11-01T17:00"],
  ["2025-11-01 9:00 / 5:30 PM", "2025-11-01T17:30"],
  ["2025-11-01T09:00/45", "2025-11-01T09:45"],
  ["2025-11-01T09:00/T17", "2025-11-01T17:00"],
  ["2025-11-01T09/17,5", "2025-11-01T17:30"],
  ["2025-11-01T09:00/03 17:00", "2025-11-03T17:00"],
  ["2025-11-01T09:00/12-24", "2025-12-24"],
  ["2025-11-01/17:00", "2025-11-01T17:00"],
  ["2025-02-15/03-14", "2025-03-14"],
  ["20250215/2026", "2026-01-01"],
  ["2025-02/04", "2025-04-01"],
  ["2025-W05/07", "2025-02-10"],
  ["2025/2027", "2027-01-01"],
  ["+012025-02-15/20", "+012025-02-20"],
])("in a calendar, %s ends at %s", (text, end) => {
  expect(berlin.intervals.parse(text).upper.value).toEqual(berlin.interval(end).lower.value);
});

test.each([
  ["2025-02-15/03-14", "[2025-02-15,2025-03-14)"],
  ["2025-01-31/P1M", "[2025-01-31,2025-02-28)"],
  ["P1M1W/2025-03-31", "[2025-02-21,2025-03-31)"],
  ["2025-W05-1/5", "[2025-01-27,2025-01-31)"],
  ["2025-01-01/P0D", "empty"],
  ["/2025-01-01", "(,2025-01-01)"],
  ["2025-01-01/infinity", "[2025-01-01,infinity)"],
  ["[2025/01/01,2025/01/03]", "[2025-01-01,2025-01-04)"],
])("dayIntervals parses %s", (text, literal) => {
  expect(String(dayIntervals.parse(text))).toBe(literal);
});

test.each([
  ["2025-01-01/PT24H", "cannot have hours"],
  ["2025-01-01T09:00/17:00", "expected a day"],
  ["2025-02-15/30", "day"],
  ["R/2025-01-01/P1D", "repeating"],
])("dayIntervals rejects %s", (text, message) => {
  expect(() => dayIntervals.parse(text)).toThrow(message);
});

test("a duration is added in the calendar's zone, or else at the text's offset", () => {
  expect(dateIntervals.parse("2025-03-01T00:00+01:00/P1M").upper.value).toEqual(
    new Date("2025-03-31T23:00Z"),
  );
  const hoursOf = (domain) => berlin.length(domain.parse("2025-03-30T00:00+01:00/P1D"), "hours");
  expect([berlin.intervals, dateIntervals].map(hoursOf)).toEqual([23, 24]);
  expect(berlin.intervals.parse("2025-03-30/P1D").equals(berlin.period("2025-03-30", "day"))).toBe(
    true,
  );
});

test("timestampIntervals keeps the nanoseconds of both the date and the duration", () => {
  expect(timestampIntervals.parse("2025-01-01T00:00:00.000999Z/PT1.000002S").upper.value).toBe(
    "2025-01-01T00:00:01.001001Z",
  );
  expect(timestampIntervals.parse("PT0.000002S/2025-01-01T00:00:00.000001Z").lower.value).toBe(
    "2024-12-31T23:59:59.999999Z",
  );
});

test.each([
  ["P1D/P2D", "needs a date"],
  ["../P1D", "needs a date"],
  ["/P1D", "needs a date"],
  ["R-1/2025-01-01T00:00Z/P1D", "repeating"],
  ["R5/2025-01-01T00:00Z/P1D", "repeating"],
  ["2025/01/01/2025/01/02", "one slash"],
  ["2025-01-01T09:00Z/08:00", "lower is above upper"],
  ["2025-01-01T09:00Z/25:00", "hour"],
  ["2025-01-01T09:00Z/24:01", "hour"],
  ["2025-01-01T09:00Z/P1X", "not an ISO 8601 duration"],
  ["2025-01-02T00:00Z/2025-01-01T00:00Z", "lower is above upper"],
  ["2025-01-01/2025-01-02", "no offset"],
])("%s is rejected", (text, expected) => {
  for (const domain of [dateIntervals, timestampIntervals])
    expect(() => domain.parse(text)).toThrow(expected);
});

test("an endpoint is stored as the domain's canonical text", () => {
  const days = dayIntervals.of("Jan 5, 2025", "2025/01/07");
  expect([days.lower.value, days.upper.value, ...days.steps(dayStep({ days: 1 }))]).toEqual([
    "2025-01-05",
    "2025-01-07",
    "2025-01-05",
    "2025-01-06",
  ]);
  expect(
    timeIntervals
      .of("9:00", "5 PM")
      .splitAt(["1 PM"])
      .map(({ lower }) => lower.value),
  ).toEqual(["09:00:00", "13:00:00"]);
  expect(timestampIntervals.atLeast("2025-01-01 09:00+01").lower.value).toBe(
    "2025-01-01T08:00:00Z",
  );
});

test.each([
  "1971-05-01T12:00[Africa/Monrovia]",
  "1880-01-01T12:00[America/New_York]",
  "1900-01-01T12:00[Europe/Paris]",
])("Temporal's text for %s is read as Temporal reads it", (text) => {
  const zoned = Temporal.ZonedDateTime.from(text);
  expect([instant, exactInstant].map((ord) => ord.compare(String(zoned), zoned))).toEqual([0, 0]);
});

test("Firestore's timestamps are ordered to the nanosecond", () => {
  // Firestore's server library rounds in toDate.
  const timestamp = (seconds, nanoseconds) => ({
    seconds,
    nanoseconds,
    toDate: () => new Date(seconds * 1000 + Math.round(nanoseconds / 1e6)),
  });
  const [a, b] = [timestamp(-1, 1_600_000), timestamp(-1, 1_700_000)];
  expect([
    exactInstant.compare(a, b),
    instant.compare(a, -999),
    berlin.diff(b, a, "microseconds"),
  ]).toEqual([-1, 0, 100]);
});
