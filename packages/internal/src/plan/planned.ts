import { keyOf } from "./key.js";
import type { Compare, Plan } from "./key-type.js";

/**
 * A plan hangs on an order's functions, so that `{ ...ord, compare: other }` leaves it behind.
 *
 * The symbol is registered so that the ESM and CommonJS builds read each other's plans. Its number
 * must go up in any release that changes what a key holds: an older order is then only compared.
 */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/plan@3");

/** A comparison that gives only -1, 0 or 1, and carries its plan. */
export type Planned<A = unknown> = Compare<A> & { readonly [PLAN]: Plan };

type Described = { [PLAN]?: Plan };

/** Assembles an order from a comparison and the plan that describes it. */
export function describe<A>(
  compare: Compare<A>,
  plan: Plan,
  hash: ((value: A) => number) | undefined,
): { compare: Compare<A>; equals: (a: A, b: A) => boolean; hash?: (value: A) => number } {
  const equals = (a: A, b: A): boolean => compare(a, b) === 0;
  (compare as Described)[PLAN] = (equals as Described)[PLAN] = plan;
  return hash ? { compare, equals, hash } : { compare, equals };
}

/** The plan on a comparison, or else one that knows nothing of it. */
export function planOn(compare: (a: never, b: never) => unknown): Plan {
  return (compare as Described)[PLAN] ?? [keyOf(compare as Compare, { name: "opaque" })];
}
