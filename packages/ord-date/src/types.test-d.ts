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
