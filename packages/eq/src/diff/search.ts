// An iterative depth-first search of two values that collects the nodes at which they differ.
import type { RuleSet } from "../deep/rule-set.js";
import type { Eq } from "../eq.js";
import type { Shape } from "../shape.js";
import { expandDeep } from "./deep-children.js";
import { verdict, type Expansion, type DiffNode } from "./diff-node.js";
import { shapeOf } from "./shape-of.js";
import { childrenOfStructure } from "./structure-children.js";
import { Visits, type Visit } from "./visits.js";

/** The state of the search for one equality. */
interface Scope {
  readonly shape: Shape | undefined;
  readonly rules: RuleSet | undefined;
  readonly visits: Visits;
}

/** A stack frame: a node whose children are being visited. */
interface Frame {
  readonly visits: Visits;
  readonly visit: Visit;
  readonly children: readonly DiffNode[];
  next: number;
  /** The number of differences found before this node. */
  readonly foundBefore: number;
}

export function findDifferences(root: DiffNode): DiffNode[] {
  const found: DiffNode[] = [];
  const frames: Frame[] = [];
  const scopes = new Map<Eq<never>, Scope>();

  function enter(node: DiffNode): void {
    if (!scopes.has(node.eq)) scopes.set(node.eq, scopeOf(node.eq));
    const scope = scopes.get(node.eq)!;
    const { visits } = scope;
    const visit = node.kind === "changed" ? visits.open(node.left, node.right) : "differs";
    if (visit === "differs") found.push(node);
    if (typeof visit === "string") return;

    const expansion = expand(node, scope);
    if (expansion === "differs") found.push(node);
    if (typeof expansion === "string") visits.close(visit, expansion === "differs");
    else frames.push({ visits, visit, children: expansion, next: 0, foundBefore: found.length });
  }

  enter(root);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    if (frame.next < frame.children.length) {
      enter(frame.children[frame.next++]!);
    } else {
      frame.visits.close(frame.visit, found.length > frame.foundBefore);
      frames.pop();
    }
  }
  return found;
}

function scopeOf(eq: Eq<never>): Scope {
  const shape = shapeOf(eq);
  const rules = shape?.kind === "deep" ? shape.rules?.() : undefined;
  return { shape, rules, visits: new Visits() };
}

/** Expands one level of a node. If it has no children, its equality decides. */
function expand(node: DiffNode, { shape, rules }: Scope): Expansion {
  if (shape?.kind === "deep") return expandDeep(node, rules);
  const children = shape && childrenOfStructure(node, shape);
  return children ?? verdict(node.eq.equals(node.left as never, node.right as never));
}
