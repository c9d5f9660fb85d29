import { show } from "@x/internal";
import type { Decimal } from "decimal.js";
import { isDecimal } from "./digits.js";
import { Exact } from "./exact.js";
import { fromDecimalLike } from "./numeric.js";

/**
 * A step for `@x/interval` that gives `start + k * size` exactly, whatever precision is set.
 *
 * Each value has the constructor of `start`. A size of zero, NaN or infinity is a `RangeError`.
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
  const given = fromDecimalLike(size);
  if (!given?.isFinite() || given.isZero()) {
    throw new RangeError(`stepBy: size must be a finite number other than 0 (${show(size)})`);
  }
  const exact = new Exact(given);
  return (start, k) => {
    if (!isDecimal(start)) {
      throw new TypeError(`stepBy: expected to start from a Decimal (${show(start)})`);
    }
    return new (start.constructor as Decimal.Constructor)(exact.times(k).plus(start));
  };
}
