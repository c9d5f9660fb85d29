import { checkFunction, checkGuard } from "@x/internal";
import { contramap } from "../combinators.js";
import { deep } from "./deep.js";
import type { Rule } from "./rules.js";

/** A rule made by {@link view}. */
export interface View extends Rule {
  /** Gives what a member of the family is compared as. */
  readonly read: (value: never) => unknown;
}

/**
 * Makes a family whose values are compared and hashed as what `read` gives.
 *
 * The other rules apply to that result, and all of them to its parts. It is as safe on cycles and
 * depth as `deep` is, and it works in `deepWith` from `@x/ord` too.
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
