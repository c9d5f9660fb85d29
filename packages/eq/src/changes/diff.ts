// Structural diff: lists the paths at which two values differ under an equality.

import { checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { areEqual } from "../deep/matching.js";
import { checkEq, type Eq } from "../eq.js";
import { createNode, pathTo, type Expansion, type Node } from "../traversal/node.js";
import type { Scope } from "../traversal/scope.js";
import { traverse } from "../traversal/traverse.js";
import { expandStructure } from "../traversal/structure-children.js";
import { deepChildren } from "./deep-children.js";
import { editsOf, type Move } from "./moves.js";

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
 * With `moves`, an element that has moved under {@link matchBy} is one difference of the kind `"moved"`,
 * followed by the differences inside it. Its `path` ends in its new index, and `from` is its old one.
 *
 * @example
 * ```ts
 * const [a, b] = [[{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 1 }]];
 * diff(a, b, deepWith(matchBy("id")), { moves: true }).map(({ kind }) => kind); // => ["moved"]
 * ```
 */
export function diff<A>(
  a: A,
  b: A,
  eq: Eq<A>,
  options: { readonly moves?: boolean | undefined },
): (Difference | (Omit<Difference, "kind"> & { readonly kind: "moved"; readonly from: number }))[];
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
export function diff<A>(a: A, b: A, eq: Eq<A>): Difference[];
export function diff<A>(
  a: A,
  b: A,
  eq: Eq<A>,
  options: { readonly moves?: unknown } = {},
): object[] {
  checkEq("diff", eq);
  checkOptions("diff", options, ["moves"]);
  const { moves = false } = options;
  if (typeof moves !== "boolean") {
    throw new TypeError(`diff: moves must be true or false (${show(moves)})`);
  }
  const found: Node[] = [];
  traverse(createNode("changed", a, b, eq), {
    expand: (node, scope) => expand(node, scope, moves),
    difference: (node) => void found.push(node),
  });
  return found.map(differenceAt);
}

function expand(node: Node, scope: Scope, listsMoves: boolean): Expansion {
  const { left, right } = node;
  const { shape, rules } = scope;
  if (shape?.kind !== "deep") return expandStructure(node, scope);
  const isWhole = left === right || rules?.appliesTo(left) || rules?.appliesTo(right);
  const children = isWhole ? undefined : deepChildren(node, scope, left, right);
  if (!children) return areEqual(left, right, rules);
  children.nodes = editsOf(children, listsMoves);
  return children;
}

/** Longer paths are built on first access, because their total size can be quadratic in the input. */
const MIN_LAZY_PATH_LENGTH = 1000;

function differenceAt(node: Node): object {
  const { kind, left, right, depth } = node;
  const isLazy = depth >= MIN_LAZY_PATH_LENGTH;
  let path = isLazy ? undefined : pathTo(node);
  const difference =
    kind === "moved"
      ? { kind, path, from: (node as Move).from, left, right }
      : { kind, path, left, right };
  return isLazy
    ? Object.defineProperty(difference, "path", { get: () => (path ??= pathTo(node)) })
    : difference;
}
