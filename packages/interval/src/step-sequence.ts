// The sequence of values that a step produces in an interval, with exponential search over it.

import { show } from "@x/internal/errors";
import { bisect } from "@x/internal/search";
import { ABOVE, BELOW, hasValue, type Cut } from "./cut.js";
import { defensiveCopy } from "./defensive-copy.js";
import type { Span } from "./span.js";
import type { Step } from "./step.js";

/** Iterates over a non-empty interval by a fixed step, starting from one of its ends. */
export class StepSequence<A> {
  /** 1 if the step ascends, and -1 if it descends. */
  readonly direction: number;
  readonly near: Cut<A>;
  readonly far: Cut<A>;
  /** The `k` of the first value: 1 if the starting end is open. */
  readonly first: number;
  readonly #anchor: A;

  constructor(
    readonly caller: string,
    readonly interval: Span<A>,
    readonly step: Step<A>,
  ) {
    const { domain, from, to } = interval;
    // A discrete interval's upper end is open, so its last value is the previous one.
    const { previous } = domain.options;
    const top =
      previous && to.side === BELOW
        ? { value: previous(defensiveCopy(to.value)), side: ABOVE }
        : to;
    const probe =
      domain.isInfinite(from) && !domain.isInfinite(top) ? top : hasValue(from) ? from : top;
    this.direction = hasValue(probe) ? this.#directionFrom(probe.value) : 1;
    [this.near, this.far] = this.direction > 0 ? [from, to] : [top, from];
    if (!hasValue(this.near)) this.fail("the end to start from is unbounded", interval);
    this.#anchor = this.near.value;
    this.first = this.near.side === -this.direction ? 0 : 1;
    this.after(this.#anchor, 1);
  }

  #directionFrom(start: A): number {
    const { domain } = this.interval;
    const next = this.step(defensiveCopy(start), 1);
    if (!domain.accepts(next)) {
      // At the edge of the domain, such as the earliest Date, only a step backwards reveals the
      // direction.
      const back = this.step(defensiveCopy(start), -1);
      if (domain.accepts(back)) return domain.ord.compare(start, back);
    }
    const direction = domain.ord.compare(next, start);
    if (direction === 0 || next !== next) this.fail("the step does not move", start);
    return direction;
  }

  fail(problem: string, value: unknown): never {
    throw new RangeError(
      `${this.caller}: ${problem} (${show(value)}); change the step or the interval`,
    );
  }

  at(k: number): A {
    return k === 0 ? defensiveCopy(this.#anchor) : this.step(defensiveCopy(this.#anchor), k);
  }

  /**
   * Returns a negative number, zero or a positive number, as the sequence reaches `a` before, at or
   * after `b`.
   */
  compare(a: A, b: A): number {
    return this.direction * this.interval.domain.ord.compare(a, b);
  }

  /**
   * Returns the `k`-th value, validated against the previous one, or `undefined` if it is outside
   * the interval.
   */
  after(before: A, k: number): { value: A } | undefined {
    const { domain, from, to } = this.interval;
    const value = this.at(k);
    const isAccepted = domain.accepts(value);
    if (isAccepted && this.compare(before, value) >= 0) {
      this.fail("the step stops advancing", before);
    }
    if (!domain.isBelow(from, value) || domain.isBelow(to, value)) return undefined;
    return isAccepted ? { value } : this.fail("the step leaves the domain", value);
  }

  /** Iterates over every value in the interval after the starting end. */
  *rest(): Generator<A> {
    let next = this.after(this.#anchor, 1);
    for (let k = 2; next; k++) {
      yield defensiveCopy(next.value);
      next = this.after(next.value, k);
    }
  }

  /**
   * Returns the first `k` whose value is outside the interval or `isPast`, by exponential search.
   */
  search(isPast: (value: A) => boolean): number {
    const stops = (k: number): boolean => {
      const value = this.at(k);
      return !this.interval.has(value) || isPast(value);
    };
    let high = 1;
    for (; !stops(high); high *= 2) {
      if (high > Number.MAX_SAFE_INTEGER) {
        this.fail("there are more than 2 ** 53 steps", this.interval);
      }
    }
    const k = bisect(high === 1 ? this.first : high / 2, high, stops);
    // A step that is too small for the values, or leaves the domain, would otherwise produce a
    // wrong count.
    for (let last = Math.max(1, k - 2); last <= k; last++) this.after(this.at(last - 1), last);
    return k;
  }
}
