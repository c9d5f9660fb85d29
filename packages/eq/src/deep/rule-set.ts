// Combines the rules of `deepWith` into the operations that equality, hashing and `diff` need.

import { show } from "@x/internal/errors";
import { findTypeRule, viewReader } from "@x/internal/kinds";
import { hashOf } from "../eq.js";
import type { RuleSet, RuleSetFactory } from "../shape.js";
import { createFieldFilter, type FieldRule } from "./field-rules.js";
import type { Rule } from "./rules.js";

export function ruleSetFactory(rules: readonly Rule[]): RuleSetFactory {
  for (const rule of rules) {
    if (!(rule as Partial<Rule> | undefined)?.guards) {
      const fix = "create one with when, view or pair";
      throw new TypeError(`deepWith: expected a rule (${show(rule)}); ${fix}`);
    }
  }
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const typeRules = rules.filter(({ guards }) => guards.length === 1);
  const fieldRules = rules.filter((rule): rule is FieldRule => "counts" in rule);
  const appliesTo = (value: unknown): boolean =>
    rules.some(({ guards }) => guards.some((is) => is(value)));

  return () => {
    const readView = viewReader(typeRules);
    const apply = (
      a: unknown,
      b: unknown,
      appliedViews: number[] = [],
    ): ReturnType<RuleSet["apply"]> => {
      for (const { guards, instance } of pairs) {
        if (guards[0]!(a) && guards[1]!(b)) return instance.equals(a as never, b as never);
        if (guards[0]!(b) && guards[1]!(a)) return instance.equals(b as never, a as never);
      }
      const index = findTypeRule(typeRules, a, appliedViews);
      if (index !== findTypeRule(typeRules, b, appliedViews)) return false;
      const rule = typeRules[index];
      if (!rule) return [a, b];
      if (!("read" in rule)) return rule.instance.equals(a as never, b as never);
      const [left, right] = [readView(index, a), readView(index, b)];
      return left === right || apply(left, right, [...appliedViews, index]);
    };
    const toHash = (value: unknown, appliedViews: number[] = []): unknown => {
      if (pairs.length > 0) return appliesTo(value) ? 0 : value;
      const index = findTypeRule(typeRules, value, appliedViews);
      const rule = typeRules[index];
      if (!rule) return value;
      if (!("read" in rule)) return hashOf(value as never, rule.instance);
      return toHash(readView(index, value), [...appliedViews, index]);
    };
    return { apply, toHash, appliesTo, ...createFieldFilter(fieldRules) };
  };
}
