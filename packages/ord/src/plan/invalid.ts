import { numbersOf, variantOf, within, type Plan } from "@x/internal";

/** Makes the test for what an order takes as its NaN. It has no say on a value that it looks into. */
export function invalidUnder([key]: Plan): (value: unknown) => boolean {
  if (!key || key.path.length > 0) return never;
  const { type } = key;
  if (type.name === "variants" && type.tag !== undefined) return never;
  if (type.name === "deep") {
    if (type.plans.length === 0) return never;
    return (value) => invalidUnder(type.planFor([value]) ?? [])(value);
  }
  // A lazy order cannot be asked what lies within before it has values.
  const handsOn = type.name === "lazy" || within(type).kind === "whole";
  if (!handsOn) return numbersOf(type)?.isInvalid ?? never;
  let tests: ((value: unknown) => boolean)[] | undefined;
  return (value) => {
    tests ??= within(type).plans.map(invalidUnder);
    return tests[variantOf(type, value)]!(value);
  };
}

const never = (): boolean => false;
