// Specialises the deep order for `sort`: most keys are all of one type, whose own order sorts
// faster.
import { kindOf } from "@x/internal/kinds";
import { createKey, type Compare, type Key, type Plan } from "@x/internal/plan";
import { isObject, timeOf } from "@x/internal/values";
import { bigint, boolean, date, number, string } from "../primitives.js";
import { planOf, type Ord } from "../../ord.js";
import { withStep, withMissing } from "../../plan/build.js";
import { fieldStep } from "../../plan/steps.js";
import { listKey, sharedNames } from "../../plan/expand.js";
import type { Rules } from "./rule-set.js";

/** Each test is written out, because `typeof` is fast only against a literal. */
const PRIMITIVES: Readonly<Record<string, { ord: Ord<never>; is: (value: unknown) => boolean }>> = {
  bigint: { ord: bigint, is: (value) => typeof value === "bigint" },
  boolean: { ord: boolean, is: (value) => typeof value === "boolean" },
  number: { ord: number, is: (value) => typeof value === "number" },
  string: { ord: string, is: (value) => typeof value === "string" },
};

/** Unlike `Array.prototype.every`, this does not skip holes, which count as `undefined`. */
function every(values: readonly unknown[], predicate: (value: unknown) => boolean): boolean {
  for (let i = 0; i < values.length; i++) if (!predicate(values[i])) return false;
  return true;
}

/** Arrays and objects with up to this many children are sorted one child at a time. */
const MAX_CHILDREN = 16;

/** Returns the sort key of `deep`, or of `deepWith` without `pair` rules. */
export function deepKey(
  compare: Compare,
  equals: (a: unknown, b: unknown) => boolean,
  rules: Rules | undefined,
): Key {
  const plans = rules?.plans.map((plan) => plan ?? []) ?? [];
  const keyFor = (inner?: Key): Key =>
    createKey(compare, {
      name: "deep",
      plans,
      equals,
      planFor: (values) => planFor(values, rules, inner),
    });
  // Only one level is expanded. More would multiply the work on shared or cyclic values.
  return keyFor(keyFor());
}

function planFor(values: readonly unknown[], rules?: Rules, inner?: Key): Plan | undefined {
  // Most keys have no missing value, so the search for one is skipped.
  const whole = values[0] == null ? undefined : planForPresent(values, rules, inner);
  // `undefined` comes before `null`, so if both occur, a second key must separate them.
  const absent = whole ? [] : [undefined, null].filter((value) => values.includes(value));
  if (absent.length === 0 || absent.some((value) => rules && rules.findTypeRule(value) >= 0)) {
    return whole;
  }
  const present = values.filter((value) => value != null);
  const plan = present.length > 0 ? planForPresent(present, rules, inner) : [];
  if (!plan) return undefined;
  return absent.length === 1
    ? [withMissing(plan, -1)]
    : [withMissing(plan, -1), UNDEFINED_BEFORE_NULL];
}

const UNDEFINED_BEFORE_NULL: Key = /* @__PURE__ */ withStep(
  { kind: "function", read: (value) => value === null },
  /* @__PURE__ */ planOf("deep", boolean),
);

function planForPresent(values: readonly unknown[], rules?: Rules, inner?: Key): Plan | undefined {
  const [first] = values;
  if (rules) {
    const ruleIndex = rules.findTypeRule(first);
    if (!every(values, (value) => rules.findTypeRule(value) === ruleIndex)) return undefined;
    if (ruleIndex >= 0) return rules.plans[ruleIndex];
  }
  if (!isObject(first)) {
    const type = PRIMITIVES[typeof first];
    return type && every(values, type.is) ? planOf("deep", type.ord) : undefined;
  }
  const kind = kindOf(first).name;
  if (kind === "Date") {
    return every(values, (value) => timeOf(value) !== undefined) ? planOf("deep", date) : undefined;
  }
  if (!inner) return undefined;
  if (kind === "Array") {
    const areShort = every(values, (value) => Array.isArray(value) && value.length <= MAX_CHILDREN);
    return areShort ? [listKey(inner.compare, [inner])] : undefined;
  }
  const arePlain = every(values, (value) => isObject(value) && kindOf(value).name === "Object");
  const names = arePlain ? sharedNames(values as object[]) : undefined;
  if (!names || names.length > MAX_CHILDREN) return undefined;
  return names.map((name) => withStep(fieldStep(name), [inner]));
}
