/**
 * Lawful calendar orders, differences, date intervals and steps in any time zone.
 *
 * @module ord-date
 */
export { calendar, type Calendar, type CalendarOptions } from "./calendar/calendar.js";
export { dateIntervals, fromDateFns, toDateFns } from "./date-intervals.js";
export {
  distantFuture,
  distantPast,
  epoch,
  instant,
  yearZero,
  type DateLike,
} from "./date-like.js";
export { addDurations, duration, durationIn, scaleDuration, type Duration } from "./duration.js";
export { parseDuration } from "./parse-duration.js";
export { temporal, temporalRule, type TemporalValue } from "./temporal.js";
export type { Unit } from "./units.js";
