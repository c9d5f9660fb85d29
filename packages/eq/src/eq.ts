// The `Eq` type, and how an equality is created and validated.

import { checkFunction } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { hashNumber } from "@x/internal/hash";

/**
 * An equality on values of type `A`. Its functions work detached from the object.
 *
 * Laws, for all values that it accepts:
 *
 * - reflexive: `equals(a, a)`
 * - symmetric: `equals(a, b)` is `equals(b, a)`
 * - transitive: `equals(a, b)` and `equals(b, c)` imply `equals(a, c)`
 * - `equals(a, b)` implies `hash(a) === hash(b)`
 */
export interface Eq<A> {
  /** Returns whether the two values are equal. */
  readonly equals: (a: A, b: A) => boolean;
  /** Lets `uniq`, `group` and the hash collections run in linear time. Valid within one process. */
  readonly hash?: (a: A) => number;
}

/**
 * Creates an equality from a function and, optionally, a hash that is the same for equal values.
 *
 * @example
 * ```ts
 * const parity = fromEquals<number>((a, b) => (a - b) % 2 === 0, (n) => n & 1);
 * uniq([1, 3, 4, 6], parity); // => [1, 4]
 * ```
 */
export function fromEquals<A>(equals: (a: A, b: A) => boolean, hash?: (a: A) => number): Eq<A> {
  if (hash !== undefined) checkFunction("fromEquals", hash);
  return { equals: checkedEquals("fromEquals", equals), ...(hash && { hash }) };
}

/**
 * Wraps a user's function to check its result, because a comparator passed by mistake would invert
 * it.
 */
export function checkedEquals<A, B>(
  caller: string,
  equals: (a: A, b: B) => boolean,
): (a: A, b: B) => boolean {
  checkFunction(caller, equals);
  return (a, b) => {
    const result: unknown = equals(a, b);
    if (typeof result === "boolean") return result;
    throw new TypeError(
      `${caller}: equals returned ${show(result)} (${show(a)}, ${show(b)}); return a boolean`,
    );
  };
}

export function checkEq(caller: string, eq: Eq<never>): void {
  if (typeof (eq as Partial<Eq<never>> | undefined)?.equals !== "function") {
    throw new TypeError(
      `${caller}: expected an equality (${show(eq)}); pass an Eq instance, or wrap a function in fromEquals`,
    );
  }
}

/** Creates an equality from `components`. It has a hash if any of them does. */
export function derive<A>(
  caller: string,
  components: readonly Eq<never>[],
  { equals, hash }: Required<Eq<A>>,
): Eq<A> {
  for (const component of components) checkEq(caller, component);
  return components.length === 0 || components.some((component) => component.hash)
    ? { equals, hash }
    : { equals };
}

/**
 * Returns the hash as a 32-bit word, whatever number a user's function returns, or 0 if there is
 * none.
 */
export function hashOf<A>(value: A, eq: Eq<A>): number {
  return eq.hash ? hashNumber(eq.hash(value)) : 0;
}
