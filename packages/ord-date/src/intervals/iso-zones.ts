// The time zone in which an ISO 8601 interval's end is read, and its duration is added.

import type { WallClock } from "../durations/shift.js";
import { readFields, readInfinity } from "../text/fields.js";
import { Scanner } from "../text/scanner.js";
import { writeDay } from "../text/write.js";
import { DAY } from "../time/civil.js";
import { writeOffset } from "../time/offset.js";
import { zoneNamed } from "../time/zone.js";

const fieldsOf = (text: string): ReturnType<typeof readFields> =>
  readFields(new Scanner("parse", text));

/** Returns the zone that the text names, or else the calendar's, or else the text's own offset. */
export function clockOf(text: string, calendar?: WallClock): WallClock {
  const { zone, offset = 0 } =
    readInfinity(text) === undefined ? fieldsOf(text) : { zone: undefined };
  if (zone === undefined) {
    return calendar ?? { wallOf: (time) => time + offset, resolve: (wall) => wall - offset };
  }
  // A zone beside an offset may be unknown, which matters only if days or months are added.
  return {
    wallOf: (time) => zoneNamed(zone).wallOf(time),
    resolve: (wall) => zoneNamed(zone).resolve(wall),
  };
}

/** An end with no offset has the zone of the start, or else its offset. */
export function withZoneOf(start: string | undefined, end: string): string {
  if (start === undefined || [start, end].some((side) => readInfinity(side) !== undefined)) {
    return end;
  }
  const [{ zone, offset }, last] = [fieldsOf(start), fieldsOf(end)];
  if (last.offset !== undefined || last.zone !== undefined) return end;
  // Nothing may follow a month or a week.
  const text = last.clock === undefined ? writeDay(last.day) : end;
  if (zone === undefined) return offset === undefined ? end : `${text} ${writeOffset(offset)}`;
  // In an hour that is repeated, the end is in the same occurrence as the start.
  const wall = last.day * DAY + (last.clock ?? 0);
  const keepsOffset =
    offset !== undefined &&
    zoneNamed(zone)
      .timesOf(wall)
      .includes(wall - offset);
  return keepsOffset ? `${text} ${writeOffset(offset)}` : `${text}[${zone}]`;
}
