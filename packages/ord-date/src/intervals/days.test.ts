import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { checkOrd } from "@x/laws";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calendar, dayIntervals, dayStep } from "../index.js";

const { of, parse } = dayIntervals;
const daily = dayStep({ days: 1 });

test("days are whole, whatever the bounds", () => {
  const stay = parse("[2025-01-01,2025-01-05]");
  expect(stay.steps(daily).size).toBe(5);
  expect(stay.isAdjacent(parse("[2025-01-06,2025-01-09]"))).toBe(true);
  expect(parse("(2000-01-10,2000-01-11)").isEmpty).toBe(true);
  checkOrd(
    dayIntervals.ord,
    ["empty", "(,)", "(-infinity,2025-01-01]", "[2025-01-01,infinity]"].map(parse),
    seeded(),
  );
});

test("an infinite day is a value that no step reaches", () => {
  const open = parse("[2025-01-01,infinity]");
  expect([
    `${open}`,
    open.has("infinity"),
    open.steps(daily).size,
    open.steps(daily).has("infinity"),
  ]).toEqual(["[2025-01-01,infinity]", true, Infinity, false]);
  const [last] = parse("[-infinity,2025-01-01)").steps(dayStep({ days: -1 }));
  expect(last).toBe("2024-12-31");
  expect(() => parse("[-infinity,2025-01-01)").steps(daily)).toThrow(RangeError);
});

test.each([new Date(0), "2025-01-01T00:00Z", "2025-01-01 12:00", 0])("%j is not a day", (value) => {
  expect(() => of(value, "2026-01-01")).toThrow("use calendar(timeZone).dayOf");
});

test("a step adds as Temporal does", () => {
  const steps = fc.record({
    years: fc.nat(2),
    months: fc.nat(13),
    weeks: fc.nat(2),
    days: fc.integer({ min: 1, max: 40 }),
  });
  const property = fc.property(
    fc.nat(3000),
    steps,
    fc.integer({ min: -9, max: 9 }),
    (offset, step, k) => {
      const start = Temporal.PlainDate.from("1999-01-31").add({ days: offset });
      const scaled = Object.fromEntries(Object.entries(step).map(([unit, n]) => [unit, n * k]));
      expect(dayStep(step)(`${start}`, k)).toBe(`${start.add(scaled)}`);
    },
  );
  fc.assert(property, seeded());
  for (const step of [{}, { hours: 24 }, { months: 1, days: -1 }, { days: 0.5 }]) {
    expect(() => dayStep(step)).toThrow(RangeError);
  }
});

test("a calendar converts instants to days and back", () => {
  const berlin = calendar("Europe/Berlin");
  expect(["2025-03-29T22:59Z", "2025-03-29T23:00Z", Infinity].map(berlin.dayOf)).toEqual([
    "2025-03-29",
    "2025-03-30",
    "infinity",
  ]);
  expect(berlin.length(berlin.during(of("2025-03-29", "2025-03-30", "[]")), "hours")).toBe(47);
  expect(`${berlin.during(parse("[2025-01-01,infinity)"))}`).toBe(
    "[2025-01-01T00:00:00.000+01:00,)",
  );
  for (const text of ["empty", "[infinity,infinity]", "(,-infinity]"])
    expect(berlin.during(parse(text)).isEmpty).toBe(true);
  expect(calendar("Pacific/Apia").during(dayIntervals.point("2011-12-30")).isEmpty).toBe(true);
  expect(() => berlin.during(berlin.period(0, "day"))).toThrow("expected an interval of days");
  expect(() => berlin.dayOf(new Date(NaN))).toThrow("not a valid date");
});
