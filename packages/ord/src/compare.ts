// Reads a plan as a comparison. This is what a plan means: every other reader must agree with it.
import {
  describe,
  isMissing,
  readerOf,
  type Compare,
  type Key,
  type Plan,
  type Read,
} from "@x/internal";
import type { Ord, Ordering } from "./ord.js";

/** The order that a plan describes. */
export function fromPlan<A>(plan: Plan, hash: ((value: A) => number) | undefined): Ord<A> {
  return describe<A>(comparatorOf(plan), plan, hash);
}

/** A new function that compares key by key, up to the first difference. */
export function comparatorOf(plan: Plan): Compare {
  const lanes = plan.map(laneOf);
  return (a, b) => {
    for (let k = 0; k < lanes.length; k++) {
      const lane = lanes[k]!;
      const order = compareInLane(lane, lane.read(a), lane.read(b));
      if (order !== 0) return order;
    }
    return 0;
  };
}

/** A key in one shape whatever its type, which the loops that meet every key need to be fast. */
export interface Lane {
  readonly key: Key;
  readonly read: Read;
  readonly direction: number;
  readonly isString: boolean;
  readonly isNumber: boolean;
  readonly missing: number;
  readonly isBlank: Key["isBlank"];
  readonly compare: Compare;
}

export function laneOf(key: Key): Lane {
  const { type, direction, compare, missing, isBlank } = key;
  return {
    key,
    read: readerOf(key),
    direction,
    isString: type === "string" && !isBlank,
    isNumber: type === "number" && !isBlank,
    missing,
    isBlank,
    compare,
  };
}

/** Compares what a key's path led to in two values. */
export function compareInLane(lane: Lane, a: unknown, b: unknown): Ordering {
  const { key, direction, missing } = lane;
  // The commonest cases are written out, so that they cost no call.
  if (lane.isString && typeof a === "string" && typeof b === "string") {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (lane.isNumber && typeof a === "number" && typeof b === "number" && a === a && b === b) {
    return (a === b ? 0 : a < b ? -direction : direction) as Ordering;
  }
  if (missing !== 0) {
    const lacksA = isMissing(lane, a);
    if (lacksA !== isMissing(lane, b)) {
      vetPart(key, lacksA ? b : a);
      return (lacksA ? missing : -missing) as Ordering;
    }
    if (lacksA) return 0;
  }
  // A tie times -1 would be -0.
  return ((direction * lane.compare(a, b)) | 0) as Ordering;
}

/**
 * Throws if a value that has nothing to be compared with is of the wrong type. Only the leading
 * key is read, since a later one need only be valid among ties.
 */
export function vet(value: unknown, [key]: Plan): void {
  if (key) vetPart(key, readerOf(key)(value));
}

export function vetPart(key: Key, part: unknown): void {
  if (isMissing(key, part)) return;
  if (key.type === "group") vet(part, key.plan);
  else if (key.type === "variants") vet(part, key.plans[key.variantOf(part)]!);
  else key.compare(part, part);
}
