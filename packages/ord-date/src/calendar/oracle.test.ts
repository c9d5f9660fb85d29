import { Temporal } from "@js-temporal/polyfill";
import { SEED, seeded } from "@x/internal/testing";
import { checkOrd } from "@x/laws";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calendar, scaleDuration } from "../index.js";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const DATE_UNITS = ["year", "quarter", "month", "week", "day"];
const UNITS = [...DATE_UNITS, "hour", "minute", "second", "millisecond"];

/** Each zone, with the day before some of its most unusual transitions. */
const ZONES = {
  "America/Sao_Paulo": ["2018-11-03", "2019-02-16", "1985-11-01"],
  "Australia/Lord_Howe": ["2025-04-04", "2025-10-03", "1981-02-27"],
  "Asia/Kathmandu": ["1985-12-30"],
  "Pacific/Apia": ["2011-12-29", "2011-09-23", "2012-03-30"],
  "America/St_Johns": ["2006-10-28", "2009-10-31", "1988-10-29", "1988-04-02"],
  "America/New_York": ["2025-03-08", "2025-11-01", "1918-03-30"],
  "Africa/Monrovia": ["1972-01-06"],
};

function firstDateOf(date, unit) {
  if (unit === "week") return date.subtract({ days: date.dayOfWeek - 1 });
  const month = { year: 1, quarter: date.month - ((date.month - 1) % 3), month: date.month }[unit];
  return month ? date.with({ month, day: 1 }) : date;
}

const amountOf = (unit, n) => (unit === "quarter" ? { months: 3 * n } : { [`${unit}s`]: n });

describe.each(Object.entries(ZONES))("in %s", (zone, eves) => {
  const cal = calendar(zone);
  const zoned = (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
  const changes = eves.map(
    (eve) => zoned(Date.parse(eve)).getTimeZoneTransition("next").epochMilliseconds,
  );

  const nudge = fc
    .tuple(fc.constantFrom(0, 1, MINUTE, 30 * MINUTE, HOUR, DAY), fc.integer({ min: -2, max: 2 }))
    .map(([size, n]) => size * n);
  const monthStarts = fc
    .nat(70 * 12)
    .map(
      (months) =>
        new Temporal.PlainDate(1970, 1, 1).add({ months }).toZonedDateTime(zone).epochMilliseconds,
    );
  const around = (landmarks) =>
    fc.tuple(landmarks, nudge, nudge).map(([time, a, b]) => time + a + b);
  const nearChanges = around(fc.constantFrom(...changes));
  const times = fc.oneof(
    nearChanges,
    nearChanges,
    around(monthStarts),
    fc.integer({ min: -1e12, max: 2.2e12 }),
  );
  const pairs = fc.oneof(
    fc.tuple(times, times),
    times.chain((time) => fc.tuple(fc.constant(time), around(fc.constant(time)))),
  );
  const holds = (numRuns, ...args) => fc.assert(fc.property(...args), seeded(numRuns));

  function startOf(time, unit) {
    const here = zoned(time);
    if (DATE_UNITS.includes(unit))
      return firstDateOf(here.toPlainDate(), unit).toZonedDateTime(zone).epochMilliseconds;
    const wall = here.toPlainDateTime();
    const whole =
      time -
      wall.since(wall.round({ smallestUnit: unit, roundingMode: "floor" })).total("milliseconds");
    return zoned(whole).offset === here.offset
      ? whole
      : zoned(whole).getTimeZoneTransition("next").epochMilliseconds;
  }

  test("startOf and by agree with Temporal, and a period holds its date", () => {
    holds(250, pairs, fc.constantFrom(...UNITS, "day", "hour"), ([a, b], unit) => {
      const start = startOf(a, unit);
      const order = Math.sign(start - startOf(b, unit));
      const period = cal.period(a, unit);
      expect([+cal.startOf(a, unit), +period.lower.value, period.has(new Date(a))]).toEqual([
        start,
        start,
        true,
      ]);
      expect([cal.by(unit).compare(a, b), Math.sign(cal.calendarDiff(a, b, unit))]).toEqual([
        order,
        order,
      ]);
      expect(cal.calendarDiff(period.upper.value, a, unit)).toBeGreaterThan(0);
      expect(cal.by(unit).compare(period.upper.value - 1, a)).toBe(0);
    });
  });

  test("calendarDiff counts the hours that start between two times", () => {
    holds(60, nearChanges, fc.nat(30), (from, count) => {
      let to = from;
      for (let i = 0; i < count; i++) to = +cal.period(to, "hour").upper.value;
      expect([cal.calendarDiff(to, from, "hours"), cal.calendarDiff(from, to, "hours")]).toEqual([
        count,
        0 - count,
      ]);
    });
  });

  const spans = fc.record(
    { years: fc.nat(1), months: fc.nat(2), weeks: fc.nat(1), days: fc.nat(2), hours: fc.nat(25) },
    { requiredKeys: [] },
  );
  const durations = fc
    .tuple(fc.oneof(spans, fc.constant({ days: 1 })), fc.constantFrom(1, -1))
    .map(([span, sign]) => scaleDuration(span, sign));
  const add = (time, duration) =>
    zoned(time).add({ milliseconds: 0, ...duration }).epochMilliseconds;

  test("shift agrees with Temporal, from a transition and onto one", () => {
    holds(200, times, durations, (time, duration) => {
      for (const start of [time, add(time, scaleDuration(duration, -1))])
        expect(+cal.shift(start, duration)).toBe(add(start, duration));
    });
  });

  test("steps are Temporal's multiples without repeats, and windows tile the interval", () => {
    holds(
      60,
      times,
      durations.filter((step) => Object.keys(step).length > 0),
      (time, step) => {
        const start = add(time, scaleDuration(step, -2));
        const expected = [
          ...new Set([0, 1, 2, 3, 4].map((k) => add(start, scaleDuration(step, k)))),
        ];
        const interval = cal.interval(Math.min(...expected), Math.max(...expected), "[]");
        const steps = cal.steps(interval, step);
        expect([[...steps].map(Number), steps.size]).toEqual([expected, expected.length]);
        expect(expected.map((t) => [steps.has(new Date(t)), steps.has(new Date(t + 1))])).toEqual(
          expected.map(() => [true, false]),
        );
        const windows = [...cal.windows(interval, step)];
        expect(windows.reduce((a, b) => (expect(a.isAdjacent(b)).toBe(true), a.hull(b)))).toEqual(
          interval,
        );
      },
    );
  });

  test("diff is the most that shift can add, and swapping negates it", () => {
    holds(400, pairs, fc.constantFrom(...UNITS, "day", "month"), ([a, b], unit) => {
      const [early, late] = [Math.min(a, b), Math.max(a, b)];
      const n = cal.diff(late, early, unit);
      expect(+cal.shift(early, amountOf(unit, n))).toBeLessThanOrEqual(late);
      expect(+cal.shift(early, amountOf(unit, n + 1))).toBeGreaterThan(late);
      expect(cal.diff(early, late, unit)).toBe(0 - n);

      const duration = cal.diff(late, early, "duration");
      expect([
        +cal.shift(early, duration),
        Object.values(duration).every((amount) => amount > 0),
      ]).toEqual([late, true]);
      expect(cal.diff(early, late, "duration")).toEqual(scaleDuration(duration, -1));
    });
  });

  test.each(UNITS)("by %s is lawful", (unit) => {
    const samples = fc.sample(nearChanges, { seed: SEED, numRuns: 40 });
    checkOrd(
      cal.by(unit),
      [...samples, new Date(NaN), new Date(samples[0]).toISOString(), zoned(samples[1])],
      seeded(),
    );
  });
});
