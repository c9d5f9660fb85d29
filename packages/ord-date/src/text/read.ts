// The date parser: ISO 8601, RFC 3339, RFC 9557, RFC 5322 and other unambiguous formats.

import { DAY, MINUTE } from "../civil.js";
import { zoneNamed, type Zone } from "../zone.js";
import { Scanner } from "./scanner.js";
import { dayOfPart, readDatePart } from "./date-part.js";
import { readCommonForm } from "./common-form.js";
import { offsetInMail, readTail, type Tail } from "./tail.js";
import { readTimePart } from "./time-part.js";
import type { ParsedDate } from "./parsed-date.js";

/** Parses a date, or a date and time. Throws for an ambiguous format or a field out of range. */
export function readText(caller: string, text: string): ParsedDate {
  return readCommonForm(text) ?? readAnyForm(new Scanner(caller, text));
}

/** Parses PostgreSQL's `infinity` and `-infinity`. */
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

function readAnyForm(scanner: Scanner): ParsedDate {
  const date = readDatePart(scanner);
  const time = readTimePart(scanner);
  const early = date.match.field("year");
  const tail = readTail(scanner, !early);
  const year = early ?? tail.year ?? scanner.fail("the year is missing", "add it");
  if (tail.isBeforeChrist) scanner.within("year", year, 1, Infinity);
  const day = dayOfPart(scanner, date, tail.isBeforeChrist ? 1 - year.value : year.value);
  const clock = time === undefined ? time : Math.floor(time / 1e6);

  let offset = tail.offset ?? offsetOfAbbreviation(scanner, tail);
  for (const name of tail.criticalZones) {
    const zone = knownZone(scanner, name);
    const throwMismatch = (): never =>
      scanner.fail(
        "the offset does not match the time zone marked with !",
        "correct one, or remove the !",
        0,
      );
    if (offset === undefined && name !== tail.zone) throwMismatch();
    if (offset === undefined || tail.isUniversal) continue;
    offset = offsetNear(zone, day * DAY + (clock ?? 0), offset) ?? throwMismatch();
  }
  if (offset === undefined && tail.zone !== undefined) knownZone(scanner, tail.zone);
  return {
    day,
    clock,
    nanoseconds: (time ?? 0) % 1e6,
    offset,
    zone: offset === undefined ? tail.zone : undefined,
  };
}

function offsetOfAbbreviation(scanner: Scanner, { abbreviation, zone }: Tail): number | undefined {
  if (!abbreviation || zone !== undefined) return undefined;
  const offset = MAIL_DATE.test(scanner.text) ? offsetInMail(abbreviation.name) : undefined;
  const problem = "a time zone abbreviation is ambiguous";
  return offset ?? scanner.fail(problem, "use an offset, such as -05:00", abbreviation.at);
}

function knownZone(scanner: Scanner, name: string): Zone {
  try {
    return zoneNamed(name);
  } catch {
    return scanner.fail("unknown time zone", "use a name such as Europe/Berlin", 0);
  }
}

/**
 * Returns the zone's offset at a wall-clock time, if it matches `offset`. RFC 3339 rounds to the
 * minute.
 */
function offsetNear(zone: Zone, wall: number, offset: number): number | undefined {
  const tolerance = offset % MINUTE === 0 ? MINUTE / 2 : 0;
  const actual = zone.timesOf(wall).map((time) => wall - time);
  return actual.find((candidate) => Math.abs(candidate - offset) <= tolerance);
}
