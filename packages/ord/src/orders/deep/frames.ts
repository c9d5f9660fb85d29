// The stack frames of the deep order's depth-first traversal.

import { CLASS_FIELD } from "@x/internal/kinds";

/** The children of an array, object, Set or Map, in the order in which they are compared. */
export interface Children {
  readonly values: readonly unknown[];
  /** An object's sorted keys, parallel to `values`. */
  readonly keys?: readonly string[];
}

/** A pair of containers whose children are being compared. */
export interface Frame {
  /** The two original values. The containers may be views of them. */
  readonly a: unknown;
  readonly b: unknown;
  readonly kind: string;
  readonly left: Children;
  readonly right: Children;
  /** The index of the children being compared. */
  at: number;
  /** Whether this pair was reached again, and assumed to tie. */
  isRevisited: boolean;
}

export function listFields(fields: Record<string, unknown>): Children {
  const keys = Object.keys(fields).sort();
  return { keys, values: keys.map((key) => fields[key]) };
}

/** Returns the path step to a frame's current children. A Set's member and a Map's key have none. */
export function stepOf({ kind, left, at }: Frame): unknown {
  if (left.keys) return left.keys[at] === CLASS_FIELD ? "constructor" : left.keys[at];
  if (kind === "Array") return at;
  return kind === "Map" && at % 2 === 1 ? left.values[at - 1] : undefined;
}
