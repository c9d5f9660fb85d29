import { familyOf, show, viewReader } from "@x/internal";
import { hashOf } from "../eq.js";
import { fieldCounter, type FieldCounter, type FieldRule } from "./field-rules.js";
import type { Rule } from "./rules.js";

/** What a list of rules says, during one comparison. */
export interface Rulebook extends FieldCounter {
  /** The answer, or else the two values to compare by their structure: these, or their views. */
  readonly judge: (a: unknown, b: unknown) => boolean | readonly [unknown, unknown];
  /** The value to hash by its structure: this one, its view, or the number that a rule gives it. */
  readonly toHash: (value: unknown) => unknown;
  /** Whether any rule has a say on a value. */
  readonly claims: (value: unknown) => boolean;
}

/** Opens the rules for one comparison. */
export type Rules = () => Rulebook;

export function rulesOf(rules: readonly Rule[]): Rules {
  for (const rule of rules) {
    if (!(rule as Partial<Rule> | undefined)?.guards) {
      const remedy = "make one with when, view or pair";
      throw new TypeError(`deepWith: expected a rule (${show(rule)}); ${remedy}`);
    }
  }
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const families = rules.filter(({ guards }) => guards.length === 1);
  const fieldRules = rules.filter((rule): rule is FieldRule => "counts" in rule);
  const claims = (value: unknown): boolean =>
    rules.some(({ guards }) => guards.some((is) => is(value)));

  return () => {
    const readView = viewReader(families);
    const judge = (
      a: unknown,
      b: unknown,
      viewsTaken: number[] = [],
    ): ReturnType<Rulebook["judge"]> => {
      for (const { guards, instance } of pairs) {
        if (guards[0]!(a) && guards[1]!(b)) return instance.equals(a as never, b as never);
        if (guards[0]!(b) && guards[1]!(a)) return instance.equals(b as never, a as never);
      }
      const place = familyOf(families, a, viewsTaken);
      if (place !== familyOf(families, b, viewsTaken)) return false;
      const family = families[place];
      if (!family) return [a, b];
      if (!("read" in family)) return family.instance.equals(a as never, b as never);
      const [left, right] = [readView(place, a), readView(place, b)];
      return left === right || judge(left, right, [...viewsTaken, place]);
    };
    const toHash = (value: unknown, viewsTaken: number[] = []): unknown => {
      if (pairs.length > 0) return claims(value) ? 0 : value;
      const place = familyOf(families, value, viewsTaken);
      const family = families[place];
      if (!family) return value;
      if (!("read" in family)) return hashOf(value as never, family.instance);
      return toHash(readView(place, value), [...viewsTaken, place]);
    };
    return { judge, toHash, claims, ...fieldCounter(fieldRules) };
  };
}
