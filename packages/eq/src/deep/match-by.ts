// The `deepWith` rule that tells `diff` and `share` how to match the elements of arrays.

import { show } from "@x/internal/errors";
import type { KeyReader } from "../shape.js";
import type { Rule } from "./rules.js";

/** It has no guard, so its `instance` is never called. */
export interface MatchRule extends Rule {
  readonly name: "matchBy";
  readonly readKey: KeyReader;
}

/**
 * A rule that makes `diff` and `share` match array elements by a key instead of by index.
 *
 * `key` is a field name or a function. It applies to the arrays at every depth, and one with a
 * missing or repeated key is matched by index. Equality does not change: order still matters.
 *
 * @example
 * ```ts
 * diff([{ id: 2 }], [{ id: 1 }, { id: 2 }], deepWith(matchBy("id")));
 * // => [{ kind: "added", path: [0], left: undefined, right: { id: 1 } }]
 * ```
 */
export function matchBy<A = Record<string, unknown>>(
  key: NoInfer<keyof A> | (PropertyKey & {}) | ((element: A) => unknown),
): Rule {
  if (!["string", "number", "symbol", "function"].includes(typeof key)) {
    const fix = "for a key of several fields, pass a function that returns them in an array";
    throw new TypeError(`matchBy: expected a field name or a function (${show(key)}); ${fix}`);
  }
  const readKey =
    typeof key === "function" ? key : (element: Record<PropertyKey, unknown>) => element[key];
  const rule: MatchRule = { name: "matchBy", guards: [], instance: { equals: Object.is }, readKey };
  return rule;
}
