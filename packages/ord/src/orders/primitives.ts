import {
  hashBigint,
  hashNumber,
  hashString,
  timeOf,
  type Compare,
  type KeyType,
} from "@x/internal";
import { refuse } from "../errors.js";
import { ofOneKey, type Ord, type Ordering } from "../ord.js";

/** The order of numbers, with NaN last. */
export function compareNumbers(a: number, b: number): Ordering {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : ((+(a !== a) - +(b !== b)) as Ordering);
}

/** The order of `<`, for the types on which that is lawful. */
export function compareBuiltIn<A extends string | bigint>(a: A, b: A): Ordering {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** A value that is a number, and `undefined` for any other. */
export function asNumber(value: unknown): number | undefined {
  return typeof value === "number" ? value : undefined;
}

/** An order with one key. Its hash refuses what its `compare` refuses. */
export function primitive<A>(
  compare: Compare<A>,
  hash: (value: A) => number,
  type: KeyType,
): Ord<A> {
  return ofOneKey(compare, type, (value) => compare(value, value) || hash(value));
}

// Each comparison is written out: one closure shared between types would be slower for all of them.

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
      : refuse("number", "numbers", a, b),
  hashNumber,
  { name: "number", toNumber: asNumber },
);

/**
 * Strings by UTF-16 code unit, as `<` has them. For people, use {@link collated} or {@link natural}.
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
      : refuse("string", "strings", a, b),
  hashString,
  { name: "string" },
);

/** Booleans, `false` first. */
export const boolean: Ord<boolean> = /* @__PURE__ */ primitive<boolean>(
  (a, b) =>
    typeof a === "boolean" && typeof b === "boolean"
      ? compareNumbers(+a, +b)
      : refuse("boolean", "booleans", a, b),
  Number,
  { name: "boolean", toNumber: (value) => (typeof value === "boolean" ? +value : undefined) },
);

/** Dates by their instant. Invalid Date comes last and ties only with itself. */
export const date: Ord<Date> = /* @__PURE__ */ primitive(
  (a, b) =>
    compareNumbers(
      timeOf(a) ?? refuse("date", "Dates", a, b),
      timeOf(b) ?? refuse("date", "Dates", a, b),
    ),
  (value) => hashNumber(timeOf(value)!),
  { name: "date", toNumber: timeOf },
);

const compareBigints: Compare<bigint> = (a, b) =>
  typeof a === "bigint" && typeof b === "bigint"
    ? compareBuiltIn(a, b)
    : refuse("bigint", "bigints", a, b);

/** Bigints, exactly, at any size. */
export const bigint: Ord<bigint> = /* @__PURE__ */ primitive(compareBigints, hashBigint, {
  name: "bigint",
  toNumber: (value) => (typeof value === "bigint" ? Number(value) : undefined),
  isExact: (value) => Number.isSafeInteger(value),
});
