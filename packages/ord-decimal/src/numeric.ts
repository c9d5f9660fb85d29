// Exact orders on mixtures of Decimals, numbers, bigints and numeric text.

import { when, type Ord, type Rule } from "@x/ord";
import type { Decimal } from "decimal.js";
import { isDecimal, sortKeyOfPlainText } from "./digits.js";
import { Exact, parseDecimal } from "./exact.js";
import { orderOf } from "./order.js";

function isNumeric(value: unknown): value is Decimal | number | bigint {
  return typeof value === "number" || typeof value === "bigint" || isDecimal(value);
}

function fromNumeric(value: unknown): Decimal | undefined {
  if (isDecimal(value)) return value;
  return isNumeric(value)
    ? new Exact(typeof value === "bigint" ? String(value) : value)
    : undefined;
}

function keyOfNumber(value: unknown): number | undefined {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return isNumber ? sortKeyOfPlainText(String(value)) : undefined;
}

export function fromDecimalLike(value: unknown): Decimal | undefined {
  return typeof value === "string" ? parseDecimal(value) : fromNumeric(value);
}

/**
 * Decimals, numbers and bigints in one order. A number means the decimal that `String` prints for
 * it.
 *
 * @example
 * ```ts
 * import { Decimal } from "decimal.js";
 *
 * numeric.equals(0.1, new Decimal("0.1")); // => true
 * numeric.compare(new Decimal(2), 3n); // => -1
 * ```
 */
export const numeric: Ord<Decimal | number | bigint> = /* @__PURE__ */ orderOf("numeric", {
  read: fromNumeric,
  quickKey: keyOfNumber,
  problem: () => ["expected Decimals, numbers or bigints", "use decimalLike for text"],
});

/**
 * The same as {@link numeric}, and also text in plain or exponent notation, with optional
 * surrounding spaces.
 *
 * Throws for other text, because `"1,234"` means different numbers in London and Berlin.
 *
 * @example
 * ```ts
 * decimalLike.equals("1.0", 1); // => true
 * decimalLike.compare("1,234", 1); // throws CannotCompareError
 * ```
 */
export const decimalLike: Ord<Decimal | number | bigint | string> = /* @__PURE__ */ orderOf(
  "decimalLike",
  {
    read: fromDecimalLike,
    quickKey: (value) =>
      typeof value === "string" ? sortKeyOfPlainText(value) : keyOfNumber(value),
    problem: () => [
      "expected numbers or numeric text",
      'write text as "-1234.5", with no separator or symbol',
    ],
  },
);

/**
 * Makes `deepWith` compare Decimals, numbers and bigints by {@link numeric}. Like all values under
 * a rule, they then come after the other types.
 *
 * @example
 * ```ts
 * import { deepWith } from "@x/eq";
 * import { Decimal } from "decimal.js";
 *
 * deepWith(numericRule).equals({ total: new Decimal("1.0") }, { total: 1 }); // => true
 * ```
 */
export const numericRule: Rule = /* @__PURE__ */ when(isNumeric, numeric);
