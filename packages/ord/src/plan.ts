// The ways in which combinators make one plan from another.
import { keyOf, type Key, type Plan, type Step } from "@x/internal";
import { comparatorOf } from "./compare.js";

/** All the keys of a plan as one. */
export function grouped(plan: Plan): Key {
  return keyOf(comparatorOf(plan), { type: "group", plan });
}

/** The key that takes `step`, once, and orders what it finds by `plan`. */
export function behind(step: Step, plan: Plan): Key {
  const key = plan.length === 1 ? plan[0]! : grouped(plan);
  return { ...key, path: [step, ...key.path] };
}

/** The plan turned round, missing values and all. */
export function reversed(plan: Plan): Plan {
  return plan.map((key) => ({ ...key, direction: -key.direction, missing: 0 - key.missing }));
}

/** The key that orders as `plan` does, with missing values first (-1) or last (1). */
export function withMissing(plan: Plan, missing: number, isBlank?: Key["isBlank"]): Key {
  const [first] = plan;
  const isBare = plan.length === 1 && first!.path.length === 0 && first!.missing === 0;
  return { ...(isBare ? first! : grouped(plan)), missing, isBlank };
}

/** Whether a user's function lies on a key's own path. */
export function callsFunction(key: Key): boolean {
  return key.path.some((step) => step.kind === "function");
}

/** Whether one lies further in, so that remembering the key's value does not save calling it. */
export function hidesFunction(key: Key): boolean {
  if (key.type === "lazy" || key.type === "hinted") return true;
  const plans = "plan" in key ? [key.plan] : "plans" in key ? key.plans : [];
  return plans.some((plan) => plan.some((inner) => callsFunction(inner) || hidesFunction(inner)));
}
