import { Interval, Steps, Intervals } from "@x/interval";
import { Ord, Bounds, Rule } from "@x/ord";
import { Duration as Duration$1 } from "date-fns";
type DateLike =
  | Date
  | number
  | string
  | {
      readonly epochMilliseconds: number;
    };
declare const epoch: number;
declare const yearZero: number;
declare const distantPast: number;
declare const distantFuture: number;
declare const instant: Ord<DateLike>;
type UnitName =
  "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";
type Unit = UnitName | `${UnitName}s`;
interface Duration extends Duration$1 {
  milliseconds?: number;
}
declare const duration: Ord<Duration>;
declare function durationIn(value: Duration, unit: Unit): number;
declare function addDurations(a: Duration, b: Duration): Duration;
declare function scaleDuration(value: Duration, factor: number): Duration;
interface CalendarOptions {
  readonly weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}
interface Calendar {
  readonly by: (unit: Unit) => Ord<DateLike>;
  readonly diff: {
    (a: DateLike, b: DateLike, unit: Unit): number;
    (a: DateLike, b: DateLike, unit: "duration"): Duration;
  };
  readonly calendarDiff: (a: DateLike, b: DateLike, unit: Unit) => number;
  readonly shift: (date: DateLike, duration: Duration) => Date;
  readonly startOf: (date: DateLike, unit: Unit) => Date;
  readonly period: (date: DateLike, unit: Unit) => Interval<Date>;
  readonly interval: (
    from: DateLike,
    until?: DateLike | Duration,
    bounds?: Bounds,
  ) => Interval<Date>;
  readonly steps: (interval: Interval<Date>, step?: Duration) => Steps<Date>;
  readonly windows: (interval: Interval<Date>, step?: Duration) => Iterable<Interval<Date>>;
  readonly length: (interval: Interval<Date>, unit: Unit) => number;
  readonly format: (interval: Interval<Date>, pattern: string) => string;
  readonly intervals: Intervals<Date>;
}
declare function calendar(timeZone: string, options?: CalendarOptions): Calendar;
declare const dateIntervals: Intervals<Date>;
declare function fromDateFns(
  interval: {
    readonly start: DateLike;
    readonly end: DateLike;
  },
  bounds?: Bounds,
): Interval<Date>;
declare function toDateFns(interval: Interval<Date>): {
  start: Date;
  end: Date;
};
declare function parseDuration(text: string): Duration;
interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  toJSON(): string;
}
declare const temporal: Ord<TemporalValue>;
declare const temporalRule: Rule;
export {
  type Calendar,
  type CalendarOptions,
  type DateLike,
  type Duration,
  type TemporalValue,
  type Unit,
  addDurations,
  calendar,
  dateIntervals,
  distantFuture,
  distantPast,
  duration,
  durationIn,
  epoch,
  fromDateFns,
  instant,
  parseDuration,
  scaleDuration,
  temporal,
  temporalRule,
  toDateFns,
  yearZero,
};
