// Expands a part by one level, under whichever kind of equality it has.

import { BoundedEquality } from "../deep/bounded.js";
import { areEqual } from "../deep/matching.js";
import type { RuleSet } from "../deep/rule-set.js";
import type { Eq } from "../eq.js";
import { withPathAndField } from "../locate.js";
import type { Shape } from "../shape.js";
import { deepPartsOf } from "./deep-parts.js";
import { pathTo, type Expansion, type Part } from "./part.js";
import { shapeOf } from "./shape-of.js";
import { structurePartsOf } from "./structure-parts.js";

/** One equality, with its state for one traversal. */
export interface Scope {
  readonly eq: Eq<never>;
  readonly shape: Shape | undefined;
  readonly rules: RuleSet | undefined;
  /** Under `deep`, this lets the traversal skip most of the equal parts. */
  readonly bounded: BoundedEquality | undefined;
}

/** The scopes of one traversal. */
export class Scopes {
  readonly #scopes = new Map<Eq<never>, Scope>();

  /** Returns the scope that compares a part. For a union, that is the scope of its variant. */
  of(part: Part, eq: Eq<never> = part.eq): Scope {
    let scope = this.#scopes.get(eq);
    if (!scope) this.#scopes.set(eq, (scope = createScope(eq)));
    if (scope.shape?.kind !== "choice" || part.kind !== "changed") return scope;
    let chosen;
    try {
      chosen = scope.shape.choose(part.left as never, part.right as never);
    } catch (error) {
      throw located(error, part);
    }
    return chosen ? this.of(part, chosen) : scope;
  }
}

function createScope(eq: Eq<never>): Scope {
  const shape = shapeOf(eq);
  if (shape?.kind !== "deep") return { eq, shape, rules: undefined, bounded: undefined };
  const rules = shape.rules?.();
  return { eq, shape, rules, bounded: new BoundedEquality(rules) };
}

/** Returns the children of a part. If it has none, returns whether its values are equal. */
export function expand(part: Part, { eq, shape, rules, bounded }: Scope): Expansion {
  const { left, right } = part;
  try {
    if (shape?.kind !== "deep") {
      const expansion = shape && structurePartsOf(part, eq, shape);
      return expansion ?? eq.equals(left as never, right as never);
    }
    const list = deepPartsOf(part, eq, rules, shape.keyReaders ?? []);
    if (!list) return areEqual(left, right, rules);
    bounded!.earn(list.parts.length);
    return list;
  } catch (error) {
    throw located(error, part);
  }
}

function located(error: unknown, part: Part): unknown {
  return withPathAndField(error, part.eq, [part.left, part.right], pathTo(part));
}
