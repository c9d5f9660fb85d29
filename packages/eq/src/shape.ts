// Metadata that describes the structure of an equality, so that a traversal can look inside it.

import type { FieldValues } from "@x/internal/kinds";
import type { Eq } from "./eq.js";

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
      /** Whether it ignores the values, and only defers an equality. */
      readonly isLazy?: boolean;
    };

export type NamedEqs = readonly (readonly [PropertyKey, Eq<never>])[];

/** Returns the key by which `matchBy` matches an element. */
export type KeyReader = (element: never) => unknown;

/** The rules of a `deepWith`, with the state for one comparison. */
export interface RuleSet extends FieldFilter {
  /** Returns the result if a rule decides it, or else the values or views to compare structurally. */
  readonly apply: (a: unknown, b: unknown) => boolean | readonly [unknown, unknown];
  /** Returns what to hash structurally: the value, its view, or the hash that a rule assigns to it. */
  readonly toHash: (value: unknown) => unknown;
  /** Returns whether any rule applies to a value. */
  readonly appliesTo: (value: unknown) => boolean;
}

/** Applies the field rules. */
export interface FieldFilter {
  /** Returns the fields to compare. A symbol key is replaced by a string alias. */
  readonly filterFields: (fields: FieldValues) => FieldValues;
  /** Returns the original key for a key of the filtered fields. */
  readonly nameOf: (key: string) => string | symbol;
  /** Returns whether the rules keep a field. Releases before 0.5.0 lack it. */
  readonly counts?: (name: string | symbol, value: unknown) => boolean;
}

export type RuleSetFactory = () => RuleSet;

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

/** The same, for the equality that `lazy` defers. */
export function forcedShapeOf(eq: Eq<never>): Shape | undefined {
  const shape = declaredShapeOf(eq);
  const isLazy = shape?.kind === "choice" && shape.isLazy;
  return isLazy ? forcedShapeOf(shape.choose(undefined as never, undefined as never)!) : shape;
}
