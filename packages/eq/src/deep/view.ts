// The `deepWith` rule that compares a value through a projection.

import { checkFunction, checkGuard } from "@x/internal/arguments";
import { contramap } from "../instances/combinators.js";
import { deep } from "./deep.js";
import type { Rule } from "./rules.js";

/** A rule created by {@link view}. */
export interface View extends Rule {
  /** Returns the value to compare instead of the original. */
  readonly read: (value: never) => unknown;
}

/**
 * A rule that compares and hashes the values that `guard` accepts by the result of `read`.
 *
 * The other rules apply to that result, and all rules apply to its children. It handles cycles and
 * depth as `deep` does, and also works in `deepWith` from `@x/ord`.
 *
 * @example
 * ```ts
 * const headers = view((value) => value instanceof Headers, (value) => [...value]);
 * deepWith(headers).equals([new Headers({ Age: "1" })], [new Headers({ age: "1" })]); // => true
 * ```
 */
export function view<A>(guard: (value: unknown) => value is A, read: (value: A) => unknown): View {
  checkGuard("view", guard);
  checkFunction("view", read);
  return { guards: [guard], instance: contramap(deep, read), read };
}
