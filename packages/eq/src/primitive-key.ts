// Many equalities come down to a primitive or two, which the runtime's own Map finds fastest.
import { isMissing, isObject, numbersOf, PLAN, type Key, type Plan, type Read } from "@x/internal";
import type { Eq } from "./eq.js";
import { SHAPE, type Shape } from "./shape.js";

/**
 * Hangs on an `equals` function, so that replacing the function drops it. It lists functions that
 * give a value's keys: two values are equal exactly when a Map takes each pair of keys for one. The
 * functions throw for a value that the equality refuses.
 */
const KEYS: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/keys@1");

/** The key of a value that has to be hashed and compared after all. It equals no value with a key. */
export const NO_KEY: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/no-key");

/** The same equality, which from now on is known to come down to `keys`, if all of them are there. */
export function withKeys<A>(
  eq: Eq<A>,
  keys: readonly (((value: A) => unknown) | undefined)[],
): Eq<A> {
  if (keys.length > 0 && !keys.includes(undefined)) Object.assign(eq.equals, { [KEYS]: keys });
  return eq;
}

export function primitiveKeysOf(eq: Eq<never>): readonly Read[] | undefined {
  const described = eq.equals as { [KEYS]?: Read[]; [PLAN]?: Plan; [SHAPE]?: Shape };
  const shape = described[SHAPE];
  if (shape?.kind === "deep" && !shape.rules) return [unlessObject];
  const keys = described[KEYS] ?? described[PLAN]?.map((key) => keyOfPlan([key]));
  return keys?.length && !keys.includes(undefined) ? (keys as Read[]) : undefined;
}

/** The key of an equality that has just one. */
export function primitiveKeyOf(eq: Eq<never>): Read | undefined {
  const keys = primitiveKeysOf(eq);
  return keys?.length === 1 ? keys[0] : undefined;
}

/** V8 hashes a very long string by its length alone, and a bigint by its lowest 64 bits. */
const MAX_HASHED_LENGTH = 8192;

/** Whether a Map would be quick to find this key. */
export function isMappable(key: unknown): boolean {
  if (typeof key === "string") return key.length < MAX_HASHED_LENGTH;
  return typeof key === "bigint" ? BigInt.asIntN(64, key) === key : key !== NO_KEY;
}

/** The key of `deep`, under which only objects have more to them than a Map sees. */
function unlessObject(value: unknown): unknown {
  return isObject(value) ? NO_KEY : value;
}

/** Reads an order's plan as a key. */
function keyOfPlan([key, ...later]: Plan): Read | undefined {
  const ofPart = key && later.length === 0 ? keyOfPart(key) : undefined;
  if (!key || !ofPart) return undefined;
  const { read } = key;
  const missing = Symbol();
  return (value) => {
    const part = read(value);
    return isMissing(key, part) ? missing : ofPart(part);
  };
}

function keyOfPart({ type, compare }: Key): Read | undefined {
  // Comparing a value with itself gives 0, or the order's own refusal.
  switch (type.name) {
    case "string":
    case "natural":
    case "codePoint":
      return (part) => (typeof part === "string" ? part : compare(part, part));
    case "bigint":
      return (part) => compare(part, part) || part;
    case "group":
      return keyOfPlan(type.plan);
    case "deep":
      return type.plans.length === 0 ? unlessObject : undefined;
    default: {
      const numbers = numbersOf(type);
      if (!numbers?.areExact) return undefined;
      return (part) => numbers.toNumber(part) ?? compare(part, part);
    }
  }
}
