// The orders on decimal.js values: `decimal`, `strictDecimal` and `rounded`.

import { show } from "@x/internal/errors";
import { when, type Ord, type Rule } from "@x/ord";
import type { Decimal } from "decimal.js";
import { isDecimal } from "./digits.js";
import { Exact } from "./exact.js";
import { orderOf } from "./order.js";

const notDecimal = (): [string, string] => [
  "expected Decimals",
  "convert the value, or use numeric or decimalLike",
];

/**
 * Decimals, exactly. NaN comes last and ties only with itself; 0 ties with -0.
 *
 * Accepts values from `Decimal.clone()` and from other copies of decimal.js.
 *
 * @example
 * ```ts
 * import { sort } from "@x/ord";
 * import { Decimal } from "decimal.js";
 *
 * sort([new Decimal(11), new Decimal(9)], decimal).map(String); // => ["9", "11"]
 * ```
 */
export const decimal: Ord<Decimal> = /* @__PURE__ */ orderOf("decimal", {
  read: (value) => (isDecimal(value) ? value : undefined),
  problem: notDecimal,
});

/** The same as {@link decimal}, but throws `CannotCompareError` for NaN. */
export const strictDecimal: Ord<Decimal> = /* @__PURE__ */ orderOf("strictDecimal", {
  read: (value) => (isDecimal(value) && !value.isNaN() ? value : undefined),
  problem: (value) =>
    isDecimal(value) ? ["cannot order NaN", "use decimal to put it last"] : notDecimal(),
});

/**
 * Makes `deepWith` compare Decimals by value, in `@x/eq` and in `@x/ord`.
 *
 * @example
 * ```ts
 * import { deepWith } from "@x/ord";
 * import { Decimal } from "decimal.js";
 *
 * deepWith(decimalRule).compare({ total: new Decimal(9) }, { total: new Decimal(10) }); // => -1
 * ```
 */
export const decimalRule: Rule = /* @__PURE__ */ when(isDecimal, decimal);

/** decimal.js's own limit. */
const MAX_PLACES = 1e9;

/**
 * Decimals, after rounding to `places` decimal places. By default a half rounds away from zero.
 *
 * @example
 * ```ts
 * import { Decimal } from "decimal.js";
 *
 * const [a, b] = [new Decimal("2.345"), new Decimal("2.35")];
 * rounded(2).equals(a, b); // => true
 * rounded(2, Decimal.ROUND_HALF_EVEN).equals(a, b); // => false
 * ```
 */
export function rounded(
  places: number,
  mode: Decimal.Rounding = Exact.ROUND_HALF_UP,
): Ord<Decimal> {
  if (!Number.isInteger(places) || places < 0 || places > MAX_PLACES) {
    throw new RangeError(`rounded: places must be a whole number from 0 to 1e9 (${show(places)})`);
  }
  if (!Number.isInteger(mode) || mode < Exact.ROUND_UP || mode > Exact.ROUND_HALF_FLOOR) {
    throw new RangeError(
      `rounded: unknown mode (${show(mode)}); pass one such as Decimal.ROUND_HALF_EVEN`,
    );
  }
  return orderOf("rounded", {
    read: (value) =>
      isDecimal(value) ? new Exact(value).toDecimalPlaces(places, mode) : undefined,
    problem: () => ["expected Decimals", "convert the value first"],
    isRounded: true,
  });
}
