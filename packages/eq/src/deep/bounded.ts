// Deep equality with a limit on its work, so that `diff` and `share` can skip small equal parts
// without expanding them.

import type { RuleSet } from "./rule-set.js";
import { startWalk, walkAll, type Walk } from "./walk.js";

/** A higher limit lets larger rows be skipped, and wastes more on a part that is larger still. */
const MAX_STEPS = 1000;

/** Failed attempts may waste this many steps for each part that the traversal expands. */
const STEPS_PER_PART = 8;

/** An attempt is made only while there is credit, so the wasted work is linear in the data. */
export class BoundedEquality {
  readonly #walk: Walk;
  #credit = MAX_STEPS;

  constructor(rules: RuleSet | undefined) {
    this.#walk = startWalk(rules);
    this.#walk.assumptions.isBounded = true;
  }

  /** Returns true only for equal values. False means that they are unequal, or that it is unknown. */
  provesEqual(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (this.#credit < 0) return false;
    const walk = this.#walk;
    const { assumptions } = walk;
    assumptions.budget = MAX_STEPS;
    assumptions.hasSkipped = false;
    if (this.#tryWalk(a, b) && !assumptions.hasSkipped && walk.unpaired.length === 0) return true;
    this.#credit -= MAX_STEPS - assumptions.budget;
    walk.tooDeep = [];
    walk.unpaired = [];
    return false;
  }

  earn(parts: number): void {
    this.#credit += STEPS_PER_PART * (parts + 1);
  }

  #tryWalk(a: unknown, b: unknown): boolean {
    try {
      return walkAll(this.#walk, a, b);
    } catch {
      // A rule threw. It throws again when the traversal reaches it, and the path is then known.
      return false;
    }
  }
}
