// Metadata that describes the structure of an equality, so that `diff` and `share` can look
// inside it.

import type { FieldValues } from "@x/internal/kinds";
import type { KeyReader } from "./deep/match-by.js";
import type { Eq } from "./eq.js";
import type { RuleSetFactory } from "./deep/rule-set.js";

/**
 * The structure of an equality. Increment the version of `SHAPE` when changing a field or a
 * literal. A new kind is compatible, because an older release compares its values as a whole.
 */
export type Shape =
  | {
      readonly kind: "deep";
      readonly rules: RuleSetFactory | undefined;
      readonly keyReaders?: readonly KeyReader[];
    }
  /** The fields of a struct, or the elements of a tuple. */
  | { readonly kind: "parts"; readonly parts: NamedEqs }
  /** A struct that compares its other fields with `eq`. */
  | {
      readonly kind: "rest";
      readonly parts: NamedEqs;
      readonly eq: Eq<never>;
      readonly createReader: () => RestReader;
    }
  | { readonly kind: "all"; readonly eqs: readonly Eq<never>[] }
  | { readonly kind: "ignored" }
  | { readonly kind: "array" | "record"; readonly eq: Eq<never> }
  | { readonly kind: "map"; readonly keyEq: Eq<never>; readonly eq: Eq<never> }
  /** Selects the equality for two values, or `undefined` if they have none in common. */
  | {
      readonly kind: "choice";
      readonly choose: (a: never, b: never) => Eq<never> | undefined;
      readonly tag?: string | undefined;
    };

export type NamedEqs = readonly (readonly [PropertyKey, Eq<never>])[];

/** Reads the fields that a struct does not name. It is valid for one comparison. */
export interface RestReader {
  readonly restOf: (value: unknown) => FieldValues;
  /** Returns the original name of a field, which may be a symbol. */
  readonly nameOf: (key: string) => string | symbol;
}

/** The shape is a property of the `equals` function, so that replacing the function drops it. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/shape@1");

export function withShape<A>(eq: Eq<A>, shape: Shape): Eq<A> {
  (eq.equals as { [SHAPE]?: Shape })[SHAPE] = shape;
  return eq;
}

export function declaredShapeOf(eq: Eq<never>): Shape | undefined {
  return (eq.equals as { [SHAPE]?: Shape })[SHAPE];
}
