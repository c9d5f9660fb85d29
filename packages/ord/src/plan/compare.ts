// Interprets a plan as a comparator. This defines a plan's meaning: all other uses must agree with
// it.
import {
  isMissing,
  orderWithPlan,
  type Compare,
  type Key,
  type KeyType,
  type Plan,
} from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import type { Ord, Ordering } from "../ord.js";

/** Creates the order that a plan describes. */
export function fromPlan<A>(plan: Plan, hash: ((value: A) => number) | undefined): Ord<A> {
  return orderWithPlan<A>(comparatorOf(plan), plan, hash);
}

/** Returns a new comparator that compares key by key, up to the first difference. */
export function comparatorOf(plan: Plan): Compare {
  if (plan.length === 1) return comparatorOfKey(plan[0]!);
  return (a, b) => {
    for (let k = 0; k < plan.length; k++) {
      const key = plan[k]!;
      const order = compareKeyValues(key, readKey(key, a), readKey(key, b));
      if (order !== 0) return order;
    }
    return 0;
  };
}

/** One key needs no loop. Each kind of path has its own closure, which the JIT optimises separately. */
function comparatorOfKey(key: Key): Compare {
  if (key.path.length === 0) return (a, b) => compareKeyValues(key, a, b);
  if (key.field !== undefined) {
    return (a, b) => compareKeyValues(key, readKey(key, a), readKey(key, b));
  }
  const { read } = key;
  return (a, b) => compareKeyValues(key, read(a), read(b));
}

/** The same as `key.read`, with no call for a field that is present. */
export function readKey(key: Key, value: unknown): unknown {
  const { field } = key;
  const found = field !== undefined && isObject(value) ? value[field] : undefined;
  // The step itself throws for a non-object, and may have a fallback.
  return found !== undefined ? found : key.read(value);
}

/** Compares two key values. */
export function compareKeyValues(key: Key, a: unknown, b: unknown): Ordering {
  const { direction } = key;
  // This function is small, so that it is inlined with its most common cases.
  if (key.isString && typeof a === "string" && typeof b === "string") {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (key.isNumber && isOrdinaryNumber(a) && isOrdinaryNumber(b)) {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  return compareAnyValues(key, a, b);
}

function compareAnyValues(key: Key, a: unknown, b: unknown): Ordering {
  const { direction, missing } = key;
  if (missing !== 0) {
    const isMissingA = isMissing(key, a);
    if (isMissingA !== isMissing(key, b)) {
      checkUncompared(key, isMissingA ? b : a);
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
  if (key.isNumber ? typeof keyValue === "number" : key.isString && typeof keyValue === "string") {
    return;
  }
  if (isMissing(key, keyValue)) return;
  const { type } = key;
  if (type.name === "group") checkType(keyValue, type.plan);
  else if (type.name === "variants") checkType(keyValue, type.plans[type.variantOf(keyValue)]!);
  else key.compare(keyValue, keyValue);
}

/** Returns the direction of a plan whose first key is the value itself as a number, or else 0. */
export function numberDirectionOf(plan: Plan): number {
  const key = plan[0];
  return key?.isNumber && key.path.length === 0 ? key.direction : 0;
}
/**
 * Checks a key value whose position is decided without comparing it, as against a missing value. The
 * elements of an array or a record are not checked, because a sort reads those only among ties.
 */
export function checkUncompared(key: Key, keyValue: unknown): void {
  if (isMissing(key, keyValue)) return;
  const { type } = key;
  const isList = type.name === "list";
  if (
    (isList || type.name === "record") &&
    isObject(keyValue) &&
    Array.isArray(keyValue) === isList
  ) {
    return;
  }
  const plan = wholePlanOf(type, keyValue);
  if (!plan) checkKeyValue(key, keyValue);
  else if (plan[0]) checkUncompared(plan[0], plan[0].read(keyValue));
}

/** Returns the plan that a type passes a whole key value to, if it does. */
function wholePlanOf(type: KeyType, keyValue: unknown): Plan | undefined {
  if (type.name === "group" || type.name === "hinted") return type.plan;
  if (type.name === "variants") return type.plans[type.variantOf(keyValue)];
  return type.name === "lazy" ? type.planOf() : undefined;
}
