// Comparing two values with an equality that is passed as an argument.

import { checkEq, type Eq } from "../eq.js";
import { locate } from "./locate.js";

/**
 * Returns whether `a` equals `b` under `eq`.
 *
 * @example
 * ```ts
 * equals(NaN, NaN, number); // => true
 * ```
 */
export function equals<A>(a: A, b: A, eq: Eq<A>): boolean {
  return areEqual("equals", a, b, eq);
}

/**
 * Returns whether `a` differs from `b` under `eq`.
 *
 * @example
 * ```ts
 * notEquals(new Date(0), new Date(0), date); // => false
 * ```
 */
export function notEquals<A>(a: A, b: A, eq: Eq<A>): boolean {
  return !areEqual("notEquals", a, b, eq);
}

function areEqual<A>(caller: string, a: A, b: A, eq: Eq<A>): boolean {
  checkEq(caller, eq);
  try {
    return eq.equals(a, b);
  } catch (error) {
    throw locate(error, eq, [b, a]);
  }
}
