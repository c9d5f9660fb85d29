// Reads a plan as a comparison. This is what a plan means: every other reader must agree with it.
import { describe, isMissing, type Compare, type Key, type Plan } from "@x/internal";
import type { Ord, Ordering } from "../ord.js";

/** The order that a plan describes. */
export function fromPlan<A>(plan: Plan, hash: ((value: A) => number) | undefined): Ord<A> {
  return describe<A>(comparatorOf(plan), plan, hash);
}

/** A new function that compares key by key, up to the first difference. */
export function comparatorOf(plan: Plan): Compare {
  return (a, b) => {
    for (let k = 0; k < plan.length; k++) {
      const key = plan[k]!;
      const order = compareParts(key, key.read(a), key.read(b));
      if (order !== 0) return order;
    }
    return 0;
  };
}

/** Compares what a key's path led to in two values. */
export function compareParts(key: Key, a: unknown, b: unknown): Ordering {
  const { direction, missing } = key;
  // The commonest cases are written out, so that they cost no call.
  if (key.isString && typeof a === "string" && typeof b === "string") {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (key.isNumber && isOrdinaryNumber(a) && isOrdinaryNumber(b)) {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (missing !== 0) {
    const lacksA = isMissing(key, a);
    if (lacksA !== isMissing(key, b)) {
      checkPart(key, lacksA ? b : a);
      return (lacksA ? missing : -missing) as Ordering;
    }
    if (lacksA) return 0;
  }
  // A tie times -1 would be -0.
  return ((direction * key.compare(a, b)) | 0) as Ordering;
}

function isOrdinaryNumber(part: unknown): part is number {
  return typeof part === "number" && !Number.isNaN(part);
}

/**
 * Throws if a value that has nothing to be compared with is of the wrong type. Only the leading
 * key is read, since a later one need only be valid among ties.
 */
export function checkType(value: unknown, plan: Plan): void {
  const key = plan[0];
  if (key) checkPart(key, key.read(value));
}

export function checkPart(key: Key, part: unknown): void {
  if (isMissing(key, part)) return;
  const { type } = key;
  if (type.name === "group") checkType(part, type.plan);
  else if (type.name === "variants") checkType(part, type.plans[type.variantOf(part)]!);
  else key.compare(part, part);
}
