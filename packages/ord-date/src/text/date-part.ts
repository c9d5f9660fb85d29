// Parses the date at the start of a text, in any unambiguous format.
import { daysInMonth } from "@x/internal/gregorian";
import { dayNumber, modulo } from "../time/civil.js";
import {
  ISO_FORMAT_HINT,
  pattern,
  SPACES,
  type Scanner,
  type Field,
  type Match,
} from "./scanner.js";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");

/** Matches an English name in full, or its first three letters. */
const anyOf = (names: string[]): string =>
  names.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|");
const indexOfName = (names: string[], name: string): number =>
  names.findIndex((full) => full.startsWith(name.toLowerCase()));

const WEEKDAY = pattern(String.raw`(?<weekday>${anyOf(WEEKDAYS)})\b\.?,?\s*`);
const NAME = String.raw`(?<name>sept|${anyOf(MONTHS)})(?![a-z])\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>[+-]\d{6}|\d{4,7})`;
const COMPACT_YEAR = String.raw`(?<year>[+-]\d{6}|\d{4})`;

/** The formats that a time may follow. */
const WHOLE_DATES = [
  String.raw`${YEAR}(?<mark>[-/.:])(?<month>\d\d?)\k<mark>(?<day>\d\d?)(?!\d)`,
  String.raw`${YEAR}年(?<month>\d\d?)月(?<day>\d\d?)日`,
  // In the fourteen digits of LDAP and ASN.1, the time follows with no separator.
  String.raw`${COMPACT_YEAR}(?<month>\d\d)(?<day>\d\d)(?=(?:\d{6})?(?!\d))`,
  String.raw`${COMPACT_YEAR}-?W(?<week>\d\d)-?(?<weekday>\d)(?!\d)`,
  String.raw`${COMPACT_YEAR}-?(?<ordinal>\d{3})(?!\d)`,
  String.raw`${DAY}(?:[-/]|\s+)${NAME}(?:[-/]|,?\s+)(?<year>\d{4})(?!\d)`,
  String.raw`(?<year>\d{4})[-/ ]${NAME}[-/ ]${DAY}(?!\d)`,
  // In the output of C, Java and git, the year comes after the time.
  String.raw`${NAME}\s+${DAY}(?![\d:])(?:,?\s+(?<year>\d{4})(?!\d))?`,
].map(pattern);

/** ISO 8601's year, month and week, each of which means its first day. */
const PERIOD = pattern(String.raw`${COMPACT_YEAR}(?:-(?<month>\d\d)|-?W(?<week>\d\d))?(?=\s*$)`);

const REJECTED_FORMATS: readonly (readonly [form: RegExp, problem: string, fix: string])[] = [
  [/\d\d?[./-]\d\d?[./-]\d\d/dy, "the order of day and month is ambiguous", ISO_FORMAT_HINT],
  [
    pattern(String.raw`\d\d?[-/ ]${NAME}[-/ ]\d\d(?!\d)`),
    "a year of two digits is ambiguous",
    "write all four digits",
  ],
  [
    /-?\d{9,}(?:\.\d+)?\s*$/dy,
    "a timestamp in text could be seconds or milliseconds",
    "pass milliseconds as a number",
  ],
  [/T?\d\d?:\d\d/dy, "a time of day has no date", `${ISO_FORMAT_HINT}, or use timeOfDay`],
];

/** A partly parsed date. Its year and era may come later in the text. */
export interface DatePart {
  readonly match: Match;
  readonly weekday: string | undefined;
}

export function readDatePart(scanner: Scanner): DatePart {
  scanner.take(SPACES);
  const weekday = scanner.take(WEEKDAY)?.groups.weekday;
  for (const form of [...WHOLE_DATES, PERIOD]) {
    const match = scanner.take(form);
    if (match) return { match, weekday };
  }
  const { at } = scanner;
  for (const [form, problem, fix] of REJECTED_FORMATS) {
    if (scanner.take(form)) scanner.fail(problem, fix, at);
  }
  return scanner.fail("not an ISO 8601 date", ISO_FORMAT_HINT);
}

/** Returns the day number of a date, in `year`. */
export function dayOfPart(scanner: Scanner, { match, weekday }: DatePart, year: number): number {
  const day = dayIn(scanner, match, year);
  if (weekday !== undefined && indexOfName(WEEKDAYS, weekday) !== weekdayOf(day) - 1) {
    scanner.fail("that date is not on that day of the week", "correct one of them", 0);
  }
  return day;
}

const FIRST: Field = { value: 1, at: 0 };

/** Returns 1 for Monday. Day 0 was a Thursday. */
const weekdayOf = (day: number): number => modulo(day + 3, 7) + 1;

/** ISO week 1 is the week that contains January 4. */
function firstMondayOf(year: number): number {
  const fourth = dayNumber(year, 1, 4);
  return fourth - weekdayOf(fourth) + 1;
}

function dayIn(scanner: Scanner, { field, groups }: Match, year: number): number {
  const [week, ordinal] = [field("week"), field("ordinal")];
  if (week) {
    const weeks = (firstMondayOf(year + 1) - firstMondayOf(year)) / 7;
    const weekday = scanner.within("day", field("weekday") ?? FIRST, 1, 7);
    return firstMondayOf(year) + 7 * (scanner.within("week", week, 1, weeks) - 1) + weekday - 1;
  }
  if (ordinal) {
    const first = dayNumber(year, 1, 1);
    return first + scanner.within("day", ordinal, 1, dayNumber(year + 1, 1, 1) - first) - 1;
  }
  const month = groups.name
    ? indexOfName(MONTHS, groups.name) + 1
    : scanner.within("month", field("month") ?? FIRST, 1, 12);
  return dayNumber(
    year,
    month,
    scanner.within("day", field("day") ?? FIRST, 1, daysInMonth(year, month)),
  );
}
