import { isObject, show, syntaxError, timeOf } from "@x/internal";
import { CannotCompareError, type Ord } from "@x/ord";
import { DAY, MAX_TIME, modulo } from "./civil.js";
import { writeOffset } from "./text/offset.js";
import { readInfinity, readText } from "./text/read.js";
import type { Written } from "./text/written.js";
import { timeOrder } from "./time-order.js";
import { zoneNamed, type Zone } from "./zone.js";

/**
 * A point in time: a `Date`, epoch milliseconds, ISO 8601 text, or a Temporal instant or zoned
 * date-time. Anything finer than a millisecond is dropped.
 */
export type DateLike = Date | number | string | { readonly epochMilliseconds: number };

/** A {@link DateLike}, or a date from Luxon, moment or Day.js. */
export type AnyInstant =
  | DateLike
  | {
      /** As Luxon has it. */
      toJSDate(): Date;
    }
  | {
      /** As moment and Day.js have it. */
      toDate(): Date;
    };

/** What a calendar takes: any instant, or a Temporal date or date-time that has no zone. */
export type AnyDate =
  AnyInstant | { readonly [Symbol.toStringTag]: "Temporal.PlainDate" | "Temporal.PlainDateTime" };

/** 1970-01-01T00:00Z. */
export const epoch: number = 0;

/** 0000-01-01T00:00Z, the start of the year 1 BC. */
export const yearZero: number = -62_167_219_200_000;

/** Comes before every date. As the start of a calendar's `interval`, it is no start at all. */
export const distantPast: number = -Infinity;

/** Comes after every date. As the end of a calendar's `interval`, it is no end at all. */
export const distantFuture: number = Infinity;

/** A value's epoch milliseconds, for an order: NaN for Invalid Date, and infinite for the two ends. */
export function timeToOrder(caller: string, value: unknown, zone?: Zone): number {
  const time = millisecondsOf(caller, value, zone);
  if (time !== undefined) return time;
  const problem =
    value == null
      ? `cannot order a missing value (${show(value)}); use nullsLast or nullsFirst`
      : notADate(value);
  throw new CannotCompareError(`${caller}: ${problem}`, value, value);
}

/** A value's epoch milliseconds, for arithmetic: always a time that a Date can hold. */
export function timeToUse(caller: string, value: unknown, zone?: Zone): number {
  const time = millisecondsOf(caller, value, zone);
  if (time === undefined) throw new TypeError(`${caller}: ${notADate(value)}`);
  if (Number.isFinite(time)) return time;
  throw new RangeError(
    `${caller}: not a real date (${time !== time && isObject(value) ? "Invalid Date" : show(value)}); check how it was made`,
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
    // Dates are the commonest, and are not made to wait while the other kinds are asked for.
    const ofDate = typeof value.getTime === "function" ? timeOf(value) : undefined;
    if (ofDate !== undefined) return ofDate;
    if (typeof value.epochMilliseconds === "number") value = value.epochMilliseconds;
    else if (zone && isPlainTemporal(value)) value = value.toJSON();
    else return timeOf(asDate(value));
  }
  const time = typeof value === "string" ? timeOfText(caller, value, zone) : value;
  if (typeof time !== "number") return undefined;
  if (Math.abs(time) <= MAX_TIME || !Number.isFinite(time)) return Math.floor(time);
  throw new RangeError(
    `${caller}: beyond the range of Date (${show(value)}); check that it is in milliseconds`,
  );
}

/** The Date that one of another library gives. */
function asDate(value: Record<string, unknown>): unknown {
  const convert = value.toJSDate ?? value.toDate;
  return typeof convert === "function" ? (convert as () => unknown).call(value) : value;
}

function timeOfText(caller: string, text: string, zone: Zone | undefined): number {
  const infinite = readInfinity(text);
  if (infinite !== undefined) return infinite;
  const written = readText(caller, text);
  return written.day * DAY + (written.clock ?? 0) - offsetOf(caller, text, written, zone);
}

/** The offset that a text gives, or else that of its own zone or the calendar's at that time. */
export function offsetOf(caller: string, text: string, written: Written, local?: Zone): number {
  if (written.offset !== undefined) return written.offset;
  const zone = written.zone === undefined ? local : zoneNamed(written.zone);
  if (!zone) {
    const problem = `no offset from UTC (${show(text)}); give a time with one, such as T00:00Z, or use calendar(timeZone)`;
    throw syntaxError(caller, problem, text, text.trimEnd().length);
  }
  const wall = written.day * DAY + (written.clock ?? 0);
  // No zone is known beyond the range of Date.
  return Math.abs(wall) > MAX_TIME + DAY ? 0 : wall - timeOfWall(caller, text, wall, zone);
}

function timeOfWall(caller: string, text: string, wall: number, zone: Zone): number {
  // A date means the start of that day, even where the clocks skip or repeat its midnight.
  if (modulo(wall, DAY) === 0) return zone.reaching(wall);
  const times = zone.timesOf(wall);
  if (times.length === 1) return times[0]!;
  const offsets = times.map((time) => writeOffset(wall - time)).join(" or ");
  const [verb, remedy] = offsets
    ? ["repeat", `add ${offsets}`]
    : ["skip", "correct it, or add an offset"];
  throw new RangeError(
    `${caller}: the clocks of ${zone.name} ${verb} this time (${show(text)}); ${remedy}`,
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
  timeToOrder("instant", value),
);
