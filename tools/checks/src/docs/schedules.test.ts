// The recipes for opening hours and bookings, as the manual prints them.

import { calendar } from "@x/ord-date";
import { describe, expect, test } from "vitest";
import { importExample } from "./import-example.js";

const statusAt = await importExample("recipes/opening-hours.md", "statusAt");
const businessMinutes = await importExample("recipes/opening-hours.md", "businessMinutes");
const businessDays = await importExample("recipes/opening-hours.md", "businessDays");
const freeSlots = await importExample("recipes/bookings.md", "freeSlots");
const seatsLeft = await importExample("recipes/bookings.md", "seatsLeft");

const everyDay = (...shifts) =>
  Object.fromEntries(["mon", "tue", "wed", "thu", "fri", "sat", "sun"].map((day) => [day, shifts]));
const always = everyDay(["0:00", "0:00"]);
const saturdayNight = { sat: [["22:00", "6:00"]] };
const berlin = calendar("Europe/Berlin");

describe("statusAt, in Berlin", () => {
  test.each([
    [
      "the night that DST starts",
      "2026-03-28T22:00Z",
      saturdayNight,
      {},
      true,
      "2026-03-29T04:00Z",
    ],
    ["the night that DST ends", "2026-10-25T01:30Z", saturdayNight, {}, true, "2026-10-25T05:00Z"],
    ["the instant of closing", "2026-03-29T04:00Z", saturdayNight, {}, false, "2026-04-04T20:00Z"],
    [
      "a night before a holiday",
      "2026-03-29T00:00Z",
      saturdayNight,
      { "2026-03-29": [] },
      true,
      "2026-03-29T04:00Z",
    ],
    [
      "the night of a holiday",
      "2026-03-29T00:00Z",
      saturdayNight,
      { "2026-03-28": [] },
      false,
      "2026-04-04T20:00Z",
    ],
    ["never closing", "2026-03-29T00:30Z", always, {}, true, undefined],
    [
      "closing only for a holiday",
      "2026-03-29T00:30Z",
      always,
      { "2026-12-25": [] },
      true,
      "2026-12-24T23:00Z",
    ],
    ["never opening", "2026-03-29T00:30Z", {}, {}, false, undefined],
  ])("%s", (_, now, hours, overrides, isOpen, until) => {
    expect(statusAt(new Date(now), hours, overrides)).toEqual({
      isOpen,
      until: until && new Date(until),
    });
  });
});

describe("businessMinutes, in New York", () => {
  test.each([
    ["the night that DST starts", "2026-03-07T12:00Z", "2026-03-09T12:00Z", saturdayNight, 7 * 60],
    ["the night that DST ends", "2026-10-31T12:00Z", "2026-11-02T12:00Z", saturdayNight, 9 * 60],
    ["from after midnight", "2026-03-15T05:00Z", "2026-03-16T12:00Z", saturdayNight, 5 * 60],
    ["never closing", "2026-03-08T05:00Z", "2026-03-09T04:00Z", always, 23 * 60],
    ["closed throughout", "2026-03-09T12:00Z", "2026-03-10T12:00Z", saturdayNight, 0],
    ["no time", "2026-03-09T12:00Z", "2026-03-09T12:00Z", always, 0],
  ])("%s", (_, from, to, hours, minutes) => {
    expect(businessMinutes(new Date(from), new Date(to), hours)).toBe(minutes);
    expect(businessMinutes(new Date(to), new Date(from), hours)).toBe(0 - minutes);
  });
});

describe("businessDays, in London", () => {
  const weeknights = { ...everyDay(["22:00", "6:00"]), sat: [], sun: [] };

  test.each([
    ["nights, across the start of DST", weeknights, {}, "2026-03-27", 1, "2026-03-30"],
    ["nights, across the end of DST", weeknights, {}, "2026-10-22", 3, "2026-10-27"],
    ["Easter", weeknights, { "2026-04-03": [], "2026-04-06": [] }, "2026-04-02", 1, "2026-04-07"],
    [
      "an extra day",
      weeknights,
      { "2026-03-29": [["9:00", "12:00"]] },
      "2026-03-27",
      2,
      "2026-03-30",
    ],
    [
      "one day a week",
      saturdayNight,
      { "2026-03-28": [], "2026-04-04": [] },
      "2026-03-21",
      1,
      "2026-04-11",
    ],
    ["never closing", always, {}, "2026-03-28", 2, "2026-03-30"],
    ["no days", always, {}, "2026-03-28", 0, "2026-03-28"],
  ])("%s", (_, hours, holidays, from, days, to) => {
    const { add, count } = businessDays(hours, holidays);
    expect([add(from, days), count(from, to)]).toEqual([to, days]);
    expect([add(to, -days), count(to, from)]).toEqual([from, 0 - days]);
  });

  test("a business that never opens has no next day", () => {
    expect(businessDays({}).add("2026-03-28", 1)).toBeUndefined();
  });
});

describe("freeSlots, in Berlin", () => {
  const booked = [berlin.intervals.parse("2026-03-29T09:50/10:10")];

  test.each([
    [
      "the day that DST starts",
      "2026-03-29",
      everyDay(["9:00", "12:00"]),
      { minutes: 90, every: 90 },
      "09:00 10:30",
    ],
    [
      "a booking",
      "2026-03-29",
      everyDay(["9:10", "11:45"]),
      { minutes: 40, every: 30, booked },
      "09:10 10:10 10:40",
    ],
    [
      "two shifts",
      "2026-03-29",
      everyDay(["9:00", "10:00"], ["13:15", "14:15"]),
      {},
      "09:00 09:30 13:15 13:45",
    ],
    [
      "the night that DST starts",
      "2026-03-28",
      everyDay(["22:30", "6:00"]),
      { minutes: 120, every: 120 },
      "22:30 00:30 03:30",
    ],
    [
      "the night that DST ends",
      "2026-10-24",
      everyDay(["23:00", "4:00"]),
      { minutes: 120, every: 120 },
      "23:00 01:00 02:00",
    ],
    ["never closing", "2026-03-29", always, { minutes: 360, every: 360 }, "00:00 07:00 13:00"],
    ["the day after a night shift", "2026-03-29", saturdayNight, {}, ""],
  ])("%s", (_, day, hours, options, starts) => {
    const slots = freeSlots(day, hours, options);
    expect(slots.map(({ lower }) => berlin.format(lower.value, "HH:mm")).join(" ")).toBe(starts);
  });
});

test.each([
  ["2026-10-24T22:00/23:00", 10],
  ["2026-10-24T22:00/2026-10-25T00:30", 6],
  ["2026-10-25T02:00+02:00/PT30M", 3],
  ["2026-10-25T02:30+01:00/PT30M", 7],
  ["2026-10-01/", 3],
])("seatsLeft during %s, on the night that DST ends", (when, left) => {
  const { parse } = berlin.intervals;
  const bookings = [
    [parse("2026-10-24T23:00/PT4H"), 4],
    [parse("2026-10-25T01:00/PT3H"), 3],
  ];
  expect(seatsLeft(10, bookings, parse(when))).toBe(left);
});
