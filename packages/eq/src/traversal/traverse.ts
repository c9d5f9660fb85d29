// An iterative depth-first search of two values that collects the parts at which they differ.

import { expand, Scopes, type Scope } from "../parts/expander.js";
import type { Part } from "../parts/part.js";
import { editsOf } from "./moves.js";
import { Visits, type Visit } from "./visits.js";

/** A stack frame: a part whose children are being visited. */
interface Frame {
  readonly visits: Visits;
  readonly visit: Visit;
  readonly children: readonly Part[];
  next: number;
  /** The number of differences found before this part. */
  readonly foundBefore: number;
}

export function findDifferences(root: Part): Part[] {
  const found: Part[] = [];
  const frames: Frame[] = [];
  const scopes = new Scopes();
  const visitsByScope = new Map<Scope, Visits>();

  function enter(part: Part): void {
    if (part.kind !== "changed") return void found.push(part);
    const scope = scopes.of(part);
    if (scope.bounded?.provesEqual(part.left, part.right)) return;

    if (!visitsByScope.has(scope)) visitsByScope.set(scope, new Visits());
    const visits = visitsByScope.get(scope)!;
    const visit = visits.open(part.left, part.right);
    if (visit === "differs") found.push(part);
    if (typeof visit === "string") return;

    const expansion = expand(part, scope);
    if (expansion === false) found.push(part);
    if (typeof expansion === "boolean") return visits.close(visit, !expansion);
    frames.push({
      visits,
      visit,
      children: editsOf(expansion),
      next: 0,
      foundBefore: found.length,
    });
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
