// The `deepWith` rules that define an order for your own types.

import { checkFunction, checkGuard } from "@x/internal/arguments";
import { orderWithPlan, PLAN } from "@x/internal/plan";
import {
  compareOf,
  singleKeyOrder,
  signOf,
  type Ord,
  type Ordering,
  type OrdLike,
} from "../../ord.js";

/** An extension of {@link deepWith}. It also works in `deepWith` from `@x/eq`. */
export interface Rule {
  /** One type guard for `when` and `view`, and two for `pair`. */
  readonly guards: readonly ((value: unknown) => boolean)[];
  /** Compares the values that the guards accept. */
  readonly instance: Ord<never>;
}

/**
 * A rule that orders two values by `ord` when `guard` accepts both.
 *
 * The first rule that accepts a value applies to it.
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
  return { guards: [guard], instance: orderWithPlan(compare, compare[PLAN], ord.hash?.bind(ord)) };
}

/**
 * A rule that orders one type against another. With the arguments swapped, the result is negated.
 *
 * An object that either guard accepts is no longer ordered against other types, because that could
 * contradict this rule. It needs a rule for each type that it is compared with.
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
  return { guards: [guardA, guardB], instance: singleKeyOrder(signed, { name: "opaque" }) };
}
