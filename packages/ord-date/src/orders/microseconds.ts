// Sub-millisecond precision, which text and Temporal values have and a Date does not.
import { show } from "@x/internal/errors";
import { epochNanosecondsOf, isPlainTemporal, orderableTime, finiteTime } from "./date-like.js";
import { readText } from "../text/read.js";
import type { Zone } from "../time/zone.js";

/** Returns the nanoseconds within a date's millisecond. */
export function nanosecondsPast(caller: string, date: unknown, zone: Zone): number {
  if (!Number.isFinite(orderableTime(caller, date, zone))) return 0;
  const text = isPlainTemporal(date) ? date.toJSON() : date;
  if (typeof text === "string") return readText(caller, text).nanoseconds;
  const count = epochNanosecondsOf(date);
  return typeof count === "bigint" ? Number(((count % 1_000_000n) + 1_000_000n) % 1_000_000n) : 0;
}

/** Returns the whole microseconds from `b` to `a`, rounded towards zero. */
export function microsecondsBetween(caller: string, a: unknown, b: unknown, zone: Zone): number {
  const [to, from] = [a, b].map(
    (date) =>
      BigInt(finiteTime(caller, date, zone)) * 1_000_000n +
      BigInt(nanosecondsPast(caller, date, zone)),
  );
  return checkCount(caller, Number((to! - from!) / 1000n));
}

/** Throws for a count that is not a safe integer, which is about 285 years. */
export function checkCount(caller: string, microseconds: number): number {
  if (Math.abs(microseconds) <= Number.MAX_SAFE_INTEGER) return microseconds;
  const problem = `too many microseconds to count exactly (${show(microseconds)})`;
  throw new RangeError(`${caller}: ${problem}; use milliseconds`);
}
