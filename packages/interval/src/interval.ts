// `Interval`: an immutable range of ordered values, with the operators of PostgreSQL's range types.

import { toArray } from "@x/internal/arguments";
import { defineContract, HANDLE, type Contract, type Handle } from "@x/internal/collections";
import type { Ordering } from "@x/ord";
import { ABOVE, BELOW, BELOW_ALL, childrenOfCuts, hasValue, type Cut } from "./cut.js";
import { defensiveCopy } from "./defensive-copy.js";
import type { Domain } from "./domain.js";
import { PLACEMENTS, WHEN_OVERLAPPING, type Placement, type Relation } from "./relations.js";
import type { Step } from "./step.js";
import { stepsOf, windowsOf, type Steps } from "./steps.js";
import { writeRange } from "./text/write.js";

/** One end of an interval. */
export interface Endpoint<A> {
  /** The value at which the interval ends. */
  readonly value: A;
  /** Whether `value` itself is in the interval. */
  readonly closed: boolean;
}

/**
 * An immutable range of values. Create one with the {@link Intervals} of its domain.
 *
 * There is one empty interval. It is contained in every interval and overlaps none. It is not
 * before, after or adjacent to any.
 *
 * @example
 * ```ts
 * const morning = numberIntervals.of(9, 12);
 * morning.has(12); // => false
 * morning.difference(numberIntervals.of(10, 11)).map(String); // => ["[9,10)", "[11,12)"]
 * ```
 */
export class Interval<A> {
  /** @internal */
  static readonly contract: Contract<Interval<unknown>> = /* @__PURE__ */ defineContract(this, {
    name: "Interval",
    fields: ["from", "to"],
    compareAs: ({ from, to }) => childrenOfCuts([from, to]),
    print: String,
  });

  // The cuts are enumerable fields, so that assertions can tell intervals apart.
  // The class has no private members, so that a copy of its fields works.
  /** @internal */
  readonly from: Cut<A>;
  /** @internal */
  readonly to: Cut<A>;
  /** @internal */
  declare readonly [HANDLE]: Handle<Domain<A>>;

  /** @internal The points between two cuts. If there are none, both become `BELOW_ALL`. */
  constructor(domain: Domain<A>, from: Cut<A>, to: Cut<A>) {
    const isEmpty = domain.compareCuts(from, to) >= 0;
    this.from = isEmpty ? BELOW_ALL : from;
    this.to = isEmpty ? BELOW_ALL : to;
    this[HANDLE] = domain.handle;
  }

  /** @internal */
  get domain(): Domain<A> {
    return this[HANDLE].get();
  }

  /** Whether this is the empty interval. */
  get isEmpty(): boolean {
    return this.to.side === BELOW_ALL.side;
  }

  /** The lower end, or `undefined` if it is unbounded or the interval is empty. */
  get lower(): Endpoint<A> | undefined {
    return endpointOf(this.from, BELOW);
  }

  /** The upper end, or `undefined` if it is unbounded or the interval is empty. */
  get upper(): Endpoint<A> | undefined {
    return endpointOf(this.to, ABOVE);
  }

  /**
   * Returns whether `point` is in the interval. A value that the domain does not accept is in none.
   */
  has(point: A): boolean {
    return this.locate(point) === 0;
  }

  /**
   * Returns -1, 0 or 1 for a point below, in or above the interval. Returns `undefined` if the
   * interval is empty or the domain does not accept the value.
   */
  locate(point: A): Ordering | undefined {
    const domain = this.domain;
    if (!domain.accepts(point) || this.isEmpty) return undefined;
    return !domain.isBelow(this.from, point) ? -1 : domain.isBelow(this.to, point) ? 1 : 0;
  }

  /** Returns whether the two have the same ends. */
  equals(other: Interval<A>): boolean {
    return this.relate("equals", other) === "equal" || (this.isEmpty && other.isEmpty);
  }

  /**
   * Returns whether all of `other` is in this interval: PostgreSQL's `@>`. For a point, use `has`.
   */
  contains(other: Interval<A>): boolean {
    this.domain.checkOperand("contains", other);
    return (
      other.isEmpty ||
      (this.isAtOrBefore(this.from, other.from) && this.isAtOrBefore(other.to, this.to))
    );
  }

  /** Returns whether the two share a point: `&&`. */
  overlaps(other: Interval<A>): boolean {
    this.domain.checkOperand("overlaps", other);
    return !this.isAtOrBefore(this.to, other.from) && !this.isAtOrBefore(other.to, this.from);
  }

  /** Returns whether all of this interval is below all of `other`: `<<`. */
  isBefore(other: Interval<A>): boolean {
    const relation = this.relate("isBefore", other);
    return relation === "before" || relation === "meets";
  }

  /** Returns whether all of this interval is above all of `other`: `>>`. */
  isAfter(other: Interval<A>): boolean {
    const relation = this.relate("isAfter", other);
    return relation === "after" || relation === "metBy";
  }

  /** Returns whether the two touch, with no shared point and no gap: `-|-`. */
  isAdjacent(other: Interval<A>): boolean {
    const relation = this.relate("isAdjacent", other);
    return relation === "meets" || relation === "metBy";
  }

  /**
   * Returns which of Allen's thirteen interval relations holds, or `undefined` if either is empty.
   */
  relation(other: Interval<A>): Relation | undefined {
    return this.relate("relation", other);
  }

  /** Returns which of seven coarser relations holds, or `undefined` if either is empty. */
  placement(other: Interval<A>): Placement | undefined {
    const relation = this.relate("placement", other);
    return relation && PLACEMENTS[relation];
  }

  /** Returns the points that are in both: `*`. */
  intersection(other: Interval<A>): Interval<A> {
    this.domain.checkOperand("intersection", other);
    return this.between(this.later(this.from, other.from), this.earlier(this.to, other.to));
  }

  /** Returns the smallest interval that contains both: `range_merge`. */
  hull(other: Interval<A>): Interval<A> {
    this.domain.checkOperand("hull", other);
    if (this.isEmpty || other.isEmpty) {
      return this.isEmpty ? this.between(other.from, other.to) : this;
    }
    return this.between(this.earlier(this.from, other.from), this.later(this.to, other.to));
  }

  /** Returns the points between the two. Empty if they overlap or touch, or if either is empty. */
  gap(other: Interval<A>): Interval<A> {
    if (!this.relate("gap", other)) return this.between(BELOW_ALL, BELOW_ALL);
    return this.between(this.earlier(this.to, other.to), this.later(this.from, other.from));
  }

  /** Returns the points that are in either, as up to two non-empty intervals in order. */
  union(other: Interval<A>): Interval<A>[] {
    const relation = this.relate("union", other);
    // Converted to this interval's domain, so that both results are formatted in the same way.
    const theirs = this.between(other.from, other.to);
    if (relation === "before") return [this, theirs];
    return relation === "after" ? [theirs, this] : nonEmpty([this.hull(other)]);
  }

  /**
   * Returns the points in this interval and not in `other`, as up to two non-empty intervals in
   * order.
   */
  difference(other: Interval<A>): Interval<A>[] {
    if (!this.relate("difference", other)) return nonEmpty([this]);
    return nonEmpty([
      this.between(this.from, this.earlier(this.to, other.from)),
      this.between(this.later(this.from, other.to), this.to),
    ]);
  }

  /**
   * Splits the interval so that each of `points` in it starts a new interval. They may be in any
   * order.
   *
   * @example
   * ```ts
   * numberIntervals.of(0, 9).splitAt([6, 3, 12]).map(String); // => ["[0,3)", "[3,6)", "[6,9)"]
   * ```
   */
  splitAt(points: Iterable<A>): Interval<A>[] {
    const domain = this.domain;
    const list = toArray("splitAt", points);
    for (const point of list) domain.checkEndpoint("splitAt", point);
    const inside = list.filter((point) => this.has(point)).map((point) => domain.cut(point, BELOW));
    // The built-in sort, so that an interval does not pull in the sort engine.
    inside.sort((a, b) => domain.compareCuts(a, b));
    const cuts = [this.from, ...inside, this.to];
    return nonEmpty(cuts.slice(1).map((to, i) => this.between(cuts[i]!, to)));
  }

  /**
   * Returns the values in the interval that `step` reaches from its lower end, or from its upper
   * end if the step descends. Throws a `RangeError` if the step does not move or that end is
   * unbounded.
   *
   * @example
   * ```ts
   * [...integerIntervals.of(1, 7, "[]").steps(stepBy(-3))]; // => [7, 4, 1]
   * numberIntervals.of(0, 1e12).steps(stepBy(5)).size; // => 2e11
   * ```
   */
  steps(step: Step<A>): Steps<A> {
    return stepsOf(this, step);
  }

  /**
   * Splits the interval at its `steps` into windows that contain each point exactly once. The
   * result is lazy, and can be iterated again. Each window's start is open or closed like the
   * interval's.
   *
   * @example
   * ```ts
   * [...numberIntervals.of(0, 5).windows(stepBy(2))].map(String); // => ["[0,2)", "[2,4)", "[4,5)"]
   * ```
   */
  windows(step: Step<A>): Iterable<Interval<A>> {
    return windowsOf(this, step, (from, to) => this.between(from, to));
  }

  /**
   * Returns PostgreSQL's range literal, such as `[1,5)`, `(,5]` or `empty`, which `parse` accepts.
   */
  toString(): string {
    return writeRange(this);
  }

  /** Returns the same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Returns the same text as `toString`. node-postgres calls this on a parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** @internal */
  private relate(caller: string, other: Interval<A>): Relation | undefined {
    const domain = this.domain;
    domain.checkOperand(caller, other);
    if (this.isEmpty || other.isEmpty) return undefined;
    const ahead = domain.compareCuts(this.to, other.from);
    if (ahead <= 0) return ahead < 0 ? "before" : "meets";
    const behind = domain.compareCuts(this.from, other.to);
    if (behind >= 0) return behind > 0 ? "after" : "metBy";
    const lowers = Math.sign(domain.compareCuts(this.from, other.from));
    const uppers = Math.sign(domain.compareCuts(this.to, other.to));
    return WHEN_OVERLAPPING[lowers + 1]![uppers + 1];
  }

  /** @internal */
  private between(from: Cut<A>, to: Cut<A>): Interval<A> {
    return new Interval(this.domain, from, to);
  }

  /** @internal */
  private isAtOrBefore(a: Cut<A>, b: Cut<A>): boolean {
    return this.domain.compareCuts(a, b) <= 0;
  }

  /** @internal */
  private earlier(a: Cut<A>, b: Cut<A>): Cut<A> {
    return this.isAtOrBefore(a, b) ? a : b;
  }

  /** @internal */
  private later(a: Cut<A>, b: Cut<A>): Cut<A> {
    return this.isAtOrBefore(b, a) ? a : b;
  }
}

function endpointOf<A>(cut: Cut<A>, closedSide: number): Endpoint<A> | undefined {
  return hasValue(cut)
    ? { value: defensiveCopy(cut.value), closed: cut.side === closedSide }
    : undefined;
}

function nonEmpty<A>(pieces: Interval<A>[]): Interval<A>[] {
  return pieces.filter((piece) => !piece.isEmpty);
}
