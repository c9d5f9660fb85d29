// The equalities that a traversal meets, each with its shape and its state.

import type { Eq } from "../eq.js";
import type { RuleSet, Shape } from "../shape.js";
import type { Node } from "./node.js";
import { shapeOf } from "./shape-of.js";

/** One equality, with its state for one traversal. */
export interface Scope {
  readonly eq: Eq<never>;
  readonly shape: Shape | undefined;
  readonly rules: RuleSet | undefined;
}

export class Scopes {
  readonly #scopes = new Map<Eq<never>, Scope>();

  /** Returns the scope that compares a node. For a union, that is the scope of its variant. */
  of(node: Node, eq: Eq<never> = node.eq): Scope {
    let scope = this.#scopes.get(eq);
    if (!scope) {
      const shape = shapeOf(eq);
      scope = { eq, shape, rules: shape?.kind === "deep" ? shape.rules?.() : undefined };
      this.#scopes.set(eq, scope);
    }
    if (scope.shape?.kind !== "choice" || node.kind !== "changed") return scope;
    const chosen = scope.shape.choose(node.left as never, node.right as never);
    return chosen ? this.of(node, chosen) : scope;
  }
}
