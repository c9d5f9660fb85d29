// Converts a duration to a `Step` over Dates in a time zone.

import type { Interval, Step } from "@x/interval";
import { DAY } from "../time/civil.js";
import { checkInterval } from "../intervals/date-intervals.js";
import { checkMoves, wholeSpanOf, type Duration } from "../durations/duration.js";
import { plainDuration } from "../durations/iso-duration.js";
import type { Zone } from "../time/zone.js";
import { shift } from "../durations/shift.js";

/** Returns the step that shifts its start by `k` times `duration`, and never repeats an instant. */
export function stepOf(
  caller: string,
  zone: Zone,
  interval: Interval<Date>,
  duration: Duration,
): Step<Date> {
  checkInterval(caller, interval);
  const span = wholeSpanOf(caller, plainDuration(duration));
  checkMoves(caller, span, duration);
  const { months, days, elapsed } = span;
  const at = (start: number, k: number): number =>
    shift(zone, start, { months: k * months, days: k * days, elapsed: k * elapsed });

  // A time in a skipped day resolves to the next day, which a daily step also reaches.
  const isDaily = Math.abs(days) === 1 && months === 0 && elapsed === 0;
  const skips = isDaily && !interval.isEmpty ? skippedDays(zone, interval) : [];
  if (days < 0) skips.reverse();

  return (date, k) => {
    const start = date.getTime();
    for (const skip of skips) {
      const near = Math.floor((skip - start) / (days * DAY));
      const repeat = [-1, 0, 1, 2, 3]
        .map((i) => near + i)
        .find((i) => i > 0 && at(start, i) === at(start, i - 1));
      if (repeat !== undefined && k >= repeat) k++;
    }
    return new Date(at(start, k));
  };
}

/** Zones have crossed the date line only in these years, and none twice in one year. */
const CROSSINGS = {
  from: /* @__PURE__ */ Date.UTC(1840, 0),
  to: /* @__PURE__ */ Date.UTC(2040, 0),
};
const YEAR = 365 * DAY;

/** Returns the transitions in or near `interval` that skipped a whole day, sampling once a year. */
function skippedDays(zone: Zone, { lower, upper }: Interval<Date>): number[] {
  const from = Math.max(CROSSINGS.from, (lower?.value.getTime() ?? -Infinity) - 3 * DAY);
  const to = Math.min(CROSSINGS.to, (upper?.value.getTime() ?? Infinity) + 3 * DAY);
  const jump = (before: number, after: number): number =>
    zone.offsetAt(after) - zone.offsetAt(before);
  const skips: number[] = [];
  for (let time = from; time < to; time += YEAR) {
    if (jump(time, time + YEAR) < DAY / 2) continue;
    skips.push(
      ...zone
        .transitionsIn(time, time + YEAR)
        .filter((transition) => jump(transition - 1, transition) >= DAY),
    );
  }
  return skips;
}
