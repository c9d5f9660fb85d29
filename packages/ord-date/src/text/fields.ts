// Parses the fields of a date in any supported format, without looking up a time zone.

import { dayOfPart, readDatePart } from "./date-part.js";
import type { ParsedDate } from "./parsed-date.js";
import type { Scanner } from "./scanner.js";
import { offsetInMail, readTail, type Tail } from "./tail.js";
import { readTimePart } from "./time-part.js";

/** Parses PostgreSQL's `infinity` and `-infinity`. */
export function readInfinity(text: string): number | undefined {
  if (text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) return undefined;
  if (!/^[+-]?infinity$/i.test(text.trim())) return undefined;
  return text.includes("-") ? -Infinity : Infinity;
}

/** Returns the fields as they are written: `zone` is unchecked, and may come with an offset. */
export function readFields(scanner: Scanner): ParsedDate & { readonly tail: Tail } {
  const date = readDatePart(scanner);
  const time = readTimePart(scanner);
  const early = date.match.field("year");
  const tail = readTail(scanner, !early);
  const year = early ?? tail.year ?? scanner.fail("the year is missing", "add it");
  if (tail.isBeforeChrist) scanner.within("year", year, 1, Infinity);
  return {
    day: dayOfPart(scanner, date, tail.isBeforeChrist ? 1 - year.value : year.value),
    clock: time === undefined ? time : Math.floor(time / 1e6),
    nanoseconds: (time ?? 0) % 1e6,
    offset: tail.offset ?? offsetOfAbbreviation(scanner, tail),
    zone: tail.zone,
    tail,
  };
}

/** A date in e-mail or in a news feed, such as `Sun, 06 Nov 1994 08:49:37 EST`. */
const MAIL_DATE = /^\s*(?:[a-z]{3}, )?\d\d? [a-z]{3} \d{4} \d/i;

function offsetOfAbbreviation(scanner: Scanner, { abbreviation, zone }: Tail): number | undefined {
  if (!abbreviation || zone !== undefined) return undefined;
  const offset = MAIL_DATE.test(scanner.text) ? offsetInMail(abbreviation.name) : undefined;
  const problem = "a time zone abbreviation is ambiguous";
  return offset ?? scanner.fail(problem, "use an offset, such as -05:00", abbreviation.at);
}
