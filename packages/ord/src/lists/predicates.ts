// Comparison operators under an order: `lt`, `lte`, `gt`, `gte`, `between` and `clamp`.

import { checkBounds } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Compare } from "@x/internal/plan";
import { compareOf, type OrdLike } from "../ord.js";

/**
 * Which ends of a range are included: a square bracket is inclusive, and a round one is exclusive.
 */
export type Bounds = "[]" | "[)" | "(]" | "()";

/**
 * Returns whether `a` comes before `b`.
 *
 * @example
 * ```ts
 * lt("v9", "v10", natural); // => true
 * ```
 */
export function lt<A>(a: A, b: A, ord: OrdLike<A>): boolean {
  return compareOf("lt", ord)(a, b) < 0;
}

/** Returns whether `a` comes before `b` or ties with it. */
export function lte<A>(a: A, b: A, ord: OrdLike<A>): boolean {
  return compareOf("lte", ord)(a, b) <= 0;
}

/** Returns whether `a` comes after `b`. */
export function gt<A>(a: A, b: A, ord: OrdLike<A>): boolean {
  return compareOf("gt", ord)(a, b) > 0;
}

/** Returns whether `a` comes after `b` or ties with it. */
export function gte<A>(a: A, b: A, ord: OrdLike<A>): boolean {
  return compareOf("gte", ord)(a, b) >= 0;
}

/**
 * Returns whether `value` is between `low` and `high`. Throws a `RangeError` if `low` is above
 * `high`.
 *
 * @example
 * ```ts
 * between(5, 1, 5, number); // => true
 * between(5, 1, 5, number, "[)"); // => false
 * ```
 */
export function between<A>(
  value: A,
  low: A,
  high: A,
  ord: OrdLike<A>,
  bounds: Bounds = "[]",
): boolean {
  checkBounds("between", bounds);
  const compare = compareWithin("between", low, high, ord);
  const fromLow = compare(value, low);
  const fromHigh = compare(value, high);
  return (
    (bounds[0] === "[" ? fromLow >= 0 : fromLow > 0) &&
    (bounds[1] === "]" ? fromHigh <= 0 : fromHigh < 0)
  );
}

/**
 * Returns `value`, or the bound that it exceeds. Throws a `RangeError` if `low` is above `high`.
 *
 * @example
 * ```ts
 * clamp(12, 1, 10, number); // => 10
 * clamp(5, 10, 1, number); // throws RangeError: clamp: low is above high (10, 1)
 * ```
 */
export function clamp<A>(value: A, low: A, high: A, ord: OrdLike<A>): A {
  const compare = compareWithin("clamp", low, high, ord);
  return compare(value, low) < 0 ? low : compare(value, high) > 0 ? high : value;
}

function compareWithin<A>(caller: string, low: A, high: A, ord: OrdLike<A>): Compare<A> {
  const compare = compareOf(caller, ord);
  if (compare(low, high) <= 0) return compare;
  throw new RangeError(`${caller}: low is above high (${show(low)}, ${show(high)}); swap them`);
}
