// Interprets a plan as a comparator. This defines a plan's meaning: all other uses must agree with
// it.
import { isMissing, orderWithPlan, type Compare, type Key, type Plan } from "@x/internal/plan";
import type { Ord, Ordering } from "../ord.js";

/** Creates the order that a plan describes. */
export function fromPlan<A>(plan: Plan, hash: ((value: A) => number) | undefined): Ord<A> {
  return orderWithPlan<A>(comparatorOf(plan), plan, hash);
}

/** Returns a new comparator that compares key by key, up to the first difference. */
export function comparatorOf(plan: Plan): Compare {
  return (a, b) => {
    for (let k = 0; k < plan.length; k++) {
      const key = plan[k]!;
      const order = compareKeyValues(key, key.read(a), key.read(b));
      if (order !== 0) return order;
    }
    return 0;
  };
}

/** Compares two key values. */
export function compareKeyValues(key: Key, a: unknown, b: unknown): Ordering {
  const { direction, missing } = key;
  // The most common cases are inlined, to save a call.
  if (key.isString && typeof a === "string" && typeof b === "string") {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (key.isNumber && isOrdinaryNumber(a) && isOrdinaryNumber(b)) {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (missing !== 0) {
    const isMissingA = isMissing(key, a);
    if (isMissingA !== isMissing(key, b)) {
      checkKeyValue(key, isMissingA ? b : a);
      return (isMissingA ? missing : -missing) as Ordering;
    }
    if (isMissingA) return 0;
  }
  // A tie times -1 would be -0.
  return ((direction * key.compare(a, b)) | 0) as Ordering;
}

function isOrdinaryNumber(keyValue: unknown): keyValue is number {
  return typeof keyValue === "number" && !Number.isNaN(keyValue);
}

/**
 * Throws if a value that is never compared has the wrong type. Only the first key is read, because
 * a later one need only be valid among ties.
 */
export function checkType(value: unknown, plan: Plan): void {
  const key = plan[0];
  if (key) checkKeyValue(key, key.read(value));
}

export function checkKeyValue(key: Key, keyValue: unknown): void {
  if (isMissing(key, keyValue)) return;
  const { type } = key;
  if (type.name === "group") checkType(keyValue, type.plan);
  else if (type.name === "variants") checkType(keyValue, type.plans[type.variantOf(keyValue)]!);
  else key.compare(keyValue, keyValue);
}
