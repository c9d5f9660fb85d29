import type { Eq } from "./eq.js";
import type { Rules } from "./deep/rulebook.js";

/** What an equality is made of, for `diff` to look inside it. */
export type Shape =
  | { readonly kind: "deep"; readonly rules: Rules | undefined }
  /** The fields of a struct, or the places of a tuple. */
  | { readonly kind: "parts"; readonly parts: readonly (readonly [string | number, Eq<never>])[] }
  | { readonly kind: "array" | "record"; readonly eq: Eq<never> }
  | { readonly kind: "map"; readonly keyEq: Eq<never>; readonly eq: Eq<never> }
  /** One of several equalities, or none if the two values have none in common. */
  | { readonly kind: "choice"; readonly choose: (a: never, b: never) => Eq<never> | undefined };

/** A shape hangs on the `equals` function, so that replacing that drops it. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/shape@1");

export function withShape<A>(eq: Eq<A>, shape: Shape): Eq<A> {
  Object.assign(eq.equals, { [SHAPE]: shape });
  return eq;
}
