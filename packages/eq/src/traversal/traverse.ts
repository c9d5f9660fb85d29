// The depth-first traversal of two values by the shape of their equality, on an explicit stack. `diff`
// and `share` are reporters on it.

import { addLocation } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { isRejection } from "../errors.js";
import { locate } from "./locate.js";
import { skippingLopsided, type Expand } from "./lopsided.js";
import { Children, pathTo, type Node } from "./node.js";
import { Scopes, type Scope } from "./scope.js";
import { Visits, type Visit } from "./visits.js";

export interface Reporter {
  /** Returns the children of a node that both values have, or compares it as a whole. */
  readonly expand: Expand;
  /**
   * Is told of a node that differs as a whole. If its right value `isNew` to the traversal, this may return
   * children to continue with.
   */
  readonly difference?: (node: Node, scope: Scope, isNew: boolean) => Children | undefined;
  /** Is told of a node that differs, after all its children. */
  readonly leave?: (visit: Visit) => void;
}

/** Sets `differs` on each node that it reaches. An error for a rejected value gets its path. */
export function traverse(root: Node, reporter: Reporter): void {
  const scopes = new Scopes();
  const visits = new Visits();
  const stack: Visit[] = [];
  const expand = skippingLopsided(reporter.expand);

  function enter(node: Node, parent: Visit | undefined): void {
    const scope = scopes.of(node);
    const isPair = node.kind === "changed";
    if (isPair && parent && scope.shape?.kind === "ignored") return;
    const isNew = !visits.reach(node, scope, parent);
    const known = isPair ? (isNew ? undefined : visits.recall(node, scope, parent!)) : false;
    const expansion = known ?? expand(node, scope);

    node.differs = typeof expansion === "boolean" ? !expansion : expansion.differs;
    const children = expansion === false ? reporter.difference?.(node, scope, isNew) : expansion;
    const isSlow =
      known === undefined &&
      isObject(node.right) &&
      node.left !== node.right &&
      !(node.right instanceof Date);
    if (typeof children === "object") stack.push(visits.open(node, scope, children, isNew));
    else if (isSlow) stack.push(visits.open(node, scope, comparedWhole(node), isNew));
    else finish(node, parent);
  }

  function leave(visit: Visit): void {
    stack.pop();
    const parent = stack.at(-1);
    visits.close(visit, parent);
    if (visit.node.differs) reporter.leave?.(visit);
    finish(visit.node, parent);
  }

  let node = root;
  try {
    enter(root, undefined);
    while (stack.length > 0) {
      const visit = stack[stack.length - 1]!;
      const { nodes } = visit.children;
      if (visit.next < nodes.length) enter((node = nodes[visit.next++]!), visit);
      else leave(visit);
    }
  } catch (thrown) {
    // The node may have been compared as a whole, with the rejected value further inside.
    const error = locate(thrown, node.eq, [node.right, node.left]);
    throw isRejection(error) ? addLocation(error, pathTo(node)) : error;
  }
}

/** A whole comparison may have read any amount of data, so it counts as wide, and is remembered. */
function comparedWhole(node: Node): Children {
  return Object.assign(new Children(node, "other"), { width: 1000 });
}

function finish(node: Node, parent: Visit | undefined): void {
  if (node.differs && parent) parent.node.differs = true;
}
