// Finds the structure of an equality, or derives it from an order's plan, so that its values
// can be expanded.

import {
  isMissing,
  nestedPlansOf,
  numericKeyOf,
  PLAN,
  variantOf,
  withKeyOptions,
  type Key,
  type Plan,
} from "@x/internal/plan";
import type { Eq } from "../eq.js";
import { SHAPE, withShape, type Shape } from "../shape.js";
import { asRejection } from "../errors.js";

/** Returns the structure of an equality, or `undefined` if it is opaque. */
export function shapeOf(eq: Eq<never>): Shape | undefined {
  const described = eq.equals as { [SHAPE]?: Shape; [PLAN]?: Plan };
  const plan = described[PLAN];
  return described[SHAPE] ?? (plan && { kind: "choice", choose: () => eqOfPlan(plan) });
}

/** One equality per plan, so that a traversal recognises a pair that it has already visited. */
const cache = /* @__PURE__ */ new WeakMap<Plan, Eq<unknown>>();

function eqOfPlan(plan: Plan): Eq<unknown> {
  if (!cache.has(plan)) cache.set(plan, createEq(plan));
  return cache.get(plan)!;
}

function createEq(plan: Plan): Eq<unknown> {
  const eq: Eq<unknown> = { equals: (a, b) => plan.every((key) => tiesOn(key, a, b)) };
  const [first] = plan;
  if (plan.length === 1 && first!.path.length === 0) return withShape(eq, shapeOfKey(first!));
  const isNamed = (key: Key): boolean => key.path[0]?.name !== undefined;
  if (!plan.every(isNamed)) return eq;
  // Several keys may read one field, which is equal only if all of them tie.
  const names = new Set(plan.map((key) => key.path[0]!.name!));
  const parts = Array.from(names, (name) => {
    const keys = plan.filter((key) => key.path[0]!.name === name);
    return [
      name,
      createEq(keys.map((key) => withKeyOptions(key, { path: key.path.slice(1) }))),
    ] as const;
  });
  return withShape(eq, { kind: "parts", parts });
}

function tiesOn(key: Key, a: unknown, b: unknown): boolean {
  const [left, right] = [key.read(a), key.read(b)];
  if (!isMissing(key, left) && !isMissing(key, right)) return key.compare(left, right) === 0;
  return isMissing(key, left) && isMissing(key, right);
}

/** Returns the shape of a key with an empty path. A missing value is not expanded. */
function shapeOfKey(key: Key): Shape {
  // Created on first use, because a lazy order may refer to itself.
  let ofPresent: Eq<unknown> | undefined;
  const choose = (a: unknown, b: unknown): Eq<unknown> | undefined => {
    if (isMissing(key, a) || isMissing(key, b)) return undefined;
    ofPresent ??= eqOfValues(key);
    return ofPresent;
  };
  return { kind: "choice", choose };
}

/** Returns the equality of a key's non-missing values. */
function eqOfValues({ type, compare }: Key): Eq<unknown> {
  if (type.name === "deep") return { equals: type.equals };
  const eq: Eq<unknown> = { equals: (a, b) => compare(a, b) === 0 };
  const inner = nestedPlansOf(type);
  switch (inner.kind) {
    case "none":
      return numericKeyOf(type) ? withOwnErrors(eq) : eq;
    case "elements": {
      const kind = type.name === "list" ? "array" : "record";
      return withShape(eq, { kind, eq: eqOfPlan(inner.plans[0]!) });
    }
    case "whole": {
      const choose = (a: unknown, b: unknown): Eq<unknown> | undefined => {
        const variant = variantOf(type, a);
        return variant === variantOf(type, b) ? eqOfPlan(inner.plans[variant]!) : undefined;
      };
      const tag = type.name === "variants" ? type.tag : undefined;
      return withShape(eq, { kind: "choice", choose, tag });
    }
  }
}

/** The date orders throw a `SyntaxError` or a `RangeError` for invalid text. */
function withOwnErrors({ equals }: Eq<unknown>): Eq<unknown> {
  return {
    equals(a, b) {
      try {
        return equals(a, b);
      } catch (error) {
        throw error instanceof SyntaxError || error instanceof RangeError
          ? asRejection(error)
          : error;
      }
    },
  };
}
