// Implements an interval's `steps` and `windows`.

import { show } from "@x/internal/errors";
import { StepSequence } from "./step-sequence.js";
import { BELOW, type Cut } from "./cut.js";
import type { Span } from "./span.js";
import type { Step } from "./step.js";

/** The values that a {@link Step} reaches in an interval. Lazy, and can be iterated again. */
export interface Steps<A> extends Iterable<A> {
  /** The number of values, or `Infinity` if they have no end. O(log n). */
  readonly size: number;
  /** Returns whether `value` is one of them. O(log n). */
  readonly has: (value: A) => boolean;
}

/** The same as `checkFunction`, but its message suggests a step. */
function checkStep(caller: string, step: unknown): void {
  if (typeof step !== "function") {
    const fix = "pass a step, such as stepBy(1) or dayStep({ days: 1 })";
    throw new TypeError(`${caller}: expected a function (${show(step)}); ${fix}`);
  }
}

export function stepsOf<A>(interval: Span<A>, step: Step<A>): Steps<A> {
  checkStep("steps", step);
  const sequence = interval.isEmpty ? undefined : new StepSequence("steps", interval, step);
  return {
    get size() {
      if (!sequence) return 0;
      const { far, first } = sequence;
      return interval.domain.isInfinite(far) ? Infinity : sequence.search(() => false) - first;
    },
    has(value) {
      if (!interval.has(value) || !sequence) return false;
      if (interval.domain.isInfinite({ value, side: BELOW })) return false;
      const k = sequence.search((reached) => sequence.compare(reached, value) >= 0);
      return sequence.compare(sequence.at(k), value) === 0;
    },
    *[Symbol.iterator]() {
      if (sequence?.first === 0) yield sequence.at(0);
      if (sequence) yield* sequence.rest();
    },
  };
}

export function windowsOf<A, Piece extends Span<A>>(
  interval: Span<A>,
  step: Step<A>,
  between: (from: Cut<A>, to: Cut<A>) => Piece,
): Iterable<Piece> {
  checkStep("windows", step);
  if (interval.isEmpty) return [];
  const sequence = new StepSequence("windows", interval, step);
  const piece = (near: Cut<A>, far: Cut<A>): Piece =>
    sequence.direction > 0 ? between(near, far) : between(far, near);
  return {
    *[Symbol.iterator]() {
      let near = sequence.direction > 0 ? interval.from : interval.to;
      for (const value of sequence.rest()) {
        const far = interval.domain.cut(value, sequence.near.side);
        yield piece(near, far);
        near = far;
      }
      const last = piece(near, sequence.far);
      if (!last.isEmpty) yield last;
    },
  };
}
