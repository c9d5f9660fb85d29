// Wraps a value with its lazily memoised key values, so that repeated comparisons read each once.
import type { Plan } from "@x/internal/plan";
import { compareKeyValues } from "./compare.js";

export interface Keyed<A = unknown> {
  value: A;
  /** The value's index in the input, for errors. */
  index: number;
  /** The number of key values read so far. */
  known: number;
  /** The first key value, which decides most comparisons. */
  leading: unknown;
  later: unknown[] | undefined;
}

export function keyed<A>(value: A, index: number): Keyed<A> {
  return { value, index, known: 0, leading: undefined, later: undefined };
}

/** Reuses a wrapper for another value, which is faster than allocating one. */
export function reuse<A>(spare: Keyed<A>, value: A, index: number): void {
  spare.value = value;
  spare.index = index;
  spare.known = 0;
}

/** Returns the `k`-th key value. The earlier ones must already have been read. */
export function keyValueAt(plan: Plan, k: number, from: Keyed): unknown {
  if (k < from.known) return k === 0 ? from.leading : from.later![k - 1];
  const keyValue = plan[k]!.read(from.value);
  if (k === 0) from.leading = keyValue;
  else (from.later ??= [])[k - 1] = keyValue;
  from.known = k + 1;
  return keyValue;
}

/**
 * Returns a negative number, zero or a positive number, as `a` is less than, equal to or greater
 * than `b`.
 */
export function compareKeyed(plan: Plan, a: Keyed, b: Keyed): number {
  for (let k = 0; k < plan.length; k++) {
    const order = compareKeyValues(plan[k]!, keyValueAt(plan, k, a), keyValueAt(plan, k, b));
    if (order !== 0) return order;
  }
  return 0;
}
