// The built-in domains of numbers, integers and bigints.

import { show } from "@x/internal/errors";
import { bigint, number } from "@x/ord";
import { intervals, type Intervals } from "./intervals.js";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** Parses a finite number. `Number` alone would read blank text as 0, and `1e999` as infinity. */
function parseFinite(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const value = Number(text);
  if (Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(text))) return value;
  throw new RangeError(`beyond the range of a number (${show(text)}); use intervals of Decimals`);
}

function parseNumber(padded: string): number | undefined {
  const text = padded.trim();
  if (INFINITY.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^nan$/i.test(text) ? NaN : parseFinite(text);
}

/**
 * Intervals of numbers, like PostgreSQL's `numrange`. NaN is in none; the infinities are values.
 *
 * @example
 * ```ts
 * numberIntervals.of(1, 2, "[]").union(numberIntervals.of(3, 4, "[]")).length; // => 2
 * ```
 */
export const numberIntervals: Intervals<number> = /* @__PURE__ */ intervals(number, {
  parse: parseNumber,
});

/**
 * Intervals of safe integers, like `int4range`: discrete, and normalised to `[lower,upper)`.
 *
 * @example
 * ```ts
 * integerIntervals.of(1, 2, "[]").union(integerIntervals.of(3, 4, "[]")).map(String); // => ["[1,5)"]
 * ```
 */
export const integerIntervals: Intervals<number> = /* @__PURE__ */ intervals(number, {
  next: (value) => value + 1,
  previous: (value) => value - 1,
  accepts: (value) => Number.isSafeInteger(value),
  parse: (text) => parseFinite(text.trim()),
});

/**
 * Intervals of bigints, like `int8range` but of any size: discrete, and normalised to
 * `[lower,upper)`.
 */
export const bigintIntervals: Intervals<bigint> = /* @__PURE__ */ intervals(bigint, {
  next: (value) => value + 1n,
  previous: (value) => value - 1n,
  parse: (text) => (INTEGER.test(text.trim()) ? BigInt(text) : undefined),
});
