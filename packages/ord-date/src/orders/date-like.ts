// Converts any supported kind of date to epoch milliseconds, and defines the `instant` order.

import { show, syntaxError } from "@x/internal/errors";
import { isObject, timeOf } from "@x/internal/values";
import { CannotCompareError, type Ord } from "@x/ord";
import { DAY, MAX_TIME, modulo } from "../time/civil.js";
import { writeOffset } from "../time/offset.js";
import { readInfinity } from "../text/fields.js";
import { readText } from "../text/read.js";
import type { ParsedDate } from "../text/parsed-date.js";
import { timeOrder } from "./time-order.js";
import { zoneNamed, type Zone } from "../time/zone.js";

/**
 * A point in time: a `Date`, epoch milliseconds, ISO 8601 text, or a Temporal instant or zoned
 * date-time. Anything finer than a millisecond is dropped.
 */
export type DateLike = Date | number | string | { readonly epochMilliseconds: number };

/** A {@link DateLike}, or a date from Luxon, moment or Day.js. */
export type AnyInstant =
  | DateLike
  | {
      /** Luxon's conversion. */
      toJSDate(): Date;
    }
  | {
      /** The conversion of moment, Day.js and Firestore. */
      toDate(): Date;
    };

/** What a calendar accepts: any instant, or a Temporal date or date-time that has no zone. */
export type AnyDate =
  AnyInstant | { readonly [Symbol.toStringTag]: "Temporal.PlainDate" | "Temporal.PlainDateTime" };

/** 1970-01-01T00:00Z. */
export const epoch: number = 0;

/** 0000-01-01T00:00Z, the start of the year 1 BC. */
export const yearZero: number = -62_167_219_200_000;

/** Comes before every date. As the start of a calendar's `interval`, it means unbounded. */
export const distantPast: number = -Infinity;

/** Comes after every date. As the end of a calendar's `interval`, it means unbounded. */
export const distantFuture: number = Infinity;

/** Returns epoch milliseconds for ordering, which may be NaN for Invalid Date, or infinite. */
export function orderableTime(caller: string, value: unknown, zone?: Zone): number {
  const time = millisecondsOf(caller, value, zone);
  if (time !== undefined) return time;
  const problem =
    value == null
      ? `cannot order a missing value (${show(value)}); use nullsLast or nullsFirst`
      : notADate(value);
  throw new CannotCompareError(`${caller}: ${problem}`, value, value);
}

/** Returns epoch milliseconds for arithmetic, which are always within the range of Date. */
export function finiteTime(caller: string, value: unknown, zone?: Zone): number {
  const time = millisecondsOf(caller, value, zone);
  if (time === undefined) throw new TypeError(`${caller}: ${notADate(value)}`);
  if (Number.isFinite(time)) return time;
  throw new RangeError(
    `${caller}: not a valid date (${time !== time && isObject(value) ? "Invalid Date" : show(value)}); pass a valid, finite date`,
  );
}

export function isPlainTemporal(value: unknown): value is { toJSON(): string } {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return tag === "Temporal.PlainDate" || tag === "Temporal.PlainDateTime";
}

function notADate(value: unknown): string {
  if (isPlainTemporal(value)) {
    return `this date has no zone (${show(value)}); use calendar(timeZone)`;
  }
  return `expected a date (${show(value)}); pass a Date, epoch milliseconds, ISO text or a Temporal instant`;
}

function millisecondsOf(
  caller: string,
  value: unknown,
  zone: Zone | undefined,
): number | undefined {
  if (isObject(value)) {
    // Dates are the most common, so they are tested first.
    const ofDate = typeof value.getTime === "function" ? timeOf(value) : undefined;
    if (ofDate !== undefined) return ofDate;
    if (typeof value.epochMilliseconds === "number") value = value.epochMilliseconds;
    else if (zone && isPlainTemporal(value)) value = value.toJSON();
    else if (isTimestamp(value)) {
      value = Number(value.seconds) * 1000 + Math.floor(nanosOf(value) / 1e6);
    } else return timeOf(asDate(value));
  }
  const time = typeof value === "string" ? timeOfText(caller, value, zone) : value;
  if (typeof time !== "number") return undefined;
  if (Math.abs(time) <= MAX_TIME || !Number.isFinite(time)) return Math.floor(time);
  throw new RangeError(
    `${caller}: beyond the range of Date (${show(value)}); check that it is in milliseconds`,
  );
}

/** Detects a timestamp of Firestore or of Protocol Buffers, whose `toDate` loses its nanoseconds. */
function isTimestamp(value: Record<string, unknown>): boolean {
  const hasSeconds = Number.isInteger(value.seconds) || typeof value.seconds === "bigint";
  return hasSeconds && Number.isInteger(nanosOf(value)) && typeof value.toDate === "function";
}

const nanosOf = (timestamp: Record<string, unknown>): number =>
  (timestamp.nanoseconds ?? timestamp.nanos) as number;

/** Returns the nanoseconds since 1970 of an object that has them. */
export function epochNanosecondsOf(value: unknown): bigint | undefined {
  if (!isObject(value)) return undefined;
  if (typeof value.epochNanoseconds === "bigint") return value.epochNanoseconds;
  if (!isTimestamp(value)) return undefined;
  return BigInt(value.seconds as number) * 1_000_000_000n + BigInt(nanosOf(value));
}

/** Converts another library's date to a Date. */
function asDate(value: Record<string, unknown>): unknown {
  const convert = value.toJSDate ?? value.toDate;
  return typeof convert === "function" ? (convert as () => unknown).call(value) : value;
}

function timeOfText(caller: string, text: string, zone: Zone | undefined): number {
  const infinite = readInfinity(text);
  if (infinite !== undefined) return infinite;
  const parsed = readText(caller, text);
  return parsed.day * DAY + (parsed.clock ?? 0) - offsetOf(caller, text, parsed, zone);
}

/**
 * Returns the offset in the text, or else that of its named zone or the calendar's at that time.
 */
export function offsetOf(caller: string, text: string, parsed: ParsedDate, local?: Zone): number {
  if (parsed.offset !== undefined) return parsed.offset;
  const zone = parsed.zone === undefined ? local : zoneNamed(parsed.zone);
  if (!zone) {
    const problem = `no offset from UTC (${show(text)}); add a time with an offset, such as T00:00Z, or use calendar(timeZone)`;
    throw syntaxError(caller, problem, text, text.trimEnd().length);
  }
  const wall = parsed.day * DAY + (parsed.clock ?? 0);
  // Zones have no data beyond the range of Date.
  return Math.abs(wall) > MAX_TIME + DAY ? 0 : wall - timeOfWall(caller, text, wall, zone);
}

function timeOfWall(caller: string, text: string, wall: number, zone: Zone): number {
  // A date alone means the start of that day, even if a transition skips or repeats its midnight.
  if (modulo(wall, DAY) === 0) return zone.firstAtOrAfter(wall);
  const times = zone.timesOf(wall);
  if (times.length === 1) return times[0]!;
  const offsets = times.map((time) => writeOffset(wall - time)).join(" or ");
  const [verb, fix] = offsets
    ? ["repeats", `add ${offsets}`]
    : ["skips", "correct it, or add an offset"];
  throw new RangeError(
    `${caller}: a DST or other offset change in ${zone.name} ${verb} this time (${show(text)}); ${fix}`,
  );
}

/**
 * Dates of any kind, by their instant, to the millisecond. Text needs an offset or a zone, unless
 * it is `"infinity"` or `"-infinity"`. Invalid Date comes last.
 *
 * @example
 * ```ts
 * instant.equals("2025-01-01 01:00+01", new Date("2025-01-01T00:00Z")); // => true
 * instant.compare(distantPast, yearZero); // => -1
 * ```
 */
export const instant: Ord<AnyInstant> = /* @__PURE__ */ timeOrder("instant", (value) =>
  orderableTime("instant", value),
);
