// Many equalities reduce to comparing a few primitives, which a native Map looks up fastest. This
// file finds those primitive keys.
import { isMissing, numericKeyOf, PLAN, type Key, type Plan, type Read } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { SHAPE, type Shape } from "../shape.js";

/**
 * A property of an `equals` function, so that replacing the function drops it. It lists functions
 * that return a value's keys: two values are equal exactly when each pair of keys is SameValueZero.
 * The functions throw for a value that the equality rejects.
 */
const KEYS: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/keys@1");

/**
 * The key of a value that must be hashed and compared. Such a value never equals one that has a
 * key.
 */
export const NO_KEY: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/no-key");

/** Records that `eq` reduces to `keys`, if all of them are defined, and returns `eq`. */
export function withKeys<A>(
  eq: Eq<A>,
  keys: readonly (((value: A) => unknown) | undefined)[],
): Eq<A> {
  if (keys.length > 0 && !keys.includes(undefined)) {
    (eq.equals as { [KEYS]?: unknown })[KEYS] = keys;
  }
  return eq;
}

export function primitiveKeysOf(eq: Eq<never>): readonly Read[] | undefined {
  const described = eq.equals as { [KEYS]?: Read[]; [PLAN]?: Plan; [SHAPE]?: Shape };
  const shape = described[SHAPE];
  if (shape?.kind === "deep" && !shape.rules) return [unlessObject];
  const keys = described[KEYS] ?? described[PLAN]?.map((key) => keyOfPlan([key]));
  return keys?.length && !keys.includes(undefined) ? (keys as Read[]) : undefined;
}

/** Returns the key of an equality that has exactly one. */
export function primitiveKeyOf(eq: Eq<never>): Read | undefined {
  const keys = primitiveKeysOf(eq);
  return keys?.length === 1 ? keys[0] : undefined;
}

/** V8 hashes a very long string by its length alone, and a bigint by its lowest 64 bits. */
const MAX_HASHED_LENGTH = 8192;

/** Returns whether a Map can look this key up quickly. */
export function isMappable(key: unknown): boolean {
  if (typeof key === "string") return key.length < MAX_HASHED_LENGTH;
  return typeof key === "bigint" ? BigInt.asIntN(64, key) === key : key !== NO_KEY;
}

/** The key of `deep`, which compares primitives as a Map does. */
function unlessObject(value: unknown): unknown {
  return isObject(value) ? NO_KEY : value;
}

/** Derives a primitive key from an order's plan. */
function keyOfPlan([key, ...rest]: Plan): Read | undefined {
  const toPrimitive = key && rest.length === 0 ? keyOfKeyValue(key) : undefined;
  if (!key || !toPrimitive) return undefined;
  const { read } = key;
  const missing = Symbol();
  return (value) => {
    const keyValue = read(value);
    return isMissing(key, keyValue) ? missing : toPrimitive(keyValue);
  };
}

function keyOfKeyValue({ type, compare }: Key): Read | undefined {
  // Comparing a value with itself returns 0, or throws the order's own error.
  switch (type.name) {
    case "string":
    case "natural":
    case "codePoint":
      return (keyValue) => (typeof keyValue === "string" ? keyValue : compare(keyValue, keyValue));
    case "bigint":
      return (keyValue) => compare(keyValue, keyValue) || keyValue;
    case "group":
      return keyOfPlan(type.plan);
    case "deep":
      return type.plans.length === 0 ? unlessObject : undefined;
    default: {
      const numbers = numericKeyOf(type);
      if (!numbers?.areExact) return undefined;
      return (keyValue) => numbers.toNumber(keyValue) ?? compare(keyValue, keyValue);
    }
  }
}
