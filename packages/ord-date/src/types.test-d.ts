import { Temporal } from "@js-temporal/polyfill";
import { contramap, sort } from "@x/ord";
import { formatDuration, intervalToDuration } from "date-fns";
import { Temporal as Other } from "temporal-polyfill";
import { expectTypeOf, test } from "vitest";
import { calendar, instant, temporal, type Duration } from "./index.js";

const utc = calendar("UTC");

test("values keep their types through an order on DateLike", () => {
  expectTypeOf(sort([new Date()], utc.by("day"))).toEqualTypeOf<Date[]>();
  expectTypeOf(
    sort(
      [{ at: "" }],
      contramap(instant, (row) => row.at),
    ),
  ).toEqualTypeOf<{ at: string }[]>();
  expectTypeOf(sort([Temporal.Now.instant()], instant)).toEqualTypeOf<Temporal.Instant[]>();
  expectTypeOf(sort([Temporal.Now.plainDateISO()], temporal)).toEqualTypeOf<Temporal.PlainDate[]>();
  expectTypeOf(sort([Other.Now.plainDateISO()], temporal)).toEqualTypeOf<Other.PlainDate[]>();
});

test("diff's return type follows its unit, and durations convert to and from date-fns", () => {
  expectTypeOf(utc.diff(0, 1, "days")).toEqualTypeOf<number>();
  expectTypeOf(utc.diff(0, 1, "duration")).toEqualTypeOf<Duration>();
  expectTypeOf(formatDuration).toBeCallableWith(utc.diff(0, 1, "duration"));
  expectTypeOf(utc.shift).toBeCallableWith(0, intervalToDuration({ start: 0, end: 1 }));
  // @ts-expect-error this is not a unit
  utc.by("fortnight");
});

declare const within: ReturnType<ReturnType<typeof calendar>["interval"]>;
declare const anyHours: Record<string, string[][]>;
const { weekly } = calendar("UTC");
weekly({ mon: [["9:00", "17:00"]], Tuesday: ["9:00", "12:00"], " WED ": null }, within, {
  overrides: { "2025-12-25": [] },
});
weekly(anyHours, within);
weekly(JSON.parse("{}"), within);
export const generic = <Hours extends typeof anyHours>(hours: Hours): unknown =>
  weekly(hours, within);
// @ts-expect-error: not a day's name
weekly({ mon: [], tues: [["9:00", "17:00"]] }, within);
