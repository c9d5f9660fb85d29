// A value that meets many others remembers its parts, so that each is read once.
import type { Plan } from "@x/internal";
import { compareParts } from "./compare.js";

export interface Keyed<A = unknown> {
  value: A;
  /** Its place in the input, for an error to name. */
  index: number;
  /** How many of its parts have been read. */
  known: number;
  /** The first part, which settles most comparisons. */
  leading: unknown;
  later: unknown[] | undefined;
}

export function keyed<A>(value: A, index: number): Keyed<A> {
  return { value, index, known: 0, leading: undefined, later: undefined };
}

/** Puts another value in one that is no longer needed, which is quicker than making one. */
export function refill<A>(spare: Keyed<A>, value: A, index: number): void {
  spare.value = value;
  spare.index = index;
  spare.known = 0;
}

/** The part of the `k`-th key. Those of the keys before it must have been read. */
export function partAt(plan: Plan, k: number, from: Keyed): unknown {
  if (k < from.known) return k === 0 ? from.leading : from.later![k - 1];
  const part = plan[k]!.read(from.value);
  if (k === 0) from.leading = part;
  else (from.later ??= [])[k - 1] = part;
  from.known = k + 1;
  return part;
}

/** Negative, zero or positive, as `a` comes before `b`, ties with it or comes after it. */
export function compareKeyed(plan: Plan, a: Keyed, b: Keyed): number {
  for (let k = 0; k < plan.length; k++) {
    const order = compareParts(plan[k]!, partAt(plan, k, a), partAt(plan, k, b));
    if (order !== 0) return order;
  }
  return 0;
}
