import { view as eqView, type View } from "@x/eq";
import { by } from "./deep.js";
import type { Rule } from "./rules.js";

/**
 * Makes a family whose values are ordered, compared and hashed as what `read` gives.
 *
 * The other rules apply to that result, and all of them to its parts. It is as safe on cycles and
 * depth as `deep` is.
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
