/**
 * Compare, subtract and step through dates in any time zone, with the same result on every machine.
 *
 * @module ord-date
 */
export type { AtOptions } from "./calendar/at.js";
export type { Calendar } from "./calendar/calendar-type.js";
export { calendar, type CalendarOptions } from "./calendar/calendar.js";
export type { WeeklyHours } from "./calendar/weekly-hours.js";
export { dateIntervals, fromDateFns, toDateFns, type ToDateFnsOptions } from "./date-intervals.js";
export {
  distantFuture,
  distantPast,
  epoch,
  instant,
  yearZero,
  type AnyDate,
  type AnyInstant,
  type DateLike,
} from "./date-like.js";
export { dayIntervals, dayStep } from "./days.js";
export { addDurations, duration, durationIn, scaleDuration } from "./duration-arithmetic.js";
export type { Duration } from "./duration.js";
export { exactInstant, timestampIntervals } from "./exact-instant.js";
export { formatIsoDuration, parseDuration } from "./iso-duration.js";
export { temporal, temporalRule, type TemporalValue } from "./temporal.js";
export { timeDiff, timeIntervals, timeOfDay, type TimeLike } from "./time-of-day.js";
export type { FineUnit, Unit } from "./units.js";
