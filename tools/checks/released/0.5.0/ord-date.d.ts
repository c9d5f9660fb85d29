import { Intervals } from "@x/interval";
import { IntervalSet } from "@x/interval";
import { Interval } from "@x/interval";
import { Steps } from "@x/interval";
import { Step } from "@x/interval";
import { Ord } from "@x/ord";
import { Bounds } from "@x/ord";
import { Rule } from "@x/ord";
type DateLike =
  | Date
  | number
  | string
  | {
      readonly epochMilliseconds: number;
    };
type AnyInstant =
  | DateLike
  | {
      toJSDate(): Date;
    }
  | {
      toDate(): Date;
    };
type AnyDate =
  | AnyInstant
  | {
      readonly [Symbol.toStringTag]: "Temporal.PlainDate" | "Temporal.PlainDateTime";
    };
declare const epoch: number;
declare const yearZero: number;
declare const distantPast: number;
declare const distantFuture: number;
declare const instant: Ord<AnyInstant>;
type UnitName =
  "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";
type Unit = UnitName | `${UnitName}s`;
type FineUnit = Unit | "microsecond" | "microseconds";
type TimeLike =
  | string
  | {
      readonly [Symbol.toStringTag]: "Temporal.PlainTime";
    };
declare const timeOfDay: Ord<TimeLike>;
declare const timeIntervals: Intervals<TimeLike>;
declare function timeDiff(a: TimeLike, b: TimeLike, unit: FineUnit): number;
interface AtOptions {
  readonly disambiguation?: "compatible" | "earlier" | "later" | "reject" | undefined;
}
interface Duration {
  years?: number;
  months?: number;
  weeks?: number;
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
  milliseconds?: number;
}
type IfGeneric<Row, Loose> = {
  loose: Loose;
}[[Row] extends [never] ? "loose" : never];
type WeeklyHours = Readonly<
  Record<string, readonly (readonly TimeLike[])[] | readonly TimeLike[] | null | undefined>
>;
type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;
type UnknownDays<Name> = Name extends string
  ? string extends Name
    ? never
    : Lowercase<Trimmed<Name>> extends
          (typeof DAY_NAMES)[number] | "sun" | "mon" | "tue" | "wed" | "thu" | "fri" | "sat"
      ? never
      : Name
  : never;
type CheckedHours<Hours> =
  | (Hours & {
      readonly [Name in UnknownDays<keyof Hours>]?: "unknown day";
    })
  | NoInfer<IfGeneric<Hours, WeeklyHours>>;
interface WeeklyOptions {
  readonly overrides?: WeeklyHours | undefined;
}
declare const DAY_NAMES: readonly [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
];
interface Calendar {
  readonly by: (unit: FineUnit) => Ord<AnyDate>;
  readonly diff: {
    (a: AnyDate, b: AnyDate, unit: FineUnit): number;
    (a: AnyDate, b: AnyDate, unit: "duration"): Duration;
  };
  readonly calendarDiff: (a: AnyDate, b: AnyDate, unit: Unit) => number;
  readonly shift: (date: AnyDate, duration: Duration) => Date;
  readonly shiftWithin: (
    date: AnyDate,
    duration: Duration,
    set: IntervalSet<Date>,
  ) => Date | undefined;
  readonly at: (day: AnyDate, time: TimeLike, options?: AtOptions) => Date;
  readonly weekly: <Hours extends WeeklyHours>(
    hours: CheckedHours<Hours>,
    within: Interval<Date>,
    options?: WeeklyOptions,
  ) => IntervalSet<Date>;
  readonly startOf: (date: AnyDate, unit: Unit) => Date;
  readonly period: (date: AnyDate, unit: Unit) => Interval<Date>;
  readonly periods: (interval: Interval<Date>, unit: Unit) => Iterable<Interval<Date>>;
  readonly interval: (from: AnyDate, until?: AnyDate | Duration, bounds?: Bounds) => Interval<Date>;
  readonly steps: (interval: Interval<Date>, step?: Duration) => Steps<Date>;
  readonly windows: (interval: Interval<Date>, step?: Duration) => Iterable<Interval<Date>>;
  readonly length: (interval: Interval<Date> | IntervalSet<Date>, unit: FineUnit) => number;
  readonly format: (value: Interval<Date> | AnyDate, pattern: string) => string;
  readonly dayOf: (date: AnyDate) => string;
  readonly during: (days: Interval<string>) => Interval<Date>;
  readonly intervals: Intervals<Date>;
}
interface CalendarOptions {
  readonly weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}
declare function calendar(timeZone: string, options?: CalendarOptions): Calendar;
declare const dateIntervals: Intervals<Date>;
declare function fromDateFns(
  interval: {
    readonly start: AnyInstant;
    readonly end: AnyInstant;
  },
  bounds?: Bounds,
): Interval<Date>;
interface ToDateFnsOptions {
  readonly inclusive?: boolean | undefined;
}
declare function toDateFns(
  interval: Interval<Date>,
  options?: ToDateFnsOptions | number,
): {
  start: Date;
  end: Date;
};
declare const dayIntervals: Intervals<string>;
declare function dayStep(duration: Duration): Step<string>;
declare const duration: Ord<Duration>;
declare function durationIn(value: Duration, unit: FineUnit): number;
declare function addDurations(a: Duration, b: Duration): Duration;
declare function scaleDuration(value: Duration, factor: number): Duration;
declare const exactInstant: Ord<AnyInstant>;
declare const timestampIntervals: Intervals<string>;
declare function parseDuration(text: string): Duration;
declare function formatIsoDuration(duration: Duration): string;
interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  toJSON(): string;
}
declare const temporal: Ord<TemporalValue>;
declare const temporalRule: Rule;
export {
  type AnyDate,
  type AnyInstant,
  type AtOptions,
  type Calendar,
  type CalendarOptions,
  type DateLike,
  type Duration,
  type FineUnit,
  type TemporalValue,
  type TimeLike,
  type ToDateFnsOptions,
  type Unit,
  type WeeklyHours,
  type WeeklyOptions,
  addDurations,
  calendar,
  dateIntervals,
  dayIntervals,
  dayStep,
  distantFuture,
  distantPast,
  duration,
  durationIn,
  epoch,
  exactInstant,
  formatIsoDuration,
  fromDateFns,
  instant,
  parseDuration,
  scaleDuration,
  temporal,
  temporalRule,
  timeDiff,
  timeIntervals,
  timeOfDay,
  timestampIntervals,
  toDateFns,
  yearZero,
};
