// Combines the rules of `deepWith` into the operations that the deep order needs.

import type { View } from "@x/eq";
import { show } from "@x/internal/errors";
import { findTypeRule, viewReader } from "@x/internal/kinds";
import type { Plan } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { planOf, type Ord, type Ordering } from "../../ord.js";
import { rankOf, UNRANKED } from "./ranks.js";
import type { Rule } from "./rules.js";

/** A list of rules, with the state for one comparison. */
export interface RuleSet {
  /**
   * Returns an ordering, `"unranked"` if there is none, or the values or views to compare
   * structurally.
   */
  readonly apply: (a: unknown, b: unknown) => Ordering | "unranked" | readonly [unknown, unknown];
  /** Returns a value or its view, or `undefined` if a rule compares it as a whole. */
  readonly structureOf: (value: unknown) => unknown;
}

export interface Rules {
  /** Creates the rule set for one comparison. */
  readonly open: () => RuleSet;
  /** Returns the index of the `when` or `view` rule that applies to a value, or -1. */
  readonly findTypeRule: (value: unknown) => number;
  /** The plan of each such rule. A view has none, because the other rules apply inside it. */
  readonly plans: readonly (Plan | undefined)[];
  readonly hasPairs: boolean;
}

export function rulesOf(input: readonly (Rule | View)[]): Rules {
  input.forEach(checkHasOrder);
  const rules = input as readonly Rule[];
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const typeRules = rules.filter(({ guards }) => guards.length === 1);
  return {
    open: () => createRuleSet(pairs, typeRules),
    findTypeRule: (value) => findTypeRule(typeRules, value, []),
    plans: typeRules.map((rule) =>
      "read" in rule ? undefined : planOf("deepWith", rule.instance),
    ),
    hasPairs: pairs.length > 0,
  };
}

function checkHasOrder(rule: unknown): void {
  const { name, read, instance } = (rule ?? {}) as Partial<View & { name: unknown }>;
  if (read || (instance as Partial<Ord<never>> | undefined)?.compare) return;
  const [shown, fix] =
    instance && typeof name === "string"
      ? [name, "use it with deepWith from @x/eq, or order those values with view"]
      : [show(rule), "create one with when, view or pair from @x/ord"];
  throw new TypeError(`deepWith: expected a rule with an order (${shown}); ${fix}`);
}

function createRuleSet(pairs: readonly Rule[], typeRules: readonly Rule[]): RuleSet {
  const readView = viewReader(typeRules);
  const pairGuards = pairs.flatMap(({ guards }) => guards);
  const isPairedInstance = (value: unknown): boolean =>
    isObject(value) && pairGuards.some((is) => is(value));

  function apply(
    a: unknown,
    b: unknown,
    appliedViews: number[] = [],
  ): ReturnType<RuleSet["apply"]> {
    for (const { guards, instance } of pairs) {
      if (guards[0]!(a) && guards[1]!(b)) return instance.compare(a as never, b as never);
      if (guards[0]!(b) && guards[1]!(a)) {
        return (0 - instance.compare(b as never, a as never)) as Ordering;
      }
    }
    const left = findTypeRule(typeRules, a, appliedViews);
    const right = findTypeRule(typeRules, b, appliedViews);
    const rule = left === right ? typeRules[left] : undefined;
    if (rule && "read" in rule) {
      return apply(readView(left, a), readView(left, b), [...appliedViews, left]);
    }
    if (rule) return rule.instance.compare(a as never, b as never);
    if (isPairedInstance(a) || isPairedInstance(b)) {
      const matchSameRules = left === right && pairGuards.every((is) => !is(a) === !is(b));
      if (!matchSameRules) return "unranked";
    }
    if (left === right) return [a, b];
    const unruled = left < 0 ? a : b;
    if ((left < 0 || right < 0) && rankOf(unruled) === UNRANKED) return "unranked";
    return left < right ? -1 : 1;
  }

  function structureOf(value: unknown, appliedViews: number[] = []): unknown {
    const index = findTypeRule(typeRules, value, appliedViews);
    if (index < 0) return value;
    return "read" in typeRules[index]!
      ? structureOf(readView(index, value), [...appliedViews, index])
      : undefined;
  }

  return { apply, structureOf };
}
