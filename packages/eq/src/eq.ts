import { checkFunction, hashNumber, show } from "@x/internal";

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
  /** Whether the two values are equal. */
  readonly equals: (a: A, b: A) => boolean;
  /** Lets `uniq`, `group` and the collections take linear time. Valid within one process. */
  readonly hash?: (a: A) => number;
}

/**
 * Makes an equality from a function and, optionally, a hash on which equal values agree.
 *
 * @example
 * ```ts
 * const parity = fromEquals<number>((a, b) => (a - b) % 2 === 0, (n) => n & 1);
 * uniq([1, 3, 4, 6], parity); // => [1, 4]
 * ```
 */
export function fromEquals<A>(equals: (a: A, b: A) => boolean, hash?: (a: A) => number): Eq<A> {
  if (hash !== undefined) checkFunction("fromEquals", hash);
  return { equals: strictly("fromEquals", equals), ...(hash && { hash }) };
}

/** A user's equality, behind a check: a comparator in its place would give the opposite answers. */
export function strictly<A, B>(
  caller: string,
  equals: (a: A, b: B) => boolean,
): (a: A, b: B) => boolean {
  checkFunction(caller, equals);
  return (a, b) => {
    const result: unknown = equals(a, b);
    if (typeof result === "boolean") return result;
    throw new TypeError(
      `${caller}: equals gave ${show(result)} (${show(a)}, ${show(b)}); return a boolean`,
    );
  };
}

/**
 * Whether `a` equals `b` under `eq`.
 *
 * @example
 * ```ts
 * equals(NaN, NaN, number); // => true
 * ```
 */
export function equals<A>(a: A, b: A, eq: Eq<A>): boolean {
  checkEq("equals", eq);
  return eq.equals(a, b);
}

/**
 * Whether `a` differs from `b` under `eq`.
 *
 * @example
 * ```ts
 * notEquals(new Date(0), new Date(0), date); // => false
 * ```
 */
export function notEquals<A>(a: A, b: A, eq: Eq<A>): boolean {
  checkEq("notEquals", eq);
  return !eq.equals(a, b);
}

export function checkEq(caller: string, eq: Eq<never>): void {
  if (typeof (eq as Partial<Eq<never>> | undefined)?.equals !== "function") {
    throw new TypeError(
      `${caller}: expected an equality (${show(eq)}); pass an instance, or use fromEquals`,
    );
  }
}

/** An equality built from `parts`, which has a hash if any of them does. */
export function derive<A>(
  caller: string,
  parts: readonly Eq<never>[],
  { equals, hash }: Required<Eq<A>>,
): Eq<A> {
  for (const part of parts) checkEq(caller, part);
  return parts.length === 0 || parts.some((part) => part.hash) ? { equals, hash } : { equals };
}

/** The hash as a 32-bit word, whatever number a user's function gives; 0 if there is none. */
export function hashOf<A>(value: A, eq: Eq<A>): number {
  return eq.hash ? hashNumber(eq.hash(value)) : 0;
}
