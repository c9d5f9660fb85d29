// Deep structural equality: the public `deep` and `deepWith` instances.

import type { Eq } from "../eq.js";
import { withShape, type KeyReader, type RuleSetFactory } from "../shape.js";
import { createHasher } from "./hash.js";
import type { MatchRule } from "./match-by.js";
import { areEqual } from "./matching.js";
import { ruleSetFactory } from "./rule-set.js";
import type { Rule } from "./rules.js";

function createDeep(rules?: RuleSetFactory, keyReaders: readonly KeyReader[] = []): Eq<unknown> {
  const eq: Eq<unknown> = {
    equals: (a, b) => areEqual(a, b, rules?.()),
    hash: (value) => createHasher(rules?.())(value),
  };
  return withShape(eq, { kind: "deep", rules, keyReaders });
}

/**
 * Compares any values by their contents: arrays, plain objects, Dates, Sets, Maps, binary data and
 * the other built-ins. Instances of the same class are compared by their own fields.
 *
 * A function, a symbol, or an object with hidden state, such as a `File`, equals only itself.
 * `equals` and `hash` both handle cycles, shared references and any depth.
 *
 * @example
 * ```ts
 * deep.equals({ at: new Date(0), tags: new Set([[1]]) }, { tags: new Set([[1]]), at: new Date(0) });
 * // => true
 * ```
 */
export const deep: Eq<unknown> = /* @__PURE__ */ createDeep();

/**
 * {@link deep}, with `rules` applied at every depth. `pair` rules are tried before `when` and
 * `view`.
 *
 * @example
 * ```ts
 * const caseless = contramap(string, (text: string) => text.toLowerCase());
 * const loose = deepWith(when((value) => typeof value === "string", caseless));
 * loose.equals({ tags: ["New"] }, { tags: ["NEW"] }); // => true
 * ```
 */
export function deepWith(...rules: readonly Rule[]): Eq<unknown> {
  if (rules.length === 0) return deep;
  // `matchBy` does not affect equality, so by itself it needs no rule set.
  const isMatchRule = (rule: Rule): rule is MatchRule => "readKey" in Object(rule);
  const others = rules.filter((rule) => !isMatchRule(rule));
  const keyReaders = rules.filter(isMatchRule).map(({ readKey }) => readKey);
  return createDeep(others.length > 0 ? ruleSetFactory(others) : undefined, keyReaders);
}
