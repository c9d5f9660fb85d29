// Reads a plan to find where a comparison failed. Nothing here runs until one has.
import { isMissing, pathOf, withPlace, type Key, type Names, type Plan } from "@x/internal";
import { compareInLane, laneOf } from "./compare.js";
import { CannotCompareError } from "./errors.js";

/** A value and its place in the input. One that came from elsewhere has no `index`. */
export interface Suspect {
  readonly value: unknown;
  readonly index: number | undefined;
}

interface Fault {
  readonly error: unknown;
  readonly names: Names;
  /** The key that threw, unless it was a step on the way to one. */
  readonly key?: Key;
}

/** Whether an order may have thrown this. Those of instants refuse bad text with the last two. */
export function isRefusal(error: unknown): boolean {
  return [CannotCompareError, SyntaxError, RangeError].some((type) => error instanceof type);
}

/**
 * The error to throw for a comparison of `a` and `b` that threw `error`: with the row and the field
 * if an order refused a value, and as it is if a user's function failed for its own reasons.
 */
export function located(error: unknown, plan: Plan, a: Suspect, b: Suspect): unknown {
  if (!isRefusal(error)) return error;
  const fault = faultIn(plan, a.value, b.value, []) || { error, names: [] };
  const isOurs = fault.error instanceof CannotCompareError || "toNumber" in (fault.key ?? {});
  // `a` is to blame if it fails in the same place when it is alone.
  const alone = faultIn(plan, a.value, a.value, []);
  const { index } = alone && alone.names.join() === fault.names.join() ? a : b;
  const path = pathOf(fault.names);
  return isOurs && index !== undefined
    ? withPlace(fault.error as Error, [index, ...path], { index, path })
    : error;
}

/** Compares two values as the plan says: a fault, `false` if they differ, `undefined` for a tie. */
function faultIn(plan: Plan, a: unknown, b: unknown, way: Names): Fault | false | undefined {
  for (const key of plan) {
    const names = [...way];
    let parts = [a, b];
    try {
      for (const { name, read } of key.path) {
        parts = parts.map((part) => read(part));
        names.push(name);
      }
    } catch (error) {
      return { error, names };
    }
    try {
      if (compareInLane(laneOf(key), parts[0], parts[1]) !== 0) return false;
    } catch (error) {
      const present = parts.filter((part) => !isMissing(key, part));
      return faultWithin(key, present[0], present.at(-1), names) || { error, names, key };
    }
  }
  return undefined;
}

/** Looks further into a key that is known to refuse two values. */
function faultWithin(key: Key, a: unknown, b: unknown, names: Names): Fault | false | undefined {
  if (key.type !== "variants") {
    const plan = "planFor" in key ? key.planFor([a, b]) : "plan" in key && key.plan;
    // `deep` says for itself where in a value it stopped.
    return key.type !== "deep" && plan && faultIn(plan, a, b, names);
  }
  try {
    const [left, right] = [a, b].map((value) => key.plans[key.variantOf(value)]!);
    if (left === right) return faultIn(left!, a, b, names);
    return faultIn(left!.slice(0, 1), a, a, names) || faultIn(right!, b, b, names);
  } catch (error) {
    return { error, names: [...names, key.tag] };
  }
}
