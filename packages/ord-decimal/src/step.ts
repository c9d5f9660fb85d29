// An exact step over intervals of Decimals.

import { show } from "@x/internal/errors";
import type { Decimal } from "decimal.js";
import { isDecimal } from "./digits.js";
import { Exact } from "./exact.js";
import { fromDecimalLike } from "./numeric.js";

/**
 * A step for `@x/interval` that returns `start + k * size` exactly, whatever precision is set.
 *
 * Each value has the constructor of `start`. Throws a `RangeError` for a size of zero, NaN or
 * infinity, and for a value that would have more than 100,000 digits.
 *
 * @example
 * ```ts
 * import { Decimal } from "decimal.js";
 *
 * stepBy("0.1")(new Decimal(0), 3).toString(); // => "0.3"
 * ```
 */
export function stepBy(
  size: Decimal | number | bigint | string,
): (start: Decimal, k: number) => Decimal {
  const parsed = fromDecimalLike(size);
  if (!parsed?.isFinite() || parsed.isZero()) {
    throw new RangeError(`stepBy: size must be a finite number other than 0 (${show(size)})`);
  }
  const exact = new Exact(parsed);
  return (start, k) => {
    if (!isDecimal(start)) {
      throw new TypeError(
        `stepBy: expected to start from a Decimal (${show(start)}); for numbers, use stepBy from @x/interval`,
      );
    }
    const distance = exact.times(k);
    if (digitsOfSum(start, distance) > MAX_DIGITS) {
      const problem = `an exact step needs more than 100,000 digits (${show(start)}, ${show(size)})`;
      throw new RangeError(
        `stepBy: ${problem}; round the start, or use a step of a similar magnitude`,
      );
    }
    return new (start.constructor as Decimal.Constructor)(distance.plus(start));
  };
}

/** `1e-900000000 + 1` is short to write, but its digits would exhaust memory. */
const MAX_DIGITS = 100_000;

function digitsOfSum(a: Decimal, b: Decimal): number {
  const terms = [a, b].filter((term) => term.isFinite() && !term.isZero());
  const highest = Math.max(...terms.map((term) => term.e));
  return highest - Math.min(...terms.map((term) => term.e - term.sd()));
}
