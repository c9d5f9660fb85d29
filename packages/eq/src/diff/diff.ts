import { isObject } from "@x/internal";
import type { Rulebook, Rules } from "../deep/rulebook.js";
import { checkEq, type Eq } from "../eq.js";
import { partsUnderDeep } from "./deep-parts.js";
import { MetPairs } from "./met-pairs.js";
import type { Part, Verdict } from "./part.js";
import { shapeOf } from "./shape-of.js";
import { partsOfStructure } from "./structure-parts.js";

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
 * differ as a whole. A part that is shared or on a cycle is reported once.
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
  const differences: Difference[] = [];
  const look = looker();
  const stack: Part[] = [{ kind: "changed", left: a, right: b, eq, name: undefined, depth: 0 }];
  for (let part = stack.pop(); part; part = stack.pop()) {
    const verdict = part.kind === "changed" && look(part);
    if (verdict === false) differences.push(differenceAt(part));
    else if (verdict !== true) while (verdict.length > 0) stack.push(verdict.pop()!);
  }
  return differences;
}

/** Makes the function that looks one level into a part. It passes over a pair that it has met. */
function looker(): (part: Part) => Verdict {
  const met = new Map<unknown, MetPairs>();
  const rulebooks = new Map<Rules, Rulebook>();
  const open = (rules: Rules): Rulebook =>
    rulebooks.get(rules) ?? rulebooks.set(rules, rules()).get(rules)!;

  return (part) => {
    const { left, right, eq } = part;
    if (isObject(left) && isObject(right)) {
      if (!met.has(eq)) met.set(eq, new MetPairs());
      if (!met.get(eq)!.add(left, right)) return true;
    }
    const shape = shapeOf(eq);
    if (shape?.kind === "deep") return partsUnderDeep(part, shape.rules && open(shape.rules));
    return (shape && partsOfStructure(part, shape)) ?? !!eq.equals(left as never, right as never);
  };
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
