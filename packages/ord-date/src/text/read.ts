import { DAY, MINUTE } from "../civil.js";
import { zoneNamed, type Zone } from "../zone.js";
import { Cursor } from "./cursor.js";
import { dayOfPart, readDatePart } from "./date-part.js";
import { readOrdinary } from "./ordinary.js";
import { offsetInMail, readTail, type Tail } from "./tail.js";
import { readTimePart } from "./time-part.js";
import type { Written } from "./written.js";

/** Reads a date or a date and time, in any form that has only one meaning. No field rolls over. */
export function readText(caller: string, text: string): Written {
  return readOrdinary(text) ?? readAnyForm(new Cursor(caller, text));
}

/** PostgreSQL's two infinite times. */
export function readInfinity(text: string): number | undefined {
  if (text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) return undefined;
  return /^[+-]?infinity$/i.test(text.trim())
    ? text.includes("-")
      ? -Infinity
      : Infinity
    : undefined;
}

/** A date in e-mail or in a news feed, such as `Sun, 06 Nov 1994 08:49:37 EST`. */
const MAIL_DATE = /^\s*(?:[a-z]{3}, )?\d\d? [a-z]{3} \d{4} \d/i;

function readAnyForm(cursor: Cursor): Written {
  const date = readDatePart(cursor);
  const time = readTimePart(cursor);
  const early = date.match.field("year");
  const tail = readTail(cursor, !early);
  const year = early ?? tail.year ?? cursor.fail("the year is missing", "add it");
  if (tail.isBeforeChrist) cursor.within("year", year, 1, Infinity);
  const day = dayOfPart(cursor, date, tail.isBeforeChrist ? 1 - year.value : year.value);
  const clock = time === undefined ? time : Math.floor(time / 1e6);

  let offset = tail.offset ?? offsetOfAbbreviation(cursor, tail);
  for (const name of tail.criticalZones) {
    const zone = knownZone(cursor, name);
    const refuse = (): never =>
      cursor.fail("the offset is not that of the critical zone", "correct one, or remove the !", 0);
    if (offset === undefined && name !== tail.zone) refuse();
    if (offset === undefined || tail.isUniversal) continue;
    offset = offsetNear(zone, day * DAY + (clock ?? 0), offset) ?? refuse();
  }
  if (offset === undefined && tail.zone !== undefined) knownZone(cursor, tail.zone);
  return {
    day,
    clock,
    nanoseconds: (time ?? 0) % 1e6,
    offset,
    zone: offset === undefined ? tail.zone : undefined,
  };
}

function offsetOfAbbreviation(cursor: Cursor, { abbreviation, zone }: Tail): number | undefined {
  if (!abbreviation || zone !== undefined) return undefined;
  const offset = MAIL_DATE.test(cursor.text) ? offsetInMail(abbreviation.name) : undefined;
  const problem = "the abbreviation of a zone is ambiguous";
  return offset ?? cursor.fail(problem, "give an offset, such as -05:00", abbreviation.at);
}

function knownZone(cursor: Cursor, name: string): Zone {
  try {
    return zoneNamed(name);
  } catch {
    return cursor.fail("no such time zone", "give a name such as Europe/Berlin", 0);
  }
}

/** The zone's offset at a wall time, if it is this one. RFC 3339 rounds an offset to the minute. */
function offsetNear(zone: Zone, wall: number, offset: number): number | undefined {
  const slack = offset % MINUTE === 0 ? MINUTE / 2 : 0;
  const actual = zone.timesOf(wall).map((time) => wall - time);
  return actual.find((candidate) => Math.abs(candidate - offset) <= slack);
}
