/**
 * Compare, subtract and step through dates in any time zone, with the same result on every machine.
 *
 * @module ord-date
 */
export type { AtOptions } from "./calendar/at.js";
export type { Calendar } from "./calendar/calendar-type.js";
export { calendar, type CalendarOptions } from "./calendar/calendar.js";
export type { WeeklyHours, WeeklyOptions } from "./calendar/weekly-hours.js";
export {
  dateIntervals,
  fromDateFns,
  toDateFns,
  type ToDateFnsOptions,
} from "./intervals/date-intervals.js";
export {
  distantFuture,
  distantPast,
  epoch,
  instant,
  yearZero,
  type AnyDate,
  type AnyInstant,
  type DateLike,
} from "./orders/date-like.js";
export { dayIntervals, dayStep } from "./intervals/days.js";
export {
  addDurations,
  duration,
  durationIn,
  scaleDuration,
} from "./durations/duration-arithmetic.js";
export type { Duration } from "./durations/duration.js";
export { exactInstant, timestampIntervals } from "./intervals/exact-instant.js";
export { formatIsoDuration, parseDuration } from "./durations/iso-duration.js";
export { temporal, temporalRule, type TemporalValue } from "./orders/temporal.js";
export { timeDiff, timeIntervals, timeOfDay, type TimeLike } from "./orders/time-of-day.js";
export type { FineUnit, Unit } from "./time/units.js";
