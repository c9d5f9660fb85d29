import { deep as deepEq, deepWith as deepEqWith, type Eq } from "@x/eq";
import { checkFunction, PLAN, timeOf, type Plan } from "@x/internal";
import { allTie, byCase } from "../cases.js";
import { contramap } from "../combinators.js";
import { asNumber, date, number, string } from "../instances.js";
import { compareOf, define, type Compare, type Ord } from "../ord.js";
import { singleKey } from "../plan.js";
import { rulebookOf, type Rule } from "./rules.js";
import { compareDeep } from "./walk.js";

const KEY_TYPES: readonly [is: (value: unknown) => boolean, ord: Ord<never>][] = [
  [(value) => typeof value === "string", string],
  [(value) => typeof value === "number", number],
  [(value) => timeOf(value) !== undefined, date],
];

/** The plan of a faster order that agrees with `deep` on all of `values`, if there is one. */
function planFor(values: readonly unknown[], otherwise: Plan): Plan {
  const fitting = KEY_TYPES.find(([is]) => values.every((value) => value == null || is(value)));
  if (!fitting) return otherwise;
  const [, present] = fitting;
  const caseOf = (value: unknown): number => (value === undefined ? 0 : value === null ? 1 : 2);
  const hasMissing = values.includes(undefined) || values.includes(null);
  const ord = hasMissing ? byCase<never>("deep", [allTie, allTie, present], caseOf) : present;
  return compareOf("deep", ord)[PLAN];
}

function plainDeep(eq: Eq<unknown>): Ord<unknown> {
  const compare: Compare<unknown> = (a, b) => compareDeep(a, b, eq, undefined);
  const plan = singleKey(compare, {
    kind: "mixed",
    toNumber: asNumber,
    planFor: (values) => planFor(values, singleKey(compare)),
  });
  return { ...define(compare, undefined, plan), ...eq };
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
export const deep: Ord<unknown> = /* @__PURE__ */ plainDeep(deepEq);

/**
 * {@link deep}, with `rules` applied at every depth. Families rank after all else, in rule order.
 *
 * @example
 * ```ts
 * const files = deepWith(when((value) => typeof value === "string", natural));
 * files.compare({ path: ["v9"] }, { path: ["v10"] }); // => -1
 * ```
 */
export function deepWith(...rules: readonly Rule[]): Ord<unknown> {
  if (rules.length === 0) return deep;
  const rulebook = rulebookOf(rules);
  const eq = deepEqWith(...rules);
  return { ...define<unknown>((a, b) => compareDeep(a, b, eq, rulebook), undefined), ...eq };
}

/**
 * Orders values by a key of any type: `contramap(deep, read)`.
 *
 * `sort` is at its fastest if the keys turn out to be all numbers, all strings or all Dates.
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
