// The deep structural order: the public `deep`, `deepWith` and `by`.

import { deep as deepEq, deepWith as deepEqWith, type Eq, type View } from "@x/eq";
import { checkFunction } from "@x/internal/arguments";
import { createKey, orderWithPlan, type Compare } from "@x/internal/plan";
import { contramap } from "../combinators.js";
import type { Ord } from "../../ord.js";
import { rulesOf, type Rules } from "./rule-set.js";
import type { Rule } from "./rules.js";
import { deepKey } from "./shortcuts.js";
import { compareDeep } from "./walk.js";

function createDeep(eq: Eq<unknown>, rules?: Rules): Ord<unknown> {
  const compare: Compare = (a, b) => compareDeep(a, b, eq, rules?.open());
  const key = rules?.hasPairs
    ? createKey(compare, { name: "opaque" })
    : deepKey(compare, eq.equals, rules);
  return { ...orderWithPlan(compare, [key], undefined), ...eq };
}

/**
 * A total order on data, which ties exactly where `deep` from `@x/eq` is equal.
 *
 * Types are ordered as `undefined`, `null`, boolean, number and bigint, string, Date, array, plain
 * object, Set, Map, then the other built-ins by name. Objects, Sets and Maps compare as their
 * sorted entries. It throws {@link CannotCompareError} for unequal class instances, functions and
 * symbols, and for a cycle that is reached before any difference.
 *
 * @example
 * ```ts
 * sort([[1, "b"], null, [1, "a"], 10, 9n], deep); // => [null, 9n, 10, [1, "a"], [1, "b"]]
 * ```
 */
export const deep: Ord<unknown> = /* @__PURE__ */ createDeep(deepEq);

/**
 * {@link deep}, with `rules` applied at every depth. Values under a rule come last, in rule order.
 *
 * @example
 * ```ts
 * const files = deepWith(when((value) => typeof value === "string", natural));
 * files.compare({ path: ["v9"] }, { path: ["v10"] }); // => -1
 * ```
 */
export function deepWith(...rules: readonly (Rule | View)[]): Ord<unknown> {
  if (rules.length === 0) return deep;
  const prepared = rulesOf(rules);
  return createDeep(deepEqWith(...rules), prepared);
}

/**
 * Orders values by a key of any type: `contramap(deep, read)`.
 *
 * `sort` is fastest if the keys are all of one primitive type, Dates, or short arrays of those.
 * Missing keys come first.
 *
 * @example
 * ```ts
 * sort([{ age: 41 }, { age: 9 }], by((row) => row.age)); // => [{ age: 9 }, { age: 41 }]
 * ```
 */
export function by<A>(read: (value: A) => unknown): Ord<A> {
  checkFunction("by", read);
  return contramap(deep, read);
}
