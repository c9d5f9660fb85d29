import { describe, hashNumber, isObject, keyOf, type Compare } from "@x/internal";
import { number, type Ord } from "@x/ord";

/** The order of the numbers that `toNumber` gives. It throws for a value that has none. */
export function timeOrder<A>(
  name: "instant" | "calendar",
  toNumber: (value: unknown) => number,
): Ord<A> {
  const compare: Compare<A> = (a, b) => number.compare(toNumber(a), toNumber(b));
  const isInvalid = (value: unknown): boolean => isObject(value) && Number.isNaN(toNumber(value));
  const key = keyOf(compare, { name, toNumber, isInvalid });
  return describe(compare, [key], (value) => hashNumber(toNumber(value)));
}
