import type { Eq } from "../eq.js";
import { withShape } from "../shape.js";
import { hasher } from "./hash.js";
import { areEqual } from "./matching.js";
import { rulesOf, type Rules } from "./rulebook.js";
import type { Rule } from "./rules.js";

function deepBy(rules?: Rules): Eq<unknown> {
  const eq: Eq<unknown> = {
    equals: (a, b) => areEqual(a, b, rules?.()),
    hash: (value) => hasher(rules?.())(value),
  };
  return withShape(eq, { kind: "deep", rules });
}

/**
 * Any values, by their content: arrays, plain objects, Dates, Sets, Maps, binary data and the
 * other built-ins, and instances of one class by their own fields.
 *
 * A function, a symbol, or an object that hides its state, such as a `File`, equals only itself.
 * Cycles, depth and shared parts are all safe, for the hash too.
 *
 * @example
 * ```ts
 * deep.equals({ at: new Date(0), tags: new Set([[1]]) }, { tags: new Set([[1]]), at: new Date(0) });
 * // => true
 * ```
 */
export const deep: Eq<unknown> = /* @__PURE__ */ deepBy();

/**
 * {@link deep}, with `rules` applied at every depth. Pair rules are tried before families.
 *
 * @example
 * ```ts
 * const caseless = contramap(string, (text: string) => text.toLowerCase());
 * const loose = deepWith(when((value) => typeof value === "string", caseless));
 * loose.equals({ tags: ["New"] }, { tags: ["NEW"] }); // => true
 * ```
 */
export function deepWith(...rules: readonly Rule[]): Eq<unknown> {
  return rules.length > 0 ? deepBy(rulesOf(rules)) : deep;
}
