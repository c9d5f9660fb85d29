import { show } from "@x/internal";
import { Course } from "./course.js";
import { BELOW, type Cut } from "./cut.js";
import type { Span } from "./span.js";
import type { Step } from "./step.js";

/** The values that a {@link Step} reaches in an interval. Lazy, and can be iterated again. */
export interface Steps<A> extends Iterable<A> {
  /** How many there are, found in O(log n); `Infinity` if they have no end. */
  readonly size: number;
  /** Whether `value` is one of them, found in O(log n). */
  readonly has: (value: A) => boolean;
}

/** As `checkFunction`, with a remedy. A parameter for one there would put `sort` over its size limit. */
function checkStep(caller: string, step: unknown): void {
  if (typeof step !== "function") {
    const remedy = "pass a step, such as stepBy(1) or dayStep({ days: 1 })";
    throw new TypeError(`${caller}: expected a function (${show(step)}); ${remedy}`);
  }
}

export function stepsOf<A>(interval: Span<A>, step: Step<A>): Steps<A> {
  checkStep("steps", step);
  const course = interval.isEmpty ? undefined : new Course("steps", interval, step);
  return {
    get size() {
      if (!course) return 0;
      const { far, first } = course;
      return interval.domain.isEndless(far) ? Infinity : course.search(() => false) - first;
    },
    has(value) {
      if (!interval.has(value) || !course) return false;
      if (interval.domain.isEndless({ value, side: BELOW })) return false;
      const k = course.search((reached) => course.compare(reached, value) >= 0);
      return course.compare(course.at(k), value) === 0;
    },
    *[Symbol.iterator]() {
      if (course?.first === 0) yield course.at(0);
      if (course) yield* course.rest();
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
  const course = new Course("windows", interval, step);
  const piece = (near: Cut<A>, far: Cut<A>): Piece =>
    course.direction > 0 ? between(near, far) : between(far, near);
  return {
    *[Symbol.iterator]() {
      let near = course.direction > 0 ? interval.from : interval.to;
      for (const value of course.rest()) {
        const far = interval.domain.cut(value, course.near.side);
        yield piece(near, far);
        near = far;
      }
      const last = piece(near, course.far);
      if (!last.isEmpty) yield last;
    },
  };
}
