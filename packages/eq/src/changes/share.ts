// Structural sharing: reuses the unchanged parts of a previous value in the next one.

import { isObject } from "@x/internal/values";
import { childrenOf } from "../deep/visible-fields.js";
import { checkEq, type Eq } from "../eq.js";
import { Children, createNode, type Node } from "../traversal/node.js";
import type { Scope } from "../traversal/scope.js";
import { traverse } from "../traversal/traverse.js";
import { expandExactly } from "./exact-children.js";
import { rebuild, type Replacement } from "./rebuild.js";

/**
 * Returns a value equal to `next`, in which each part that equals the matching part of `previous`
 * is that same object. Returns `previous` itself if the two are equal, and `next` if there is no
 * `previous`. Neither is mutated.
 *
 * It hides no change that the equality was not told to ignore. So under `deep` it also compares the order
 * of Maps and Sets, symbol fields, and an array's extra properties.
 *
 * It rebuilds only plain objects, arrays and Maps. Any other
 * object, and one that is part of a cycle, is kept or replaced whole. In a rebuilt object, primitives
 * and ignored fields come from `next`. Linear in the size of the data.
 *
 * @example
 * ```ts
 * const before = [{ id: 1, at: new Date(0) }];
 * const after = share(before, [{ id: 2, at: new Date(5) }, { id: 1, at: new Date(0) }], deepWith(matchBy("id")));
 * after[1] === before[0]; // => true
 * ```
 */
export function share<A>(previous: A | undefined, next: A, eq: Eq<NoInfer<A>>): A {
  checkEq("share", eq);
  if (previous === undefined) return next;
  const copies = new Map<Node, object>();
  const sharedValueOf = (node: Node): unknown =>
    node.differs === false ? node.left : (copies.get(node.original ?? node) ?? node.right);

  const root = createNode("changed", previous, next, eq);
  traverse(root, {
    expand: expandExactly,
    difference: (node, scope, isNew) => (isNew ? referencesOf(node, scope) : undefined),
    leave({ node, children, isOnCycle }) {
      // The rest of a cycle would still refer to the original.
      if (isOnCycle || children.container === "other") return;
      const replacements = replacementsOf(node, children, sharedValueOf);
      if (replacements.length > 0) {
        copies.set(node, rebuild(node.right as object, children.container, replacements));
      }
    },
  });
  return sharedValueOf(root) as A;
}

function replacementsOf(
  { left }: Node,
  { nodes, container }: Children,
  sharedValueOf: (node: Node) => unknown,
): Replacement[] {
  const replacements: Replacement[] = [];
  let oldElements: Set<unknown> | undefined;
  for (const node of nodes) {
    const value = sharedValueOf(node);
    if (value === node.right || !isObject(value)) continue;
    // An element that has only changed its index is already shared.
    const isCopiedElement = container === "array" && node.differs && Array.isArray(left);
    if (isCopiedElement && (oldElements ??= new Set(Object.values(left))).has(node.right)) continue;
    replacements.push([node.name, value]);
  }
  return replacements;
}

/** Lists the objects inside a new value. They have nothing to share, but may close a cycle. */
function referencesOf(node: Node, { eq, shape, rules }: Scope): Children | undefined {
  if (shape?.kind !== "deep" || !isObject(node.right)) return undefined;
  const children = new Children(node, "other");
  // Unlike a loop over its indices, this skips the holes of an array.
  for (const child of Object.values(
    childrenOf(rules ? rules.toHash(node.right) : node.right, rules),
  )) {
    if (isObject(child)) children.add("added", undefined, undefined, child, eq);
  }
  return children;
}
