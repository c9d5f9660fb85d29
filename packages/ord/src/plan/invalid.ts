// Finds the values that an order treats as NaN, for `blanksFirst` and `blanksLast`.

import { nestedPlansOf, numericKeyOf, variantOf, type Plan } from "@x/internal/plan";

/** Returns a test for an order's NaN values. It is always false for an order that reads fields. */
export function invalidUnder([key]: Plan): (value: unknown) => boolean {
  if (!key || key.path.length > 0) return never;
  const { type } = key;
  if (type.name === "variants" && type.tag !== undefined) return never;
  if (type.name === "deep") {
    if (type.plans.length === 0) return never;
    return (value) => invalidUnder(type.planFor([value]) ?? [])(value);
  }
  // A lazy order must not be forced before there are values.
  const delegates = type.name === "lazy" || nestedPlansOf(type).kind === "whole";
  if (!delegates) return numericKeyOf(type)?.isInvalid ?? never;
  let tests: ((value: unknown) => boolean)[] | undefined;
  return (value) => {
    tests ??= nestedPlansOf(type).plans.map(invalidUnder);
    return tests[variantOf(type, value)]!(value);
  };
}

const never = (): boolean => false;
