import { TZDate } from "@date-fns/tz";
import { seeded } from "@x/internal/testing";
import { format } from "date-fns";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calendar } from "../index.js";

const EVERY_TOKEN = "G y R u QQQ M L w I d E i e c a b B h H K k m s SSS XXX x O z t T PPpp";

test.each(["UTC", "Europe/Berlin", "America/St_Johns", "Pacific/Kiritimati"])(
  "every token is written as date-fns writes it in %s",
  (zone) => {
    const local = calendar(zone);
    const nearNewYear = fc
      .tuple(fc.integer({ min: 1980, max: 2040 }), fc.integer({ min: -9e8, max: 9e8 }))
      .map(([year, shift]) => Date.UTC(year, 0) + shift);
    const property = fc.property(
      fc.oneof(
        nearNewYear,
        fc.nat(2e9).map((s) => s * 1000),
      ),
      (time) => {
        const options = { weekStartsOn: 1 };
        const expected = format(new TZDate(time, zone), EVERY_TOKEN, options);
        expect(local.format(local.interval(time), EVERY_TOKEN)).toBe(`[${expected}, )`);
      },
    );
    fc.assert(property, seeded(60));
  },
);

test("the timestamp is right where the offset is under an hour", () => {
  const monrovia = calendar("Africa/Monrovia");
  expect(monrovia.format(monrovia.interval(5000), "T")).toBe("[5000, )");
});

test("a single date is formatted in the calendar's zone", () => {
  const { format } = calendar("Asia/Tokyo");
  const dates = [new Date("2025-06-10T23:00Z"), Date.UTC(2025, 5, 10, 23), "2025-06-11 08:00"];
  expect(dates.map((date) => format(date, "MMM d, HH:mm xxx"))).toEqual(
    Array(3).fill("Jun 11, 08:00 +09:00"),
  );
  expect(() => format(new Date(NaN), "d")).toThrow("format:");
});
