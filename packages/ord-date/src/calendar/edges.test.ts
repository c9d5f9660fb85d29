import { expect, test, vi } from "vitest";
import { calendar, dateIntervals } from "../index.js";

test("windows print the calendar's time, wherever the interval came from", () => {
  const [first] = calendar("Europe/Berlin").windows(dateIntervals.parse("[2025-01-01T00:00Z,)"));
  expect(`${first}`).toBe("[2025-01-01T01:00:00.000+01:00,2025-01-02T01:00:00.000+01:00)");
});

test("a wall-clock range is read in UTC, where no time is skipped or repeated", () => {
  const range = calendar("UTC").intervals.parse('["2025-10-26 02:30:00",)');
  expect(`${range}`).toBe("[2025-10-26T02:30:00.000Z,)");
});

test.each(["UTC", "Etc/GMT+5", "+05:30"])(
  "hours in %s are counted without a search for transitions",
  (zone) => {
    const { calendarDiff } = calendar(zone);
    const lookUps = vi.spyOn(Intl.DateTimeFormat.prototype, "format", "get");
    const dates = vi.spyOn(globalThis, "Date");
    const hours = calendarDiff("9999-12-31", "2025-01-01", "hours");
    const work = lookUps.mock.calls.length + dates.mock.calls.length;
    vi.restoreAllMocks();
    expect([hours, work]).toEqual([(Date.UTC(9999, 11, 31) - Date.UTC(2025, 0, 1)) / 3_600_000, 0]);
  },
);

test.each(["+05:30", "Europe/Berlin"])("in %s an invalid pattern is reported as such", (zone) => {
  const local = calendar(zone);
  const day = local.period("2025-01-31", "day");
  expect(() => local.format(day, "YYYY-MM-DD")).toThrow(
    'YYYY is the week-numbering year ("YYYY-MM-DD"); write yyyy',
  );
  expect(() => local.format(day, "yyyy-MM-DD")).toThrow("write dd");
  expect(() => local.format(day, "yyyy f")).toThrow("unescaped latin alphabet character `f`");
  expect(local.format(day, "'DD' dd")).toBe("[DD 31, DD 01)");
});
