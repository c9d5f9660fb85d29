import { deep as deepEq, deepWith as deepEqWith, type Eq, type View } from "@x/eq";
import { checkFunction, describe, keyOf, type Compare } from "@x/internal";
import { contramap } from "../combinators.js";
import type { Ord } from "../../ord.js";
import { rulesOf, type Rules } from "./rulebook.js";
import type { Rule } from "./rules.js";
import { deepKey } from "./shortcuts.js";
import { compareDeep } from "./walk.js";

function deepBy(eq: Eq<unknown>, rules?: Rules): Ord<unknown> {
  const compare: Compare = (a, b) => compareDeep(a, b, eq, rules?.open());
  const key = rules?.hasPairs
    ? keyOf(compare, { name: "opaque" })
    : deepKey(compare, eq.equals, rules);
  return { ...describe(compare, [key], undefined), ...eq };
}

/**
 * A total order on data, which ties exactly where `deep` from `@x/eq` is equal.
 *
 * Kinds rank `undefined`, `null`, boolean, number and bigint, string, Date, array, plain object,
 * Set, Map, then the other built-ins by name. Objects, Sets and Maps compare as their sorted
 * entries. Unequal class instances, functions and symbols throw {@link CannotCompareError}, and so
 * does a cycle that is met before a difference.
 *
 * @example
 * ```ts
 * sort([[1, "b"], null, [1, "a"], 10, 9n], deep); // => [null, 9n, 10, [1, "a"], [1, "b"]]
 * ```
 */
export const deep: Ord<unknown> = /* @__PURE__ */ deepBy(deepEq);

/**
 * {@link deep}, with `rules` applied at every depth. Families rank after all else, in rule order.
 *
 * @example
 * ```ts
 * const files = deepWith(when((value) => typeof value === "string", natural));
 * files.compare({ path: ["v9"] }, { path: ["v10"] }); // => -1
 * ```
 */
export function deepWith(...rules: readonly (Rule | View)[]): Ord<unknown> {
  if (rules.length === 0) return deep;
  const rulebook = rulesOf(rules);
  return deepBy(deepEqWith(...rules), rulebook);
}

/**
 * Orders values by a key of any type: `contramap(deep, read)`.
 *
 * `sort` is at its fastest if the keys turn out to be of one primitive type, Dates, or short arrays
 * of those. Missing keys come first.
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
