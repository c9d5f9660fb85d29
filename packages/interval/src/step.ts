// The `Step` type, and `stepBy` for numbers and bigints.

import { show } from "@x/internal/errors";

/**
 * Returns the `k`-th value from `start`, which is itself the 0th. Each value is computed directly
 * from `start`, so rounding errors do not accumulate. Values must move in one direction as `k`
 * grows.
 */
export type Step<A> = (start: A, k: number) => A;

/**
 * The step `start + k * size`. A negative size descends. Throws a `RangeError` for 0, NaN or
 * infinity.
 *
 * Floating-point rounding applies: the third step of 0.1 is not exactly 0.3. For exact fractions,
 * use `stepBy` from `@x/ord-decimal`.
 *
 * @example
 * ```ts
 * [...bigintIntervals.of(0n, 5n).steps(stepBy(2n))]; // => [0n, 2n, 4n]
 * ```
 */
export function stepBy(size: number): Step<number>;
export function stepBy(size: bigint): Step<bigint>;
export function stepBy(size: number | bigint): Step<number> | Step<bigint> {
  if (!size || !(typeof size === "bigint" || Number.isFinite(size))) {
    throw new RangeError(
      `stepBy: size must be a finite number or bigint other than 0 (${show(size)})`,
    );
  }
  const checked = <A>(start: A): A => {
    if (typeof start === typeof size) return start;
    throw new TypeError(
      `stepBy: start and size differ in type (${show(start)}, ${show(size)}); pass a size of the interval's type`,
    );
  };
  return typeof size === "bigint"
    ? (start: bigint, k: number) => checked(start) + BigInt(k) * size
    : (start: number, k: number) => checked(start) + k * size;
}
