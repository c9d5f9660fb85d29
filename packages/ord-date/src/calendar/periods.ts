import { CYCLE_DAYS, DAY, firstDayOf, modulo, monthOf, quotient, SECOND } from "../civil.js";
import type { Size } from "../units.js";
import type { Zone } from "../zone.js";

/** How one unit divides a zone's time. */
export interface Periods {
  /** A number that is the same within a period, and greater in each later one. */
  readonly keyOf: (time: number) => number;
  readonly startOf: (time: number) => number;
  /** The start of the next period. */
  readonly endOf: (time: number) => number;
  /** How many periods `a` is after `b`. */
  readonly between: (a: number, b: number) => number;
}

export function periodsOf(zone: Zone, { measure, count }: Size, weekStartsOn: number): Periods {
  if (measure === "elapsed") return clockPeriods(zone, count);
  if (measure === "months") {
    return datePeriods(
      zone,
      (day) => quotient(monthOf(day), count),
      (key) => firstDayOf(key * count),
    );
  }
  // Day 0 was a Thursday.
  const lead = count === 7 ? 4 - weekStartsOn : 0;
  return datePeriods(
    zone,
    (day) => quotient(day + lead, count),
    (key) => key * count - lead,
  );
}

/** Days and longer units go by the local date alone, even where that date went backwards. */
function datePeriods(
  zone: Zone,
  keyOfDay: (day: number) => number,
  firstDay: (key: number) => number,
): Periods {
  const keyOf = (time: number): number => keyOfDay(quotient(zone.wallOf(time), DAY));
  return {
    keyOf,
    startOf: (time) => zone.reaching(firstDay(keyOf(time)) * DAY),
    endOf: (time) => zone.reaching(firstDay(keyOf(time) + 1) * DAY, time),
    between: (a, b) => keyOf(a) - keyOf(b),
  };
}

/** No zone changed its offset before 1800, and from 2100 on each repeats with the calendar. */
const FIRST_CHANGE = /* @__PURE__ */ Date.UTC(1800, 0);
const REPEATS_FROM = /* @__PURE__ */ Date.UTC(2100, 0);
const CYCLE = CYCLE_DAYS * DAY;

/** Hours and shorter units start when the clock shows a whole one, and also when it is changed. */
function clockPeriods(zone: Zone, length: number): Periods {
  const passed = (time: number): number => modulo(zone.wallOf(time), length);
  // Offsets are whole seconds and change on whole seconds, so those are never cut short.
  const changesIn = (from: number, to: number): number[] =>
    length > SECOND ? zone.changesIn(Math.max(from, FIRST_CHANGE), to) : [];

  const startOf = (time: number): number => {
    const whole = time - passed(time);
    return changesIn(whole, time).at(-1) ?? whole;
  };
  const endOf = (time: number): number => {
    const whole = time - passed(time) + length;
    return changesIn(time, whole)[0] ?? whole;
  };

  /** How many periods start after `from` and up to `to`. */
  const startsIn = (from: number, to: number): number => {
    const cycles = Math.floor((to - Math.max(from, REPEATS_FROM) - 1) / CYCLE);
    if (cycles > 0) {
      return (
        startsIn(from, to - cycles * CYCLE) + cycles * startsIn(REPEATS_FROM, REPEATS_FROM + CYCLE)
      );
    }
    const ticks = (time: number): number => quotient(zone.wallOf(time), length);
    // At a change the clock may jump any number of ticks, and yet exactly one period starts.
    return changesIn(from, to).reduce(
      (sum, change) => sum - (ticks(change) - ticks(change - 1)) + 1,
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
