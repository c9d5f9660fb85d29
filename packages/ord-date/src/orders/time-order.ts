// Builds an order from a function that converts a date to a number.

import { hashNumber } from "@x/internal/hash";
import { createKey, orderWithPlan, type Compare } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { number, type Ord } from "@x/ord";

/** Orders values by the number that `toNumber` returns. `toNumber` throws for an invalid value. */
export function timeOrder<A>(
  name: "instant" | "calendar",
  toNumber: (value: unknown) => number,
): Ord<A> {
  const compare: Compare<A> = (a, b) => number.compare(toNumber(a), toNumber(b));
  const isInvalid = (value: unknown): boolean => isObject(value) && Number.isNaN(toNumber(value));
  const key = createKey(compare, { name, toNumber, isInvalid });
  return orderWithPlan(compare, [key], (value) => hashNumber(toNumber(value)));
}
