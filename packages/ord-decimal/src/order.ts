// Builds an order from a function that converts values to Decimals.

import { show } from "@x/internal/errors";
import { createKey, orderWithPlan, type Compare } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { CannotCompareError, type Ord } from "@x/ord";
import { Decimal } from "decimal.js";
import { compareDecimals, hashDecimal, isDecimal, isExactKey, sortKeyOf } from "./digits.js";

/** How an order converts its values. */
export interface Conversion {
  /** Returns a value as a Decimal, or `undefined` if the order rejects it. */
  readonly read: (value: unknown) => Decimal | undefined;
  /** Explains why `read` rejected a value. */
  readonly problem: (value: unknown) => [what: string, fix: string];
  /** Returns the exact sort key of some values, without the cost of creating a Decimal. */
  readonly quickKey?: (value: unknown) => number | undefined;
  readonly isRounded?: boolean;
}

/** Orders values by the Decimals that `read` returns. */
export function orderOf<A>(name: string, conversion: Conversion): Ord<A> {
  const { read, problem, quickKey, isRounded = false } = conversion;
  const throwInvalid = (value: unknown, a: unknown, b: unknown): never => {
    const [what, fix] =
      value == null
        ? ["cannot order a missing value", "use nullsLast or nullsFirst"]
        : isLookalike(value)
          ? [
              "this number is from a library other than decimal.js",
              "convert it with new Decimal(String(value))",
            ]
          : problem(value);
    throw new CannotCompareError(`${name}: ${what} (${show(a)}, ${show(b)}); ${fix}`, a, b);
  };
  const toDecimal = (value: unknown): Decimal => read(value) ?? throwInvalid(value, value, value);
  const compare: Compare<A> = (a, b) => {
    const x = quickKey?.(a);
    const y = x === undefined ? x : quickKey!(b);
    if (x !== undefined && y !== undefined) return x < y ? -1 : x > y ? 1 : 0;
    const left = read(a) ?? throwInvalid(a, a, b);
    return a === b ? 0 : compareDecimals(left, read(b) ?? throwInvalid(b, a, b));
  };
  const toNumber = (value: unknown): number => quickKey?.(value) ?? sortKeyOf(toDecimal(value));
  const key = createKey(compare, {
    name: "decimal",
    isRounded,
    toNumber,
    isExact: isExactKey,
    isInvalid: (value) =>
      typeof value === "string" && value.includes("NaN") && toDecimal(value).isNaN(),
    toText: (value) => toDecimal(value).toExponential(),
    fromText: (text) => new Decimal(text),
  });
  return orderWithPlan(compare, [key], (value) => hashDecimal(toDecimal(value)));
}

/** decimal.js-light, big.js and bignumber.js all have a sign and an exponent under these names. */
function isLookalike(value: unknown): boolean {
  return isObject(value) && "s" in value && "e" in value && "toFixed" in value && !isDecimal(value);
}
