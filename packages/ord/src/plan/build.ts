// The transformations by which combinators derive one plan from another.
import { createKey, withKeyOptions, type Key, type Plan, type Step } from "@x/internal/plan";
import { comparatorOf } from "./compare.js";

/** Combines all the keys of a plan into one. */
function grouped(plan: Plan): Key {
  return createKey(comparatorOf(plan), { name: "group", plan });
}

/** Returns a key that follows `step` once, and orders the result by `plan`. */
export function withStep(step: Step, plan: Plan): Key {
  const key = plan.length === 1 ? plan[0]! : grouped(plan);
  return withKeyOptions(key, { path: [step, ...key.path] });
}

/** Returns a key that orders as `plan` does, with missing values first (-1) or last (1). */
export function withMissing(plan: Plan, missing: number, isBlank?: Key["isBlank"]): Key {
  const [first] = plan;
  const isBare = plan.length === 1 && first!.path.length === 0 && first!.missing === 0;
  return withKeyOptions(isBare ? first! : grouped(plan), { missing, isBlank });
}

/**
 * A cache, because `max` and a sort inside a descending key reverse the same plan on every call.
 */
const reversedPlans = /* @__PURE__ */ new WeakMap<Plan, Plan>();

/** Reverses a plan, including its null placement. */
export function reversed(plan: Plan): Plan {
  const cached = reversedPlans.get(plan);
  if (cached) return cached;
  const result = plan.map((key) =>
    withKeyOptions(key, { direction: -key.direction, missing: 0 - key.missing }),
  );
  reversedPlans.set(plan, result);
  return result;
}

/** Reverses a plan, but keeps its null placement. */
export function descending(plan: Plan): Plan {
  return plan.map((key) => {
    const { type, path, direction, missing, isBlank } = key;
    if (type.name === "group") {
      return withKeyOptions(grouped(descending(type.plan)), { path, direction, missing, isBlank });
    }
    if (type.name === "opaque" && type.hidesNulls) {
      const problem =
        "cannot keep the null placement of an order from an older @x/ord when descending";
      throw new TypeError(`sortable: ${problem}; install one version of @x/ord`);
    }
    // `deep` implicitly puts missing values first.
    const side = type.name === "deep" && missing === 0 ? -direction : missing;
    return withKeyOptions(key, { direction: -direction, missing: side });
  });
}
