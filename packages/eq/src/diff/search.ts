// Goes through two values depth first, on a stack of its own, and lists the parts that differ.
import type { Rulebook } from "../deep/rulebook.js";
import type { Eq } from "../eq.js";
import type { Shape } from "../shape.js";
import { lookUnderDeep } from "./deep-parts.js";
import { asWhole, type Finding, type Part } from "./part.js";
import { shapeOf } from "./shape-of.js";
import { partsOfStructure } from "./structure-parts.js";
import { Visits, type Visit } from "./visits.js";

/** What the search keeps for each equality that it meets. */
interface Scope {
  readonly shape: Shape | undefined;
  readonly rules: Rulebook | undefined;
  readonly visits: Visits;
}

/** A part whose own parts are being looked at. */
interface Frame {
  readonly visits: Visits;
  readonly visit: Visit;
  readonly parts: readonly Part[];
  next: number;
  /** How many differences had been found before this part. */
  readonly foundBefore: number;
}

export function differingParts(whole: Part): Part[] {
  const found: Part[] = [];
  const frames: Frame[] = [];
  const scopes = new Map<Eq<never>, Scope>();

  function enter(part: Part): void {
    if (!scopes.has(part.eq)) scopes.set(part.eq, scopeOf(part.eq));
    const scope = scopes.get(part.eq)!;
    const { visits } = scope;
    const visit = part.kind === "changed" ? visits.open(part.left, part.right) : "differs";
    if (visit === "differs") found.push(part);
    if (typeof visit === "string") return;

    const finding = look(part, scope);
    if (finding === "differs") found.push(part);
    if (typeof finding === "string") visits.close(visit, finding === "differs");
    else frames.push({ visits, visit, parts: finding, next: 0, foundBefore: found.length });
  }

  enter(whole);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    if (frame.next < frame.parts.length) {
      enter(frame.parts[frame.next++]!);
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

/** Looks one level into a part. Where there is no way in, its equality has the word. */
function look(part: Part, { shape, rules }: Scope): Finding {
  if (shape?.kind === "deep") return lookUnderDeep(part, rules);
  const parts = shape && partsOfStructure(part, shape);
  return parts ?? asWhole(part.eq.equals(part.left as never, part.right as never));
}
