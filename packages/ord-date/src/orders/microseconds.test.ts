import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { checkOrd } from "@x/laws";
import { expect, test } from "vitest";
import { calendar, durationIn } from "../index.js";

const berlin = calendar("Europe/Berlin");

test.each([
  ["2025-01-01T09:00:00.000002Z", "2025-01-01T09:00:00.0000005Z", 1],
  ["2025-01-01T09:00:00.0000005Z", "2025-01-01T09:00:00.000002Z", -1],
  ["2025-01-01 10:00:00.000007", new Date("2025-01-01T09:00Z"), 7],
  [Temporal.Instant.fromEpochNanoseconds(-1000n), 0, -1],
  [Temporal.PlainDateTime.from("2025-01-01T10:00:00.000123"), "2025-01-01T09:00Z", 123],
  ["9000-01-01T00:00:00.000001Z", "9000-01-01T00:00Z", 1],
])("%s is so many microseconds from %s", (a, b, count) => {
  expect(berlin.diff(a, b, "microseconds")).toBe(count);
});

test("dates in one microsecond tie, at any distance from 1970", () => {
  const order = berlin.by("microsecond");
  const at = (digits) => `9000-01-01T00:00:00.${digits}Z`;
  expect([
    order.compare(at("0000011"), at("0000019")),
    order.compare(at("000001"), at("000002")),
  ]).toEqual([0, -1]);
  checkOrd(
    order,
    [at("0000011"), at("000001"), at("000002"), at("001"), new Date(NaN), "infinity", 0],
    seeded(),
  );
});

test("lengths and durations are counted in microseconds", () => {
  expect(berlin.length(berlin.interval("2025-03-30", { days: 1 }), "microseconds")).toBe(
    23 * 3.6e9,
  );
  expect(durationIn({ seconds: 1, milliseconds: 0.001 }, "microseconds")).toBe(1_000_001);
  expect(durationIn(Temporal.Duration.from({ hours: 2e6, microseconds: 1 }), "microsecond")).toBe(
    7.2e15 + 1,
  );
});

test("a count that a number would round is rejected, and so are microseconds where the result is a Date", () => {
  expect(() => berlin.diff("2300-01-01", "2000-01-01", "microseconds")).toThrow(
    "too many microseconds",
  );
  expect(() => durationIn({ days: 200_000 }, "microseconds")).toThrow(RangeError);
  expect(() => berlin.shift(0, { microseconds: 5 })).toThrow(
    "shift: a Date cannot hold microseconds",
  );
  expect(() => berlin.startOf(0, "microsecond")).toThrow(
    "startOf: a Date cannot hold microseconds",
  );
});
