// Finds the row and the field at which a comparison threw, by replaying it. This runs only after an
// error.
import { addLocation, type PathSteps } from "@x/internal/errors";
import {
  isMissing,
  nestedPlansOf,
  numericKeyOf,
  type Key,
  type KeyType,
  type Plan,
  type TypeNamed,
} from "@x/internal/plan";
import { CannotCompareError } from "../errors.js";
import { compareKeyValues } from "./compare.js";

/** A value and its index in the input. A value that is not from the input has no `index`. */
export interface IndexedValue {
  readonly value: unknown;
  readonly index: number | undefined;
}

interface Failure {
  readonly error: unknown;
  readonly steps: PathSteps;
  /** The key that threw, or `undefined` if a step of its path did. */
  readonly key?: Key;
}

/**
 * Returns the error to throw after comparing `a` and `b` threw `error`. If an order rejected a
 * value, the error gains its row and field. An error from a user's function is returned unchanged.
 */
export function withRowAndField(
  error: unknown,
  plan: Plan,
  a: IndexedValue,
  b: IndexedValue,
): unknown {
  const failure = failureBehind(error, plan, a.value, b.value);
  if (!failure) return error;
  // `a` is the invalid value if it fails at the same path when compared with itself.
  const alone = failureIn(plan, a.value, a.value, []);
  const isFirst = alone?.steps.join() === failure.steps.join() || hasUnorderedLeft(failure);
  const { index } = isFirst ? a : b;
  return index === undefined ? error : addLocation(failure.error as Error, failure.steps, index);
}

/** Under `deep`, a class instance ties with itself, but has no order against any other value. */
function hasUnorderedLeft({ error, key }: Failure): boolean {
  if (key?.type.name !== "deep" || !(error instanceof CannotCompareError)) return false;
  try {
    key.compare(error.left, 0);
    return false;
  } catch {
    return true;
  }
}

/** The same for values that are not from a list, so that only the field is added. */
export function withField(error: unknown, plan: Plan, a: unknown, b: unknown): unknown {
  const failure = failureBehind(error, plan, a, b);
  return failure ? addLocation(failure.error as Error, failure.steps) : error;
}

/** Returns the failure behind an error, if an order rejected a value. */
function failureBehind(error: unknown, plan: Plan, a: unknown, b: unknown): Failure | undefined {
  if (!mayBeOrderError(error)) return undefined;
  const failure = failureIn(plan, a, b, []) ?? { error, steps: [] };
  const isOurs =
    failure.error instanceof CannotCompareError || (failure.key && numericKeyOf(failure.key.type));
  return isOurs ? failure : undefined;
}

/**
 * Returns whether an order may have thrown this. Date orders throw the last two for invalid text.
 */
export function mayBeOrderError(error: unknown): boolean {
  return [CannotCompareError, SyntaxError, RangeError].some((type) => error instanceof type);
}

/** Compares two values by a plan, and returns the failure if that throws. */
function failureIn(plan: Plan, a: unknown, b: unknown, prefix: PathSteps): Failure | undefined {
  for (const key of plan) {
    const steps = [...prefix];
    let keyValues = [a, b];
    try {
      for (const { name, read } of key.path) {
        keyValues = keyValues.map((keyValue) => read(keyValue));
        steps.push(name);
      }
    } catch (error) {
      return { error, steps };
    }
    try {
      if (compareKeyValues(key, keyValues[0], keyValues[1]) !== 0) return undefined;
    } catch (error) {
      const present = keyValues.filter((keyValue) => isPresent(key, keyValue));
      return failureWithin(key.type, present[0], present.at(-1), steps) ?? { error, steps, key };
    }
  }
  return undefined;
}

/** The test for a blank value may itself be what rejects the value. */
function isPresent(key: Key, keyValue: unknown): boolean {
  try {
    return !isMissing(key, keyValue);
  } catch {
    return true;
  }
}

/** Searches inside a key that is known to reject two key values. */
function failureWithin(
  type: KeyType,
  a: unknown,
  b: unknown,
  steps: PathSteps,
): Failure | undefined {
  if (type.name === "variants") return failureInVariants(type, a, b, steps);
  // `deep` reports its own path.
  const isExpandable = type.name === "list" || type.name === "record";
  const inner = nestedPlansOf(type);
  const plan = isExpandable ? type.planFor([a, b]) : inner.kind === "whole" ? inner.plans[0] : [];
  return failureIn(plan ?? [], a, b, steps);
}

function failureInVariants(
  { plans, variantOf, tag }: TypeNamed<"variants">,
  a: unknown,
  b: unknown,
  steps: PathSteps,
): Failure | undefined {
  try {
    const [left, right] = [plans[variantOf(a)]!, plans[variantOf(b)]!];
    if (left === right) return failureIn(left, a, b, steps);
    return failureIn(left.slice(0, 1), a, a, steps) ?? failureIn(right, b, b, steps);
  } catch (error) {
    return { error, steps: [...steps, tag] };
  }
}
