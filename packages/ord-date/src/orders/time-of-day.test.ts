import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { checkOrd } from "@x/laws";
import { sort } from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calendar, durationIn, instant, timeDiff, timeIntervals, timeOfDay } from "../index.js";

const inEnglish = new Intl.DateTimeFormat("en-US", { timeStyle: "short", timeZone: "UTC" });

test.each([
  ["9:30", "09:30:00"],
  [" 09:30:00 ", "09:30:00"],
  ["T09:30", "09:30:00"],
  ["9:30pm", "21:30:00"],
  ["9:30 p.m.", "21:30:00"],
  ["9:30\u00a0p.\u00a0m.", "21:30:00"],
  ["9:30\u202fPM", "21:30:00"],
  [inEnglish.format(77_400_000), "21:30:00"],
  ["9 PM", "21:00:00"],
  ["12:00 AM", "00:00:00"],
  ["12:15 pm", "12:15:00"],
  ["24:00", "24:00:00"],
  ["16:00:00,5", "16:00:00.5"],
  ["16:00:00.1234567899", "16:00:00.123456789"],
  [Temporal.PlainTime.from("16:00:00.000000001"), "16:00:00.000000001"],
])("%s is %s", (time, written) => {
  expect(String(timeIntervals.atLeast(time))).toBe(`[${written},)`);
});

test.each([
  ["9", "a bare number"],
  ["25:00", "the hour is out of range"],
  ["13:00 PM", "the hour is out of range"],
  ["0:30 am", "the hour is out of range"],
  ["09:60", "the minute is out of range"],
  ["23:59:60", "the second is out of range"],
  ["24:00:00.001", "the day ends at 24:00"],
  ...["09:30Z", "09:30:00+01", "9:30 PM -05:00", "09:30 UTC"].map((text) => [text, "no offset"]),
  ...["", "930", "9.30", "9:5", "09:30:00.", "-01:00", "2025-01-01T09:30"].map((text) => [
    text,
    "not a time of day",
  ]),
])("%j is a SyntaxError: %s", (text, problem) => {
  const run = () => sort(["08:00", text], timeOfDay);
  expect(run).toThrow(SyntaxError);
  expect(run).toThrow(new RegExp(`^timeOfDay: .*${problem}[^]*at \\[1\\]`));
});

test.each([[9], [new Date(0)], [null], [Temporal.PlainDate.from("2025-01-01")]])(
  "%s is not a time of day",
  (value) => {
    expect(() => timeOfDay.compare("9:00", value)).toThrow(
      expect.objectContaining({ name: "CannotCompareError" }),
    );
  },
);

const plainTimes = fc
  .tuple(
    fc.nat(23),
    fc.nat(59),
    fc.constantFrom(0, 59),
    fc.constantFrom(0, 500),
    fc.nat(1),
    fc.nat(999),
  )
  .map((fields) => new Temporal.PlainTime(...fields));

test("it is lawful across formats", () => {
  checkOrd(
    timeOfDay,
    ["0:00", "12 AM", "9:30", "09:30:00.0", Temporal.PlainTime.from("09:30"), "9:30 PM", "24:00"],
    seeded(),
  );
});

test("the fast path, the general parser and the differences agree with Temporal", () => {
  const property = fc.property(plainTimes, plainTimes, (a, b) => {
    expect(timeOfDay.compare(` ${a}`, `${b}`)).toBe(Temporal.PlainTime.compare(a, b));
    for (const unit of ["hours", "minutes", "seconds", "milliseconds", "microseconds"]) {
      expect(timeDiff(`${a}`, ` ${b}`, unit)).toBe(a.since(b, { largestUnit: unit })[unit]);
    }
  });
  fc.assert(property, seeded(200));
  expect(timeDiff("24:00", "0:00", "day")).toBe(1);
  expect(() => timeDiff("9:00", "8:00", "months")).toThrow("a month has no fixed length");
});

const utc = calendar("UTC");

test.each([
  [() => timeIntervals.of("22:00", "6:00"), "to cross midnight"],
  [() => timeIntervals.parse("[22:00,06:00)"), "to cross midnight"],
  [() => timeDiff(null, "9:00", "hours"), "timeDiff: expected a time of day (null)"],
  [() => timeDiff("9:00", "8:00"), "use one of hour, minute, second, millisecond, microsecond"],
  [() => instant.compare("9:00", "10:00"), "or use timeOfDay"],
  [() => utc.diff(0, 0, "ages"), /millisecond, microsecond$/],
  [() => utc.by("ages"), /millisecond, microsecond$/],
  [() => utc.length(utc.interval(0, 1), "ages"), /millisecond, microsecond$/],
  [() => durationIn({ hours: 1 }, "ages"), /millisecond, microsecond$/],
  [() => utc.startOf(0, "ages"), /millisecond$/],
])("an error suggests a fix that works: %s", (call, fix) => {
  expect(call).toThrow(fix);
});
