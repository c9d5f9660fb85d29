import { checkFunction, show } from "@x/internal";
import { Course } from "./course.js";
import { hasValue, type Cut } from "./cut.js";
import type { Interval } from "./interval.js";

/**
 * Gives the `k`-th value from `start`, which is itself the 0th. Each comes straight from `start`,
 * so errors do not add up. Values must keep moving in one direction as `k` grows.
 */
export type Step<A> = (start: A, k: number) => A;

/** The values that a {@link Step} reaches in an interval. Lazy, and can be iterated again. */
export interface Steps<A> extends Iterable<A> {
  /** How many there are, found in O(log n); `Infinity` if they have no end. */
  readonly size: number;
  /** Whether `value` is one of them, found in O(log n). */
  readonly has: (value: A) => boolean;
}

/**
 * The step `start + k * size`. A negative size descends; 0, NaN or infinity is a `RangeError`.
 *
 * Numbers round as they always do: the third step of 0.1 is not quite 0.3. For exact fractions,
 * use `stepBy` from `@x/ord-decimal`.
 *
 * @example
 * ```ts
 * [...bigintIntervals.of(0n, 5n).steps(stepBy(2n))]; // => [0n, 2n, 4n]
 * ```
 */
export function stepBy(size: number): Step<number>;
export function stepBy(size: bigint): Step<bigint>;
export function stepBy(size: number | bigint): Step<number> | Step<bigint> {
  if (!size || !(typeof size === "bigint" || Number.isFinite(size))) {
    throw new RangeError(
      `stepBy: size must be a finite number or bigint other than 0 (${show(size)})`,
    );
  }
  const checked = <A>(start: A): A => {
    if (typeof start === typeof size) return start;
    throw new TypeError(`stepBy: start and size differ in type (${show(start)}, ${show(size)})`);
  };
  return typeof size === "bigint"
    ? (start: bigint, k: number) => checked(start) + BigInt(k) * size
    : (start: number, k: number) => checked(start) + k * size;
}

export function stepsOf<A>(interval: Interval<A>, step: Step<A>): Steps<A> {
  checkFunction("steps", step);
  const course = interval.isEmpty ? undefined : new Course("steps", interval, step);
  return {
    get size() {
      if (!course) return 0;
      const { far, direction, first } = course;
      const isEndless = !hasValue(far) || far.value === direction * Infinity;
      return isEndless ? Infinity : course.search(() => false) - first;
    },
    has(value) {
      if (!interval.has(value) || !course || value === course.direction * Infinity) return false;
      const k = course.search((reached) => course.compare(reached, value) >= 0);
      return course.compare(course.at(k), value) === 0;
    },
    *[Symbol.iterator]() {
      if (course?.first === 0) yield course.at(0);
      if (course) yield* course.rest();
    },
  };
}

export function windowsOf<A>(
  interval: Interval<A>,
  step: Step<A>,
  between: (from: Cut<A>, to: Cut<A>) => Interval<A>,
): Iterable<Interval<A>> {
  checkFunction("windows", step);
  if (interval.isEmpty) return [];
  const course = new Course("windows", interval, step);
  const piece = (near: Cut<A>, far: Cut<A>): Interval<A> =>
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
