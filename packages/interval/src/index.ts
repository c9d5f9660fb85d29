/**
 * Intervals, interval sets, maps and an index over any order, agreeing with PostgreSQL.
 *
 * @module interval
 */
export type { IntervalOptions } from "./domain.js";
export { IntervalIndex } from "./interval-index.js";
export { IntervalMap, type IntervalMapOptions } from "./interval-map.js";
export { IntervalSet } from "./interval-set.js";
export type { Endpoint, Interval } from "./interval.js";
export { intervals, type Intervals } from "./intervals.js";
export { bigintIntervals, integerIntervals, numberIntervals } from "./numeric-domains.js";
export type { Placement, Relation } from "./relations.js";
export { stepBy, type Step } from "./step.js";
export type { Steps } from "./steps.js";
