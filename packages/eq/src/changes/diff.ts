// Structural diff: lists the paths at which two values differ under an equality.

import { checkEq, type Eq } from "../eq.js";
import { pathTo, rootPart, type Part } from "../parts/part.js";
import { findDifferences } from "./search.js";

/** One path at which two values differ. */
export interface Difference {
  /** `"added"` if only the right value has this path, and `"removed"` if only the left one does. */
  readonly kind: "changed" | "added" | "removed";
  /** The field names, array indices and Map keys that lead to the difference. */
  readonly path: readonly unknown[];
  /** The left value at this path. */
  readonly left: unknown;
  /** The right value at this path. */
  readonly right: unknown;
}

/**
 * Returns the differences between two values, in depth-first order. The result is empty exactly
 * when they are equal.
 *
 * It looks inside `deep`, `deepWith` and the structural combinators of this package and of
 * `@x/ord`. Arrays are matched by index, or by key under {@link matchBy}. A Set, a Map with object
 * keys, and a value under a rule or any other equality each differ as a whole. An object that is
 * referenced twice is expanded at its first path, and differs as a whole at the later ones. A cycle
 * is followed once.
 *
 * @example
 * ```ts
 * diff({ tags: ["a"], n: 1 }, { tags: ["a", "b"], n: 2 }, deep);
 * // => [
 * //   { kind: "added", path: ["tags", 1], left: undefined, right: "b" },
 * //   { kind: "changed", path: ["n"], left: 1, right: 2 },
 * //   ]
 * ```
 */
export function diff<A>(a: A, b: A, eq: Eq<A>): Difference[] {
  checkEq("diff", eq);
  return findDifferences(rootPart(a, b, eq)).map(differenceAt);
}

/**
 * Longer paths are built on first access, because their total size can be quadratic in the input.
 */
const MIN_LAZY_PATH_LENGTH = 1000;

function differenceAt(part: Part): Difference {
  const { kind, left, right, depth } = part;
  if (depth < MIN_LAZY_PATH_LENGTH) return { kind, path: pathTo(part), left, right };
  let path: unknown[] | undefined;
  return {
    kind,
    get path() {
      return (path ??= pathTo(part));
    },
    left,
    right,
  };
}
