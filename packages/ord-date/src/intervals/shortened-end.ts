// Completes the shortened end of an ISO 8601 interval, as in `2025-11-01T09:00/17:00`. The end has the
// same last component as the start, and takes the leading components that it omits from there.

import { readFields } from "../text/fields.js";
import { Scanner } from "../text/scanner.js";

/** A calendar, ordinal or week date, and the digits of any time. */
const START =
  /^(?<year>[+-]\d{6}|\d{4})(?<middle>-?(?:\d{3}(?!\d)|W?\d\d))(?<last>-?\d\d?)?(?:[T ](?<time>\d\d?(?::?\d\d){0,2}))?(?!\d)/i;

/** A time, and what follows it: a fraction, an offset or a zone. */
const TIME = /^(?<mark>T?)(?<time>\d\d?(?::\d\d){1,2}|(?:\d\d){1,3})(?<rest>(?![\d:T]).*)$/i;

/** The end of a date, and what follows it. */
const DATE = /^(?<date>W?\d+(?:-\d\d?)?)(?<rest>[T [].*|Z?)$/i;

const digitsOf = (time: string): string => time.replace(/^\d:/, "0$&").replaceAll(":", "");
const shapeOf = (date: string): string => date.replace(/\d/g, "0").toUpperCase();

/** Returns `end` unchanged if it is complete, or is not a date. */
export function completeEnd(start: string, end: string): string {
  const { year, middle = "", last = "", time } = START.exec(start)?.groups ?? {};
  if (year === undefined) return end;
  const date = year + middle + last;
  const completed =
    withDateOf(date, [middle + last, last], time, end) ?? withTimeOf(date, time, end);
  // In `20250215/2026`, the end is not a month and a day, so it is a year.
  return completed !== undefined && (isValid(completed) || !isValid(end)) ? completed : end;
}

/** `endings` are what may be left of the start's date once its leading components are omitted. */
function withDateOf(
  date: string,
  endings: string[],
  time: string | undefined,
  end: string,
): string | undefined {
  const { date: given, rest = "" } = DATE.exec(end)?.groups ?? {};
  // After a start with a time, bare digits are the end of that time.
  if (
    given === undefined ||
    (time !== undefined && /^\d+$/.test(given) && !/^[T ]\d/i.test(rest))
  ) {
    return undefined;
  }
  const shapes = endings
    .flatMap((ending) => [ending.replace(/^-/, ""), ending.replace(/^-?W/i, "")])
    .map(shapeOf);
  return shapes.includes(shapeOf(given)) ? date.slice(0, -given.length) + given + rest : undefined;
}

function withTimeOf(date: string, startTime: string | undefined, end: string): string | undefined {
  const { mark, time, rest } = TIME.exec(end)?.groups ?? {};
  if (time === undefined) return undefined;
  const isExtended = time.includes(":");
  if (mark) return `${date}${end}`;
  // The two notations cannot be mixed, so after an extended start, four digits are a year.
  if (
    !isExtended &&
    (startTime === undefined || (time.length > 2 && date.slice(1).includes("-")))
  ) {
    return undefined;
  }
  const digits = digitsOf(startTime ?? "").slice(0, -digitsOf(time).length) + digitsOf(time);
  return `${date}T${digits.replace(/\d\d(?=\d)/g, "$&:")}${rest}`;
}

function isValid(text: string): boolean {
  try {
    readFields(new Scanner("parse", text.replace(/T24/i, "T00")));
    return true;
  } catch {
    return false;
  }
}
