// Metadata that describes the structure of an equality, so that `diff` can look inside it.

import type { Eq } from "./eq.js";
import type { RuleSetFactory } from "./deep/rule-set.js";

/**
 * The structure of an equality. Increment the version of `SHAPE` when changing a field or a
 * literal.
 */
export type Shape =
  | { readonly kind: "deep"; readonly rules: RuleSetFactory | undefined }
  /** The fields of a struct, or the elements of a tuple. */
  | { readonly kind: "parts"; readonly parts: readonly (readonly [string | number, Eq<never>])[] }
  | { readonly kind: "array" | "record"; readonly eq: Eq<never> }
  | { readonly kind: "map"; readonly keyEq: Eq<never>; readonly eq: Eq<never> }
  /** Selects the equality for two values, or `undefined` if they have none in common. */
  | { readonly kind: "choice"; readonly choose: (a: never, b: never) => Eq<never> | undefined };

/** The shape is a property of the `equals` function, so that replacing the function drops it. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/shape@1");

export function withShape<A>(eq: Eq<A>, shape: Shape): Eq<A> {
  Object.assign(eq.equals, { [SHAPE]: shape });
  return eq;
}
