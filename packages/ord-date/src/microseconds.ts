// What is finer than a Date can hold: text and Temporal values have it.
import { isObject, show } from "@x/internal";
import { isPlainTemporal, timeToOrder, timeToUse } from "./date-like.js";
import { readText } from "./text/read.js";
import type { Zone } from "./zone.js";

/** The nanoseconds by which a date is past its millisecond. */
export function nanosecondsPast(caller: string, date: unknown, zone: Zone): number {
  if (!Number.isFinite(timeToOrder(caller, date, zone))) return 0;
  const text = isPlainTemporal(date) ? date.toJSON() : date;
  if (typeof text === "string") return readText(caller, text).nanoseconds;
  const count = isObject(date) ? date.epochNanoseconds : undefined;
  return typeof count === "bigint" ? Number(((count % 1_000_000n) + 1_000_000n) % 1_000_000n) : 0;
}

/** Whole microseconds from `b` to `a`, rounded towards zero. */
export function microsecondsBetween(caller: string, a: unknown, b: unknown, zone: Zone): number {
  const [to, from] = [a, b].map(
    (date) =>
      BigInt(timeToUse(caller, date, zone)) * 1_000_000n +
      BigInt(nanosecondsPast(caller, date, zone)),
  );
  return checkCount(caller, Number((to! - from!) / 1000n));
}

/** Refuses a count that a number would round, which is some 285 years. */
export function checkCount(caller: string, microseconds: number): number {
  if (Math.abs(microseconds) <= Number.MAX_SAFE_INTEGER) return microseconds;
  const problem = `too many microseconds to count exactly (${show(microseconds)})`;
  throw new RangeError(`${caller}: ${problem}; use milliseconds`);
}
