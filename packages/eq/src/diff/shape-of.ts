import { isMissing, PLAN, variantOf, within, withPlacing, type Key, type Plan } from "@x/internal";
import type { Eq } from "../eq.js";
import { SHAPE, withShape, type Shape } from "../shape.js";

/** What an equality is made of. That of an order is read from its plan. */
export function shapeOf(eq: Eq<never>): Shape | undefined {
  const described = eq.equals as { [SHAPE]?: Shape; [PLAN]?: Plan };
  const plan = described[PLAN];
  return described[SHAPE] ?? (plan && { kind: "choice", choose: () => eqOfPlan(plan) });
}

/** One equality for each plan, so that a pair which was met under it is known again. */
const made = /* @__PURE__ */ new WeakMap<Plan, Eq<unknown>>();

function eqOfPlan(plan: Plan): Eq<unknown> {
  if (!made.has(plan)) made.set(plan, makeEq(plan));
  return made.get(plan)!;
}

function makeEq(plan: Plan): Eq<unknown> {
  const eq: Eq<unknown> = { equals: (a, b) => plan.every((key) => tiesOn(key, a, b)) };
  const [first] = plan;
  if (plan.length === 1 && first!.path.length === 0) return withShape(eq, shapeOfKey(first!));
  const isNamed = (key: Key): boolean => key.path[0]?.name !== undefined;
  if (!plan.every(isNamed)) return eq;
  const parts = plan.map(
    (key) => [key.path[0]!.name!, makeEq([withPlacing(key, { path: key.path.slice(1) })])] as const,
  );
  return withShape(eq, { kind: "parts", parts });
}

function tiesOn(key: Key, a: unknown, b: unknown): boolean {
  const [left, right] = [key.read(a), key.read(b)];
  if (!isMissing(key, left) && !isMissing(key, right)) return key.compare(left, right) === 0;
  return isMissing(key, left) && isMissing(key, right);
}

/** The shape of a key that is the value itself. There is no way into a missing one. */
function shapeOfKey(key: Key): Shape {
  // Made on first use, since a lazy order may refer to itself.
  let ofPresent: Eq<unknown> | undefined;
  const choose = (a: unknown, b: unknown): Eq<unknown> | undefined => {
    if (isMissing(key, a) || isMissing(key, b)) return undefined;
    ofPresent ??= eqOfValues(key);
    return ofPresent;
  };
  return { kind: "choice", choose };
}

/** The equality of a key's values that are not missing. */
function eqOfValues({ type, compare }: Key): Eq<unknown> {
  if (type.name === "deep") return { equals: type.equals };
  const eq: Eq<unknown> = { equals: (a, b) => compare(a, b) === 0 };
  const inner = within(type);
  switch (inner.kind) {
    case "nothing":
      return eq;
    case "pieces": {
      const kind = type.name === "list" ? "array" : "record";
      return withShape(eq, { kind, eq: eqOfPlan(inner.plans[0]!) });
    }
    case "whole": {
      const choose = (a: unknown, b: unknown): Eq<unknown> | undefined => {
        const variant = variantOf(type, a);
        return variant === variantOf(type, b) ? eqOfPlan(inner.plans[variant]!) : undefined;
      };
      return withShape(eq, { kind: "choice", choose });
    }
  }
}
