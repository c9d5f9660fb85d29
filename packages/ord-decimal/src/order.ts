import { describe, isObject, keyOf, show, type Compare } from "@x/internal";
import { CannotCompareError, type Ord } from "@x/ord";
import { Decimal } from "decimal.js";
import { compareDecimals, hashDecimal, isDecimal, isExactKey, sortKeyOf } from "./digits.js";

/** How an order reads its values. */
export interface Reading {
  /** A value as a Decimal, if the order accepts it. */
  readonly read: (value: unknown) => Decimal | undefined;
  /** Why `read` gave none. */
  readonly problem: (value: unknown) => [what: string, remedy: string];
  /** The exact sort key of some values, without the cost of making a Decimal. */
  readonly quickKey?: (value: unknown) => number | undefined;
  readonly isRounded?: boolean;
}

/** The order of the Decimals that `read` gives. */
export function orderOf<A>(name: string, reading: Reading): Ord<A> {
  const { read, problem, quickKey, isRounded = false } = reading;
  const refuse = (value: unknown, a: unknown, b: unknown): never => {
    const [what, remedy] =
      value == null
        ? ["cannot order a missing value", "use nullsLast or nullsFirst"]
        : isLookalike(value)
          ? [
              "this number is from another library than decimal.js",
              "convert it with new Decimal(String(value))",
            ]
          : problem(value);
    throw new CannotCompareError(`${name}: ${what} (${show(a)}, ${show(b)}); ${remedy}`, a, b);
  };
  const alone = (value: unknown): Decimal => read(value) ?? refuse(value, value, value);
  const compare: Compare<A> = (a, b) => {
    const x = quickKey?.(a);
    const y = x === undefined ? x : quickKey!(b);
    if (x !== undefined && y !== undefined) return x < y ? -1 : x > y ? 1 : 0;
    const left = read(a) ?? refuse(a, a, b);
    return a === b ? 0 : compareDecimals(left, read(b) ?? refuse(b, a, b));
  };
  const toNumber = (value: unknown): number => quickKey?.(value) ?? sortKeyOf(alone(value));
  const key = keyOf(compare, {
    name: "decimal",
    isRounded,
    toNumber,
    isExact: isExactKey,
    isInvalid: (value) =>
      typeof value === "string" && value.includes("NaN") && alone(value).isNaN(),
    toText: (value) => alone(value).toExponential(),
    fromText: (text) => new Decimal(text),
  });
  return describe(compare, [key], (value) => hashDecimal(alone(value)));
}

/** decimal.js-light, big.js and bignumber.js all have a sign and an exponent under these names. */
function isLookalike(value: unknown): boolean {
  return isObject(value) && "s" in value && "e" in value && "toFixed" in value && !isDecimal(value);
}
