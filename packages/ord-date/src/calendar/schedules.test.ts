import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { IntervalSet, numberIntervals } from "@x/interval";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkIsoIntervalsAround } from "../../test/iso-oracle.js";
import { checkWeekOf } from "../../test/schedule-oracle.js";
import { calendar, dateIntervals } from "../index.js";

const berlin = calendar("Europe/Berlin");
const week = berlin.interval("2025-03-24", { days: 7 });
const shown = (intervals, pattern = "EEE HH:mm") =>
  Array.from(intervals, (each) => berlin.format(each, pattern));

test.each([
  ["an hour", "2025-03-29[Europe/Berlin]"],
  ["an hour back", "2025-10-25[Europe/Berlin]"],
  ["midnight", "2018-11-03[America/Sao_Paulo]"],
  ["midnight, back", "2019-02-15[America/Sao_Paulo]"],
  ["half an hour", "2025-10-03[Australia/Lord_Howe]"],
  ["a whole day", "2011-12-28[Pacific/Apia]"],
  ["back across midnight", "2006-10-28[America/St_Johns]"],
])("schedules and ISO intervals agree with Temporal at a transition of %s", (_, eve) => {
  const transition = Temporal.ZonedDateTime.from(eve).getTimeZoneTransition("next");
  checkWeekOf(calendar(transition.timeZoneId), transition);
  checkIsoIntervalsAround(transition);
});

describe("at", () => {
  test.each([
    ["2025-03-29", "24:00", "2025-03-29T23:00Z"],
    ["2025-03-30", "2:30", "2025-03-30T01:30Z"],
    ["March 30, 2025", "5 PM", "2025-03-30T15:00Z"],
    [Temporal.PlainDate.from("2025-03-30"), Temporal.PlainTime.from("09:00"), "2025-03-30T07:00Z"],
    [new Date("2025-03-29T23:30Z"), "9:00", "2025-03-30T07:00Z"],
  ])("%s at %s", (day, time, expected) => {
    expect(berlin.at(day, time)).toEqual(new Date(expected));
  });

  test("24:00 is the start of the next day, even if its midnight is skipped", () => {
    const at = calendar("America/Sao_Paulo").at("2018-11-03", "24:00", {
      disambiguation: "reject",
    });
    expect(at).toEqual(new Date("2018-11-04T03:00Z"));
  });

  test.each([
    [["2025-03-30", "2:30", { disambiguation: "reject" }], "skips this time"],
    [["2025-10-26", "2:30", { disambiguation: "reject" }], "repeats this time"],
    [["2025-03-30", "9:00", { disambiguation: "first" }], "unknown disambiguation"],
    [["2025-03-30", "9"], "a bare number"],
    [["infinity", "9:00"], "not a valid date"],
    [["+275760-09-13", "9:00"], "beyond the range of Date"],
  ])("rejects %j", (args, message) => {
    expect(() => berlin.at(...args)).toThrow(message);
  });
});

describe("weekly", () => {
  test("accepts hours as people write them", () => {
    const hours = {
      MONDAY: [
        ["1 PM", "5:30 p.m."],
        ["9:00", "14:00"],
      ],
      " Tue ": ["9:00", "10:00"],
      wed: [],
      thu: null,
      fri: [["0:00", "0:00"]],
      sun: [["22:00", "2:00"]],
    };
    expect(shown(berlin.weekly(hours, week))).toEqual([
      "[Mon 00:00, Mon 02:00)",
      "[Mon 09:00, Mon 17:30)",
      "[Tue 09:00, Tue 10:00)",
      "[Fri 00:00, Sat 00:00)",
      "[Sun 22:00, Mon 00:00)",
    ]);
  });

  test("is clipped to any bounds, and works at the ends of the range of Date", () => {
    const always = Object.fromEntries(
      ["mon", "tue", "wed", "thu", "fri", "sat", "sun"].map((day) => [day, ["0:00", "24:00"]]),
    );
    for (const within of [
      berlin.interval(0, 5, "(]"),
      berlin.interval(8.64e15 - 5, 8.64e15),
      dateIntervals.empty,
    ]) {
      expect(berlin.weekly(always, within).equals(within)).toBe(true);
    }
  });

  test.each([
    [{ mo: [] }, week, 'unknown day ("mo")'],
    [{ mon: [], Monday: [] }, week, 'given twice ("mon", "Monday")'],
    [{ tue: "9-17" }, week, "weekly: tue: expected a start and an end"],
    [{ tue: [["9:00"]] }, week, "weekly: tue: expected a start and an end"],
    [{ tue: [["9:00", "25:00"]] }, week, "weekly: tue: "],
    [new Map(), week, "expected an object of hours"],
    [{}, berlin.interval("2025-01-01"), "within is unbounded"],
    [{}, berlin.interval("2025-01-01", { years: 501 }), "longer than 500 years"],
    [{}, numberIntervals.all, "expected an interval of Dates"],
  ])("rejects bad input (%#)", (hours, within, message) => {
    expect(() => berlin.weekly(hours, within)).toThrow(message);
  });
});

const setOf = (text) =>
  IntervalSet.of(
    dateIntervals,
    text.map(([from, to, bounds]) => dateIntervals.of(new Date(from), new Date(to), bounds)),
  );

test("the length of a set is truncated after the sum", () => {
  const set = berlin.weekly({ mon: ["9:00", "9:40"], tue: ["9:00", "9:40"] }, week);
  expect(["hours", "minutes", "microseconds"].map((unit) => berlin.length(set, unit))).toEqual([
    1, 80, 4.8e9,
  ]);
  expect([setOf([]), set.complement()].map((each) => berlin.length(each, "hours"))).toEqual([
    0,
    Infinity,
  ]);
  expect(() => berlin.length(set, "days")).toThrow(RangeError);
  expect(() => berlin.length(IntervalSet.of(numberIntervals), "hours")).toThrow(
    "an IntervalSet of Dates",
  );
});

describe("shiftWithin", () => {
  test("agrees with counting each millisecond", () => {
    const span = fc.tuple(fc.nat(30), fc.nat(5), fc.constantFrom("[)", "[]", "()", "(]"));
    const property = fc.property(
      fc.array(span),
      fc.nat(35),
      fc.integer({ min: -15, max: 15 }),
      (spans, start, amount) => {
        const step = Math.sign(amount);
        const counts = (time) =>
          spans.some(([from, length]) => from < time + step / 2 && time + step / 2 < from + length);
        let [time, left] = [start, Math.abs(amount)];
        for (; left > 0 && Math.abs(time) < 50; time += step) if (counts(time)) left--;
        const set = setOf(spans.map(([from, length, bounds]) => [from, from + length, bounds]));
        expect(berlin.shiftWithin(start, { milliseconds: amount }, set)).toEqual(
          left > 0 ? undefined : new Date(time),
        );
      },
    );
    fc.assert(property, seeded(2000));
  });

  test("continues into an unbounded interval, up to the range of Date", () => {
    const outside = setOf([[0, 10]]).complement();
    expect(
      [5, -5].map((milliseconds) => +berlin.shiftWithin(3, { milliseconds }, outside)),
    ).toEqual([15, -5]);
    expect(() => berlin.shiftWithin(0, { hours: 1e12 }, outside)).toThrow(
      "beyond the range of Date",
    );
  });

  test("rejects days, and anything but a set of Dates", () => {
    expect(() => berlin.shiftWithin(0, { days: 1 }, setOf([]))).toThrow(RangeError);
    expect(() => berlin.shiftWithin(0, { hours: 1 }, week)).toThrow("an IntervalSet of Dates");
  });
});

describe("periods", () => {
  test.each([
    ["[)", ["[01-01, 02-01)", "[02-01, 03-01)"]],
    ["[]", ["[01-01, 02-01)", "[02-01, 03-01)", "[03-01, 04-01)"]],
  ])(
    "returns each whole month that overlaps an interval with the bounds %s",
    (bounds, expected) => {
      const months = berlin.periods(berlin.interval("2025-01-20", "2025-03-01", bounds), "month");
      expect([shown(months, "MM-dd"), shown(months, "MM-dd")]).toEqual([expected, expected]);
    },
  );

  test("follows DST, and omits a skipped day", () => {
    expect([...berlin.periods(berlin.period("2025-10-26", "day"), "hours")]).toHaveLength(25);
    const apia = calendar("Pacific/Apia");
    const days = apia.periods(apia.interval("2011-12-29", "2012-01-01"), "day");
    expect(Array.from(days, ({ lower }) => apia.dayOf(lower.value))).toEqual([
      "2011-12-29",
      "2011-12-31",
    ]);
  });

  test("is lazy, needs a start, and stops at the range of Date", () => {
    const [first] = berlin.periods(berlin.interval("2025-03-26"), "week");
    expect(first.equals(week)).toBe(true);
    expect([...berlin.periods(berlin.interval(8.64e15 - 1), "year")]).toHaveLength(1);
    expect([...berlin.periods(dateIntervals.empty, "day")]).toEqual([]);
    expect(() => berlin.periods(dateIntervals.all, "day")).toThrow("no start");
  });
});

describe("overrides", () => {
  const berlin = calendar("Europe/Berlin");
  const nights = Object.fromEntries(
    ["tue", "wed", "thu", "fri"].map((day) => [day, ["22:00", "2:00"]]),
  );
  const shown = (from, days, overrides, hours = nights) =>
    Array.from(berlin.weekly(hours, berlin.interval(from, { days }), { overrides }), (shift) =>
      berlin.format(shift, "d H"),
    );

  test("closing a day removes all of its night shift, and none of the previous night's", () => {
    expect(shown("2025-12-24", 3, { "2025-12-25": [] })).toEqual([
      "[24 0, 24 2)",
      "[24 22, 25 2)",
      "[26 22, 27 0)",
    ]);
  });

  test("an override on the day before the range reaches in, and others do not", () => {
    const overrides = {
      "2025-12-21": ["20:00", "5:00"],
      "1999-01-01": [["1:00", "2:00"]],
      " 2025-12-30 ": null,
    };
    expect(shown("2025-12-22", 1, overrides)).toEqual(["[22 0, 22 5)"]);
  });

  test("special hours follow the clock on a DST day", () => {
    const open = berlin.weekly({}, berlin.period("2026-03-01", "month"), {
      overrides: { "2026-03-28": [["22:00", "6:00"]] },
    });
    expect(berlin.length(open, "hours")).toBe(7);
  });

  test.each([
    [{ override: {} }, 'unknown option ("override")'],
    [{ overrides: ["2025-12-25"] }, "expected an object of overrides"],
    [{ overrides: new Map() }, "expected an object of overrides"],
    [{ overrides: { "2025-02-30": [] } }, "2025-02-30"],
    [{ overrides: { "2025-12": [] } }, 'not for one day ("2025-12")'],
    [{ overrides: { "12-25": [] } }, "12-25"],
    [{ overrides: { "2025-12-25T00:00Z": [] } }, "expected a day"],
    [{ overrides: { "2025-12-25": [], 20251225: [] } }, "a day is given twice"],
    [{ overrides: { "2031-12-24": [["9:00"]] } }, "2031-12-24: expected a start and an end"],
    [{ overrides: { "2025-12-24": ["9:00", "25:00"] } }, "2025-12-24"],
  ])("%j throws", (options, message) => {
    expect(() => berlin.weekly(nights, berlin.period("2025-12-01", "month"), options)).toThrow(
      message,
    );
  });

  test("too many shifts throw before any is created", () => {
    const day = Array.from({ length: 16 }, (_, hour) => [`${hour}:00`, `${hour}:30`]);
    const hours = Object.fromEntries(
      "mon tue wed thu fri sat sun".split(" ").map((name) => [name, day]),
    );
    expect(() => berlin.weekly(hours, berlin.interval("2000-01-01", { years: 499 }))).toThrow(
      "more than 500000 shifts",
    );
  });
});
