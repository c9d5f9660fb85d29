// The orders on numbers, strings, booleans, Dates and bigints.

import { hashBigint, hashNumber, hashString } from "@x/internal/hash";
import type { Compare, KeyType } from "@x/internal/plan";
import { timeOf } from "@x/internal/values";
import { throwInvalid } from "../errors.js";
import { singleKeyOrder, type Ord, type Ordering } from "../ord.js";

/** Compares two numbers, with NaN last. */
export function compareNumbers(a: number, b: number): Ordering {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : ((+(a !== a) - +(b !== b)) as Ordering);
}

/** Compares with `<`, for the types on which that is a total order. */
export function compareBuiltIn<A extends string | bigint>(a: A, b: A): Ordering {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Returns a value if it is a number, and `undefined` otherwise. */
export function asNumber(value: unknown): number | undefined {
  return typeof value === "number" ? value : undefined;
}

/** Creates an order with one key. Its hash throws for the same values as its `compare`. */
export function primitive<A>(
  compare: Compare<A>,
  hash: (value: A) => number,
  type: KeyType,
): Ord<A> {
  return singleKeyOrder(compare, type, (value) => compare(value, value) || hash(value));
}

// Each comparator is written out, because one closure shared between types would be slower for all.

/**
 * Numbers. NaN comes last and ties only with itself; 0 ties with -0.
 *
 * @example
 * ```ts
 * sort([10, NaN, 9], number); // => [9, 10, NaN]
 * ```
 */
export const number: Ord<number> = /* @__PURE__ */ primitive(
  (a, b) =>
    typeof a === "number" && typeof b === "number"
      ? compareNumbers(a, b)
      : throwInvalid("number", "numbers", a, b),
  hashNumber,
  { name: "number", toNumber: asNumber },
);

/**
 * Strings by UTF-16 code unit, as `<` orders them. For display, use {@link collated} or {@link
 * natural}.
 *
 * @example
 * ```ts
 * sort(["f", "é", "Z"], string); // => ["Z", "f", "é"]
 * ```
 */
export const string: Ord<string> = /* @__PURE__ */ primitive(
  (a, b) =>
    typeof a === "string" && typeof b === "string"
      ? compareBuiltIn(a, b)
      : throwInvalid("string", "strings", a, b),
  hashString,
  { name: "string" },
);

/** Booleans, `false` first. */
export const boolean: Ord<boolean> = /* @__PURE__ */ primitive<boolean>(
  (a, b) =>
    typeof a === "boolean" && typeof b === "boolean"
      ? compareNumbers(+a, +b)
      : throwInvalid("boolean", "booleans", a, b),
  Number,
  { name: "boolean", toNumber: (value) => (typeof value === "boolean" ? +value : undefined) },
);

/** Dates by their instant. Invalid Date comes last and ties only with itself. */
export const date: Ord<Date> = /* @__PURE__ */ primitive(
  (a, b) =>
    compareNumbers(
      timeOf(a) ?? throwInvalid("date", "Dates", a, b),
      timeOf(b) ?? throwInvalid("date", "Dates", a, b),
    ),
  (value) => hashNumber(timeOf(value)!),
  { name: "date", toNumber: timeOf },
);

const compareBigints: Compare<bigint> = (a, b) =>
  typeof a === "bigint" && typeof b === "bigint"
    ? compareBuiltIn(a, b)
    : throwInvalid("bigint", "bigints", a, b);

/** Bigints, exactly, at any size. */
export const bigint: Ord<bigint> = /* @__PURE__ */ primitive(compareBigints, hashBigint, {
  name: "bigint",
  toNumber: (value) => (typeof value === "bigint" ? Number(value) : undefined),
  isExact: (value) => Number.isSafeInteger(value),
});
