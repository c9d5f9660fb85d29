import { checkFunction, checkGuard, describe, PLAN } from "@x/internal";
import { compareOf, ofOneKey, signOf, type Ord, type Ordering, type OrdLike } from "../../ord.js";

/** An extension of {@link deepWith}. It also works in `deepWith` from `@x/eq`. */
export interface Rule {
  /** One guard for a family, and two for a pair. */
  readonly guards: readonly ((value: unknown) => boolean)[];
  /** Compares the values that the guards accept. */
  readonly instance: Ord<never>;
}

/**
 * Makes a family: two values that `guard` accepts are ordered by `ord`.
 *
 * A value belongs to the first family that accepts it.
 *
 * @example
 * ```ts
 * class Cents {
 *   constructor(readonly amount: number) {}
 * }
 * const isCents = (value: unknown) => value instanceof Cents;
 * const centsRule = when(isCents, contramap(number, (cents) => cents.amount));
 * deepWith(centsRule).compare([new Cents(9)], [new Cents(10)]); // => -1
 * ```
 */
export function when<A>(guard: (value: unknown) => value is A, ord: OrdLike<A>): Rule {
  checkGuard("when", guard);
  const compare = compareOf("when", ord);
  return { guards: [guard], instance: describe(compare, compare[PLAN], ord.hash?.bind(ord)) };
}

/**
 * Orders one type against another. It is written once; the converse is its negation.
 *
 * An object that either guard accepts no longer ranks against other kinds, since that could
 * contradict this rule: it needs a rule for each kind that it meets.
 *
 * @example
 * ```ts
 * const dateAndTime = pair(
 *   (value) => value instanceof Date,
 *   (value) => typeof value === "number",
 *   (day, time) => day.getTime() - time,
 * );
 * deepWith(dateAndTime).compare([5], [new Date(4)]); // => 1
 * ```
 */
export function pair<A, B>(
  guardA: (value: unknown) => value is A,
  guardB: (value: unknown) => value is B,
  compare: (a: A, b: B) => number,
): Rule {
  for (const guard of [guardA, guardB]) checkGuard("pair", guard);
  checkFunction("pair", compare);
  const signed = (a: never, b: never): Ordering => signOf("pair", compare(a, b), a, b);
  return { guards: [guardA, guardB], instance: ofOneKey(signed, { name: "opaque" }) };
}
