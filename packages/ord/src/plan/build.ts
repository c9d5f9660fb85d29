// The ways in which combinators make one plan from another.
import { keyOf, withPlacing, type Key, type Plan, type Step } from "@x/internal";
import { comparatorOf } from "./compare.js";

/** All the keys of a plan as one. */
function grouped(plan: Plan): Key {
  return keyOf(comparatorOf(plan), { name: "group", plan });
}

/** The key that takes `step`, once, and orders what it finds by `plan`. */
export function withStep(step: Step, plan: Plan): Key {
  const key = plan.length === 1 ? plan[0]! : grouped(plan);
  return withPlacing(key, { path: [step, ...key.path] });
}

/** The key that orders as `plan` does, with missing values first (-1) or last (1). */
export function withMissing(plan: Plan, missing: number, isBlank?: Key["isBlank"]): Key {
  const [first] = plan;
  const isBare = plan.length === 1 && first!.path.length === 0 && first!.missing === 0;
  return withPlacing(isBare ? first! : grouped(plan), { missing, isBlank });
}

/** `max`, and a sort within a descending key, turn the same plan round at every call. */
const turned = /* @__PURE__ */ new WeakMap<Plan, Plan>();

/** The plan turned round, missing values and all. */
export function reversed(plan: Plan): Plan {
  const known = turned.get(plan);
  if (known) return known;
  const made = plan.map((key) =>
    withPlacing(key, { direction: -key.direction, missing: 0 - key.missing }),
  );
  turned.set(plan, made);
  return made;
}

/** The plan turned round, but for its missing values, which stay where they are. */
export function descending(plan: Plan): Plan {
  return plan.map((key) => {
    const { type, path, direction, missing, isBlank } = key;
    if (type.name === "group") {
      return withPlacing(grouped(descending(type.plan)), { path, direction, missing, isBlank });
    }
    // `deep` has a place for missing values without being told: before all others.
    const side = type.name === "deep" && missing === 0 ? -direction : missing;
    return withPlacing(key, { direction: -direction, missing: side });
  });
}
