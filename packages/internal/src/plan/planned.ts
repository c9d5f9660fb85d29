// Attaches a plan to an order's functions, and reads it back.

import { createKey } from "./key.js";
import type { Compare, Plan } from "./key-type.js";

/**
 * The plan is a property of `compare`, so that `{ ...ord, compare: other }` does not inherit it.
 *
 * The symbol is registered so that the ESM and CommonJS builds can read each other's plans.
 * Increment its version in any release that changes the structure of a key. An order from an older
 * release is then treated as a plain comparator.
 */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/plan@3");

/** A comparator that returns only -1, 0 or 1, and has a plan. */
export type Planned<A = unknown> = Compare<A> & { readonly [PLAN]: Plan };

type WithPlan = { [PLAN]?: Plan };

/** Creates an order from a comparator and the plan that describes it. */
export function orderWithPlan<A>(
  compare: Compare<A>,
  plan: Plan,
  hash: ((value: A) => number) | undefined,
): { compare: Compare<A>; equals: (a: A, b: A) => boolean; hash?: (value: A) => number } {
  const equals = (a: A, b: A): boolean => compare(a, b) === 0;
  (compare as WithPlan)[PLAN] = (equals as WithPlan)[PLAN] = plan;
  return hash ? { compare, equals, hash } : { compare, equals };
}

/** Returns a comparator's plan, or a plan with one opaque key if it has none. */
export function planOfComparator(compare: (a: never, b: never) => unknown): Plan {
  return (compare as WithPlan)[PLAN] ?? [createKey(compare as Compare, { name: "opaque" })];
}
