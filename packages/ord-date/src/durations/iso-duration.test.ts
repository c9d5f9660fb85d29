import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatIsoDuration, parseDuration } from "../index.js";

test.each([
  "P2W",
  "PT3.5S",
  "PT0S",
  "-P1DT0.001S",
  "P1Y-2M",
  "PT1.1H",
  "PT90M",
  "P0.0000001D",
  "P999999999999999D",
])("%s is written as it was read", (text) =>
  expect(formatIsoDuration(parseDuration(text))).toBe(text),
);

test("durations are written as Temporal writes them", () => {
  const fields = [
    "years",
    "months",
    "weeks",
    "days",
    "hours",
    "minutes",
    "seconds",
    "milliseconds",
  ];
  const durations = fc.record(
    Object.fromEntries(fields.map((name) => [name, fc.oneof(fc.constant(0), fc.nat(5000))])),
  );
  const property = fc.property(durations, fc.boolean(), (fields, isNegative) => {
    const duration = Temporal.Duration.from(fields);
    const signed = isNegative ? duration.negated() : duration;
    expect(formatIsoDuration(signed)).toBe(`${signed}`);
    if (!isNegative) expect(formatIsoDuration(fields)).toBe(`${signed}`);
  });
  fc.assert(property, seeded(300));
  expect(() => formatIsoDuration({ days: 1e21 })).toThrow("more than 15 digits");
});
