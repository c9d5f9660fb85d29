// Checks every form of ISO 8601 interval against the Temporal polyfill, around a transition.

import { Temporal } from "@js-temporal/polyfill";
import { expect } from "vitest";
import { calendar, dateIntervals, timestampIntervals } from "../src/index.js";

const pad = (number, length = 2) => String(number).padStart(length, "0");

/** Each returns the components of a date, with the separator that comes before each. */
const DATES = [
  (time) => [`${time.year}`, `-${pad(time.month)}`, `-${pad(time.day)}`],
  (time) => [`${time.year}`, `-${pad(time.dayOfYear, 3)}`],
  (time) => [`${time.yearOfWeek}`, `-W${pad(time.weekOfYear)}`, `-${time.dayOfWeek}`],
];
const NOTATIONS = [(text) => text, (text) => text.replace(/[-:]/g, "")];
const DURATIONS = ["P1D", "P1W", "P1M", "P1Y1M1DT1H30M", "PT24H"];
const elsewhere = calendar("Asia/Kathmandu").intervals;

const componentsOf = (date, time) => [...date(time), `T${pad(time.hour)}`, `:${pad(time.minute)}`];
const endsOf = ({ lower, upper }) =>
  lower ? [lower, upper].map(({ value }) => +new Date(value)) : [];

/** Returns a wall-clock time that the transition skips or repeats. */
function ambiguousTimeAt(transition) {
  const offsets = [transition.subtract({ seconds: 1 }).offset, transition.offset];
  const walls = offsets.map((offset) => transition.withTimeZone(offset).toPlainDateTime());
  return walls.sort(Temporal.PlainDateTime.compare)[0].add({ minutes: 10 });
}

export function checkIsoIntervalsAround(transition: Temporal.ZonedDateTime): void {
  const zone = transition.timeZoneId;
  const local = calendar(zone).intervals;
  const check = (domains, text, start, end) => {
    const expected = start.equals(end) ? [] : [start.epochMilliseconds, end.epochMilliseconds];
    for (const domain of domains) expect(endsOf(domain.parse(text)), text).toEqual(expected);
  };
  const inZone = (wall) => wall.toZonedDateTime(zone);
  // A day added to `before`, or subtracted from `after`, lands on the ambiguous time.
  const edge = ambiguousTimeAt(transition);
  const [before, after] = [-1, 1].map((days) => inZone(edge.add({ days })));

  for (const duration of DURATIONS) {
    for (const [time, sign] of [
      [before, 1],
      [after, -1],
    ]) {
      const write = (date) => (sign > 0 ? `${date}/${duration}` : `${duration}/${date}`);
      const ends = (from) =>
        sign > 0 ? [from, from.add(duration)] : [from.subtract(duration), from];
      const [wall, atOffset] = [time.toPlainDateTime(), `${time.toPlainDateTime()}${time.offset}`];
      for (const named of [`${wall}[${zone}]`, `${atOffset}[${zone}]`]) {
        check([dateIntervals, timestampIntervals, elsewhere], write(named), ...ends(time));
      }
      for (const date of [wall, atOffset]) check([local], write(date), ...ends(time));
      if (time.offset.length === 6) {
        check(
          [dateIntervals, timestampIntervals],
          write(atOffset),
          ...ends(time.withTimeZone(time.offset)),
        );
      }
    }
  }

  const start = before.toPlainDateTime();
  expect(() => local.parse(`${start}/${edge}`)).toThrow(/(skips|repeats) this time/);
  for (const length of [{ minutes: 1 }, { hours: 2 }, { days: 2 }, { days: 45 }]) {
    const end = start.add(length);
    for (const [date, notation] of DATES.flatMap((date) =>
      NOTATIONS.map((notation) => [date, notation]),
    )) {
      const [first, last] = [start, end].map((time) => componentsOf(date, time));
      for (let omitted = 0; omitted <= first.findIndex((part, i) => part !== last[i]); omitted++) {
        const [from, to] = [
          first.join(""),
          last
            .slice(omitted)
            .join("")
            .replace(/^[-T:]/, ""),
        ].map(notation);
        check([local], `${from}/${to}`, before, inZone(end));
        check([dateIntervals], `${from}[${zone}]/${to}`, before, inZone(end));
      }
    }
  }
}
