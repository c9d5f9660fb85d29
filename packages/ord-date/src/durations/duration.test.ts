import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { assertAscending, assertEqual, checkOrd } from "@x/laws";
import { CannotCompareError } from "@x/ord";
import { formatISODuration } from "date-fns";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as D from "../index.js";

const { duration } = D;

describe("durations", () => {
  test("order by length, lawfully", () => {
    assertAscending(
      [{ seconds: -1 }, {}, { hours: 23, minutes: 59 }, { days: 1 }, { weeks: 1 }],
      duration,
    );
    assertEqual({ hours: 1.1 }, { minutes: 66, months: 0 }, duration);
    checkOrd(
      duration,
      fc.record({ days: fc.nat(1), hours: fc.constantFrom(0, 24, -24) }),
      seeded(),
    );
    for (const value of [{ months: 1 }, { years: 1 }, null, 5, Temporal.Duration.from("P1M")]) {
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
