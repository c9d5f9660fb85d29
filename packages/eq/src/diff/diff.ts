import { checkEq, type Eq } from "../eq.js";
import type { Part } from "./part.js";
import { differingParts } from "./search.js";

/** One place at which two values differ. */
export interface Difference {
  /** `"added"` if only the right value has the place, and `"removed"` if only the left has. */
  readonly kind: "changed" | "added" | "removed";
  /** The field names, array places and Map keys that lead there. */
  readonly path: readonly unknown[];
  /** What the left value has there. */
  readonly left: unknown;
  /** What the right value has there. */
  readonly right: unknown;
}

/**
 * Where two values differ, in the order of their parts. It is empty exactly when they are equal.
 *
 * It looks inside `deep`, `deepWith` and the structures, of this package and of `@x/ord`. Arrays go
 * by place. A Set, a Map with objects for keys, and a value under a rule or any other equality each
 * differ as a whole. A shared part is looked into once, and differs as a whole at each later place.
 * A cycle is followed once.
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
  const place = { parent: undefined, name: undefined, depth: 0 };
  return differingParts({ kind: "changed", left: a, right: b, eq, ...place }).map(differenceAt);
}

/** A longer path is made only when it is read, since the paths of all may hold far more than the values. */
const LONG_PATH = 1000;

function differenceAt(part: Part): Difference {
  const { kind, left, right, depth } = part;
  if (depth < LONG_PATH) return { kind, path: pathTo(part), left, right };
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

function pathTo(part: Part): unknown[] {
  const path = [];
  for (let step = part; step.parent; step = step.parent) path.push(step.name);
  return path.reverse();
}
