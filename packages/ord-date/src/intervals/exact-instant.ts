// `exactInstant` and `timestampIntervals`: instants with nanosecond precision.

import { CANONICAL } from "@x/internal/domains";
import { hashNumber, mix } from "@x/internal/hash";
import { createKey, orderWithPlan, type Compare } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { intervals, type Intervals } from "@x/interval";
import { number, type Ord } from "@x/ord";
import { shiftByText } from "../durations/shift.js";
import { DAY, modulo, quotient } from "../time/civil.js";
import {
  epochNanosecondsOf,
  offsetOf,
  orderableTime,
  type AnyInstant,
} from "../orders/date-like.js";
import { withIsoIntervals } from "./iso-interval.js";
import { clockOf, withZoneOf } from "./iso-zones.js";
import { readInfinity } from "../text/fields.js";
import { readText } from "../text/read.js";
import { writeExactly } from "../text/write.js";

/** An instant as two numbers, because one double cannot hold it. The day may be NaN or infinite. */
type Exact = readonly [day: number, nanoseconds: number];

const NANOSECONDS_PER_DAY = 86_400_000_000_000n;

function exactOf(caller: string, value: unknown): Exact {
  if (typeof value === "string" && readInfinity(value) === undefined) {
    const parsed = readText(caller, value);
    const clock = (parsed.clock ?? 0) - offsetOf(caller, value, parsed);
    return [parsed.day + quotient(clock, DAY), modulo(clock, DAY) * 1e6 + parsed.nanoseconds];
  }
  const nanoseconds = epochNanosecondsOf(value);
  if (nanoseconds !== undefined) return split(nanoseconds);
  const time = orderableTime(caller, value);
  return Number.isFinite(time) ? [quotient(time, DAY), modulo(time, DAY) * 1e6] : [time, 0];
}

function split(nanoseconds: bigint): Exact {
  const rest = ((nanoseconds % NANOSECONDS_PER_DAY) + NANOSECONDS_PER_DAY) % NANOSECONDS_PER_DAY;
  return [Number((nanoseconds - rest) / NANOSECONDS_PER_DAY), Number(rest)];
}

/** Up to this magnitude, a double can represent half a millisecond. */
const MAX_EXACT = 2 ** 51;

function exactOrder<A>(): Ord<A> {
  const read = (value: unknown): Exact => exactOf("exactInstant", value);
  const compare: Compare<A> = (a, b) => {
    const [left, right] = [read(a), read(b)];
    return number.compare(left[0], right[0]) || number.compare(left[1], right[1]);
  };
  const key = createKey(compare, {
    name: "exactInstant",
    // The millisecond, plus a half if there are finer digits.
    toNumber(value) {
      const [day, nanoseconds] = read(value);
      return day * DAY + (Math.floor(nanoseconds / 1e6) + (nanoseconds % 1e6 === 0 ? 0 : 0.5));
    },
    isExact: (time) => Number.isInteger(time) && Math.abs(time) < MAX_EXACT,
    isInvalid: (value) => isObject(value) && Number.isNaN(read(value)[0]),
    toNanoseconds(value) {
      const [day, nanoseconds] = read(value);
      return Number.isFinite(day) ? BigInt(day) * NANOSECONDS_PER_DAY + BigInt(nanoseconds) : day;
    },
    fromNanoseconds: (count) => (typeof count === "number" ? count : writeExactly(...split(count))),
  });
  const hash = (value: A): number =>
    read(value).reduce((sum, field) => mix(sum, hashNumber(field)), 1);
  return orderWithPlan(compare, [key], hash);
}

/**
 * The same as {@link instant}, but to the nanosecond, for timestamps that are stored as text or as
 * Temporal values. A `Date` has only milliseconds.
 *
 * @example
 * ```ts
 * const [a, b] = ["2025-01-01 09:00:00.123100+00", "2025-01-01 09:00:00.123200+00"];
 * [instant.compare(a, b), exactInstant.compare(a, b)]; // => [0, -1]
 * ```
 */
export const exactInstant: Ord<AnyInstant> = /* @__PURE__ */ exactOrder();

const normalise = (text: string): string => writeExactly(...exactOf("timestampIntervals", text));

/**
 * Intervals of ISO text, which represent PostgreSQL's `tstzrange` without loss: microseconds are
 * kept, and `infinity` is a value rather than unbounded. They are formatted in UTC.
 *
 * @example
 * ```ts
 * timestampIntervals.parse('["2025-01-01 09:00:00.123456+01",infinity)').toString();
 * // => "[2025-01-01T08:00:00.123456Z,infinity)"
 * ```
 */
export const timestampIntervals: Intervals<string> = /* @__PURE__ */ createTimestampIntervals();

function createTimestampIntervals(): Intervals<string> {
  const options = { parse: normalise, format: normalise, [CANONICAL]: normalise };
  return withIsoIntervals(intervals<string>(exactInstant, options), {
    read: (text, start) => normalise(withZoneOf(start, text)),
    shift: shiftExactly,
  });
}

/** Shifts the whole milliseconds as a calendar does, and adds the finer digits separately. */
function shiftExactly(text: string, duration: string, sign: 1 | -1): string {
  const [day, nanoseconds] = exactOf("parse", text);
  const time = shiftByText(
    clockOf(text),
    day * DAY + Math.floor(nanoseconds / 1e6),
    duration,
    sign,
  );
  const [, minus, digits = ""] = /(-?)\d+[.,]\d{3}(\d{1,6})\d*S/i.exec(duration) ?? [];
  const direction = Boolean(minus) !== duration.startsWith("-") ? -sign : sign;
  const finer = (nanoseconds % 1e6) + direction * Number(digits.padEnd(6, "0"));
  return writeExactly(...split(BigInt(time) * 1_000_000n + BigInt(finer)));
}
