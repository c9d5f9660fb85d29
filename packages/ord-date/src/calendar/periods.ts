// Divides a time zone's timeline into periods of one unit: local hours, days, weeks, months or
// years.

import { CYCLE_DAYS, DAY, firstDayOf, modulo, monthOf, quotient, SECOND } from "../time/civil.js";
import type { UnitSize } from "../time/units.js";
import type { Zone } from "../time/zone.js";

/** The periods of one unit in one zone. */
export interface Periods {
  /** Returns a number that is constant within a period, and greater in each later one. */
  readonly keyOf: (time: number) => number;
  readonly startOf: (time: number) => number;
  /** Returns the start of the next period. */
  readonly endOf: (time: number) => number;
  /** Returns the number of periods from `b` to `a`. */
  readonly between: (a: number, b: number) => number;
}

export function periodsOf(zone: Zone, { measure, count }: UnitSize, weekStartsOn: number): Periods {
  if (measure === "elapsed") return clockPeriods(zone, count);
  if (measure === "months") {
    return datePeriods(
      zone,
      (day) => quotient(monthOf(day), count),
      (key) => firstDayOf(key * count),
    );
  }
  // Day 0 was a Thursday.
  const weekOffset = count === 7 ? 4 - weekStartsOn : 0;
  return datePeriods(
    zone,
    (day) => quotient(day + weekOffset, count),
    (key) => key * count - weekOffset,
  );
}

/** Days and longer units depend only on the local date, even where that date went backwards. */
function datePeriods(
  zone: Zone,
  keyOfDay: (day: number) => number,
  firstDay: (key: number) => number,
): Periods {
  const keyOf = (time: number): number => keyOfDay(quotient(zone.wallOf(time), DAY));
  return {
    keyOf,
    startOf: (time) => zone.firstAtOrAfter(firstDay(keyOf(time)) * DAY),
    endOf: (time) => zone.firstAtOrAfter(firstDay(keyOf(time) + 1) * DAY, time),
    between: (a, b) => keyOf(a) - keyOf(b),
  };
}

/** No zone has a transition before 1800, and from 2100 the rules repeat every 400 years. */
const FIRST_TRANSITION = /* @__PURE__ */ Date.UTC(1800, 0);
const REPEATS_FROM = /* @__PURE__ */ Date.UTC(2100, 0);
const CYCLE = CYCLE_DAYS * DAY;

/**
 * Hours and shorter units start at each whole unit of wall-clock time, and also at each transition.
 */
function clockPeriods(zone: Zone, length: number): Periods {
  const sinceWholeUnit = (time: number): number => modulo(zone.wallOf(time), length);
  // Offsets and transitions are whole seconds, so a second is never cut short.
  const transitionsIn = (from: number, to: number): number[] =>
    length > SECOND ? zone.transitionsIn(Math.max(from, FIRST_TRANSITION), to) : [];

  const startOf = (time: number): number => {
    const whole = time - sinceWholeUnit(time);
    return transitionsIn(whole, time).at(-1) ?? whole;
  };
  const endOf = (time: number): number => {
    const whole = time - sinceWholeUnit(time) + length;
    return transitionsIn(time, whole)[0] ?? whole;
  };

  /** Returns the number of periods that start after `from` and up to `to`. */
  const startsIn = (from: number, to: number): number => {
    const cycles = Math.floor((to - Math.max(from, REPEATS_FROM) - 1) / CYCLE);
    if (cycles > 0) {
      return (
        startsIn(from, to - cycles * CYCLE) + cycles * startsIn(REPEATS_FROM, REPEATS_FROM + CYCLE)
      );
    }
    const ticks = (time: number): number => quotient(zone.wallOf(time), length);
    // A transition may skip or repeat any number of units, but starts exactly one period.
    return transitionsIn(from, to).reduce(
      (sum, transition) => sum - (ticks(transition) - ticks(transition - 1)) + 1,
      ticks(to) - ticks(from),
    );
  };

  return {
    keyOf: startOf,
    startOf,
    endOf,
    between: (a, b) =>
      length <= SECOND
        ? quotient(a, length) - quotient(b, length)
        : a < b
          ? 0 - startsIn(a, b)
          : startsIn(b, a),
  };
}
