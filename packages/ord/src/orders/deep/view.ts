// The `deepWith` rule that orders a value through a projection.

import { view as eqView, type View } from "@x/eq";
import { by } from "./deep.js";
import type { Rule } from "./rules.js";

/**
 * A rule that orders, compares and hashes the values that `guard` accepts by the result of `read`.
 *
 * The other rules apply to that result, and all rules apply to its children. It handles cycles and
 * depth as `deep` does.
 *
 * @example
 * ```ts
 * class Money {
 *   readonly #cents: number;
 *   constructor(cents: number) {
 *     this.#cents = cents;
 *   }
 *   static rule = view((value) => value instanceof Money, (money) => money.#cents);
 * }
 * deepWith(Money.rule).compare([new Money(9)], [new Money(10)]); // => -1
 * ```
 */
export function view<A>(
  guard: (value: unknown) => value is A,
  read: (value: A) => unknown,
): Rule & View {
  return { ...eqView(guard, read), instance: by(read) };
}
