// Most keys under `deep` turn out to be of one type, and that type's own order sorts them faster.
import { isObject, keyOf, kindOf, timeOf, type Compare, type Key, type Plan } from "@x/internal";
import { bigint, boolean, date, number, string } from "../primitives.js";
import { planOf, type Ord } from "../../ord.js";
import { withStep, withMissing } from "../../plan/build.js";
import { fieldStep } from "../../plan/steps.js";
import { listKey, sharedNames } from "../../plan/unfold.js";
import type { Rules } from "./rulebook.js";

/** Each test is written out, since `typeof` is fast only against a literal. */
const PRIMITIVES: Readonly<Record<string, { ord: Ord<never>; is: (value: unknown) => boolean }>> = {
  bigint: { ord: bigint, is: (value) => typeof value === "bigint" },
  boolean: { ord: boolean, is: (value) => typeof value === "boolean" },
  number: { ord: number, is: (value) => typeof value === "number" },
  string: { ord: string, is: (value) => typeof value === "string" },
};

/** Unlike the method, this does not pass over a hole, which is an `undefined` here. */
function every(values: readonly unknown[], holds: (value: unknown) => boolean): boolean {
  for (let i = 0; i < values.length; i++) if (!holds(values[i])) return false;
  return true;
}

/** Arrays and objects with up to this many parts are sorted part by part. */
const MAX_PARTS = 16;

/** The description of `deep`, or of `deepWith` for rules that are all families. */
export function deepKey(
  compare: Compare,
  equals: (a: unknown, b: unknown) => boolean,
  rules: Rules | undefined,
): Key {
  const plans = rules?.plans.map((plan) => plan ?? []) ?? [];
  const keyFor = (inner?: Key): Key =>
    keyOf(compare, {
      name: "deep",
      plans,
      equals,
      planFor: (values) => planFor(values, rules, inner),
    });
  // Parts are not taken apart in turn, which on shared or cyclic values would multiply the work.
  return keyFor(keyFor());
}

function planFor(values: readonly unknown[], rules?: Rules, inner?: Key): Plan | undefined {
  // Most keys have no missing value, and are not searched for one.
  const whole = values[0] == null ? undefined : planForPresent(values, rules, inner);
  // `undefined` comes before `null`, so only one of them can stand as the missing value.
  const absent = whole ? [] : [undefined, null].filter((value) => values.includes(value));
  if (absent.length === 0 || absent.some((value) => rules && rules.familyOf(value) >= 0)) {
    return whole;
  }
  const present = values.filter((value) => value != null);
  const plan = present.length > 0 ? planForPresent(present, rules, inner) : [];
  if (!plan) return undefined;
  return absent.length === 1 ? [withMissing(plan, -1)] : [withMissing(plan, -1), NULL_LATER];
}

const NULL_LATER: Key = /* @__PURE__ */ withStep(
  { kind: "function", read: (value) => value === null },
  /* @__PURE__ */ planOf("deep", boolean),
);

function planForPresent(values: readonly unknown[], rules?: Rules, inner?: Key): Plan | undefined {
  const [first] = values;
  if (rules) {
    const family = rules.familyOf(first);
    if (!every(values, (value) => rules.familyOf(value) === family)) return undefined;
    if (family >= 0) return rules.plans[family];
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
    const areShort = every(values, (value) => Array.isArray(value) && value.length <= MAX_PARTS);
    return areShort ? [listKey(inner.compare, [inner])] : undefined;
  }
  const arePlain = every(values, (value) => isObject(value) && kindOf(value).name === "Object");
  const names = arePlain ? sharedNames(values as object[]) : undefined;
  if (!names || names.length > MAX_PARTS) return undefined;
  return names.map((name) => withStep(fieldStep(name), [inner]));
}
