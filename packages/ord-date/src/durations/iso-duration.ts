// Parses and formats ISO 8601 durations.

import { show, syntaxError } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { checkDuration, durationOf, isDuration, type Duration } from "./duration.js";

// A field may have its own sign, as date-fns and PostgreSQL write it.
const field = (name: keyof Duration, letter: string): string =>
  String.raw`(?:(?<${name}>[+-]?\d{1,15}(?:[.,]\d+)?)${letter})?`;

/** Matches the longest valid prefix, so that an error can point just past it. */
function pattern(): RegExp {
  const date =
    field("years", "Y") + field("months", "M") + field("weeks", "W") + field("days", "D");
  const time = field("hours", "H") + field("minutes", "M") + field("seconds", "S");
  return new RegExp(String.raw`^\s*(?<sign>[+-])?P${date}(?:T(?=[\d+-])${time})?\s*`, "i");
}

const ISO_DURATION = /* @__PURE__ */ pattern();

/**
 * Parses an ISO 8601 duration. A fraction of a second becomes milliseconds, and finer digits are
 * dropped. To format one, use {@link formatIsoDuration}.
 *
 * @example
 * ```ts
 * parseDuration("P1M2DT3.5S"); // => { months: 1, days: 2, seconds: 3, milliseconds: 500 }
 * ```
 */
export function parseDuration(text: string): Duration {
  if (typeof text !== "string") {
    throw new TypeError(
      `parseDuration: expected a string (${show(text)}); pass one such as "P1DT12H"`,
    );
  }
  return readDuration(text, MILLISECOND_DIGITS);
}

const MILLISECOND_DIGITS = 3;
const NANOSECOND_DIGITS = 9;

/** Keeps this many `digits` of a fraction of a second. */
function readDuration(text: string, digits: number): Duration {
  const match = ISO_DURATION.exec(text);
  if (match?.[0].length !== text.length || !/\d/.test(text)) {
    const problem = `not an ISO 8601 duration (${show(text)}); write it as P1DT12H or PT90M`;
    throw syntaxError("parseDuration", problem, text, match?.[0].length ?? 0);
  }
  const { sign, ...fields } = match.groups!;
  const [seconds = "0", fraction = ""] = fields.seconds?.split(/[.,]/) ?? [];
  const milliseconds = `${seconds.startsWith("-") ? "-" : ""}0.${fraction.slice(0, digits)}0e3`;
  const amounts: Record<string, string | undefined> = { ...fields, seconds, milliseconds };
  return durationOf(
    (name) => (sign === "-" ? -1 : 1) * Number(amounts[name]?.replace(",", ".") ?? 0),
  );
}

/** The methods by which Temporal, Luxon, moment and node-postgres produce ISO 8601. */
const WRITERS = ["toISO", "toJSON"];

/** Converts another library's duration to a plain one. Any other value is returned unchanged. */
export function plainDuration<T>(value: T, digits: number = MILLISECOND_DIGITS): T | Duration {
  if (!isObject(value) || isDuration(value)) return value;
  const write = WRITERS.map((name) => value[name]).find((method) => typeof method === "function");
  const text = (write as (() => unknown) | undefined)?.call(value);
  return typeof text === "string" && /^-?P/.test(text) ? readDuration(text, digits) : value;
}

/** The same, but keeps finer digits as a fraction of a millisecond. */
export function exactDuration<T>(value: T): T | Duration {
  return plainDuration(value, NANOSECOND_DIGITS);
}

/** `parseDuration` accepts only as many digits as a double holds exactly. */
const MAX_AMOUNT = 1e15;

/**
 * Formats an ISO 8601 duration that {@link parseDuration} accepts. Weeks stay weeks, and
 * milliseconds become a fraction of a second.
 *
 * @example
 * ```ts
 * formatIsoDuration({ weeks: 2 }); // => "P2W"
 * formatIsoDuration({ seconds: -3, milliseconds: -500 }); // => "-PT3.5S"
 * ```
 */
export function formatIsoDuration(duration: Duration): string {
  const plain = plainDuration(duration);
  checkDuration("formatIsoDuration", plain);
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0 } = plain;
  const seconds = ((plain.seconds ?? 0) * 1000 + (plain.milliseconds ?? 0)) / 1000;
  const amounts = [years, months, weeks, days, hours, minutes, seconds];
  if (amounts.some((amount) => Math.abs(amount) >= MAX_AMOUNT)) {
    const problem = `a field has more than 15 digits (${JSON.stringify(plain)})`;
    throw new RangeError(`formatIsoDuration: ${problem}; use a larger unit`);
  }
  // Fields with mixed signs each keep their own, as PostgreSQL writes them.
  const sign = amounts.every((amount) => amount <= 0) ? -1 : 1;
  const numberFormat = { useGrouping: false, maximumSignificantDigits: 17 };
  const fields = amounts.map((amount, i) =>
    amount === 0 ? "" : (sign * amount).toLocaleString("en-US", numberFormat) + "YMWDHMS"[i]!,
  );
  const [date, time] = [fields.slice(0, 4).join(""), fields.slice(4).join("")];
  return date || time ? `${sign < 0 ? "-" : ""}P${date}${time && `T${time}`}` : "PT0S";
}
