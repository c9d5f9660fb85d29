// `IntervalSet`: a persistent set of disjoint intervals, stored as a rope of sorted cuts.

import { toArray } from "@x/internal/arguments";
import {
  defineContract,
  HANDLE,
  resumable,
  type Contract,
  type Handle,
} from "@x/internal/collections";
import type { NativeIterator } from "@x/internal/types";
import { contramap, sort } from "@x/ord";
import { cutOrder } from "./cut-order.js";
import { ABOVE_ALL, BELOW_ALL, childrenOfCuts, type Cut } from "./cut.js";
import type { Domain } from "./domain.js";
import { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";
import {
  itemAt,
  itemsOf,
  lastOf,
  ropeOf,
  ropeOfCopy,
  search,
  slice,
  splice,
  type Rope,
} from "./rope.js";
import { readMultirange } from "./text/read.js";

/**
 * An immutable set of points, like PostgreSQL's multirange. It iterates as the fewest intervals
 * that cover it, in order. Every method that takes another set also accepts a single interval.
 *
 * Building is O(n log n). `has` and each operation with one interval are O(log n). An operation
 * with a set of several intervals is O(n).
 *
 * @example
 * ```ts
 * const busy = IntervalSet.parse(numberIntervals, "{[13,15),[9,11),[10,12)}");
 * busy.toString(); // => "{[9,12),[13,15)}"
 * busy.complement().intersection(numberIntervals.of(9, 17)).toString(); // => "{[12,13),[15,17)}"
 * ```
 */
export class IntervalSet<A> implements Iterable<Interval<A>> {
  /** @internal */
  static readonly contract: Contract<IntervalSet<unknown>> = /* @__PURE__ */ defineContract(this, {
    name: "IntervalSet",
    fields: ["cuts"],
    contents: (set) => (set.#listed ??= itemsOf(set.#rope)),
    compareAs: ({ cuts }) => childrenOfCuts(cuts),
    print: String,
  });

  /** Strictly ascending. A point is in the set if an odd number of cuts are below it. */
  readonly #rope: Rope<Cut<A>>;
  #listed: readonly Cut<A>[] | undefined;

  /** @internal The cuts as an enumerable field for assertions, independent of the rope's shape. */
  declare readonly cuts: readonly Cut<A>[];
  /** @internal */
  declare readonly [HANDLE]: Handle<Domain<A>>;

  private constructor(domain: Domain<A>, cuts: Rope<Cut<A>>) {
    this.#rope = cuts;
    this[HANDLE] = domain.handle;
    IntervalSet.contract.expose(this as IntervalSet<unknown>);
  }

  /** Returns the union of the intervals in `list`, which may overlap and be in any order. */
  static of<A>(intervals: Intervals<A>, list: Iterable<Interval<A>> = []): IntervalSet<A> {
    const domain = domainOf("IntervalSet.of", intervals);
    const members = toArray("IntervalSet.of", list);
    for (const interval of members) domain.checkOperand("IntervalSet.of", interval);

    const cuts: Cut<A>[] = [];
    const byStart = contramap(cutOrder(domain), (interval: Interval<A>) => interval.from);
    for (const { from, to, isEmpty } of sort(members, byStart)) {
      const end = cuts.at(-1);
      if (isEmpty) continue;
      if (!end || domain.compareCuts(end, from) < 0) cuts.push(from, to);
      else if (domain.compareCuts(end, to) < 0) cuts[cuts.length - 1] = to;
    }
    return new IntervalSet(domain, ropeOf(cuts));
  }

  /** Parses a PostgreSQL multirange literal, such as `{[1,2),[3,4)}`. */
  static parse<A>(intervals: Intervals<A>, text: string): IntervalSet<A> {
    return IntervalSet.of(
      intervals,
      readMultirange(domainOf("IntervalSet.parse", intervals), text),
    );
  }

  /** @internal */
  get domain(): Domain<A> {
    return this[HANDLE].get();
  }

  /** @internal */
  private get rope(): Rope<Cut<A>> {
    return #rope in (this as object) ? this.#rope : ropeOfCopy(this.cuts);
  }

  /** Whether the set has no points. */
  get isEmpty(): boolean {
    return this.rope.length === 0;
  }

  /** The number of disjoint intervals. */
  get size(): number {
    return this.rope.length / 2;
  }

  /** Returns whether `point` is in the set. */
  has(point: A): boolean {
    return this.domain.accepts(point) && isOdd(this.countBelow(point));
  }

  /** Returns the interval of the set that contains `point`, or `undefined`. O(log n). */
  intervalAt(point: A): Interval<A> | undefined {
    return this.intervalNear(point, (below) => (isOdd(below) ? below - 1 : -1));
  }

  /** Returns the first interval of the set that is wholly after `point`, or `undefined`. O(log n). */
  intervalAfter(point: A): Interval<A> | undefined {
    return this.intervalNear(point, (below) => (isOdd(below) ? below + 1 : below));
  }

  /** Returns the last interval of the set that is wholly before `point`, or `undefined`. O(log n). */
  intervalBefore(point: A): Interval<A> | undefined {
    return this.intervalNear(point, (below) => (isOdd(below) ? below - 3 : below - 2));
  }

  /** Returns whether every point of `other` is in this set. */
  contains(other: IntervalSet<A> | Interval<A>): boolean {
    return !this.hasPointOf("contains", other, false);
  }

  /** Returns whether the two share a point. */
  overlaps(other: IntervalSet<A> | Interval<A>): boolean {
    return this.hasPointOf("overlaps", other, true);
  }

  /** Returns whether the two have the same points. */
  equals(other: IntervalSet<A> | Interval<A>): boolean {
    const theirs = this.cutsOf("equals", other);
    const isAsLong = theirs.length === this.rope.length;
    return isAsLong && this.combine(theirs, (inThis, inOther) => inThis !== inOther).isEmpty;
  }

  /** Returns the points that are in either. */
  union(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    const theirs = this.cutsOf("union", other);
    if (theirs.length <= 2) return this.assignRange(theirs, true);
    return this.combine(theirs, (inThis, inOther) => inThis || inOther);
  }

  /** Returns the points that are in both. */
  intersection(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    const theirs = this.cutsOf("intersection", other);
    if (theirs.length > 2) return this.combine(theirs, (inThis, inOther) => inThis && inOther);
    const [from = ABOVE_ALL, to = ABOVE_ALL] = theirs;
    return this.assignRange([BELOW_ALL, from], false).assignRange([to, ABOVE_ALL], false);
  }

  /** Returns the points that are in this set and not in `other`. */
  difference(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    const theirs = this.cutsOf("difference", other);
    if (theirs.length <= 2) return this.assignRange(theirs, false);
    return this.combine(theirs, (inThis, inOther) => inThis && !inOther);
  }

  /** Returns the points that are not in this set. */
  complement(): IntervalSet<A> {
    // The complement has the same cuts, with each of the two unbounded cuts toggled.
    let cuts = this.rope;
    const { length } = cuts;
    const [first, last] = [itemAt(cuts, 0)?.side, lastOf(cuts)?.side];
    cuts =
      last === ABOVE_ALL.side
        ? slice(cuts, 0, length - 1)
        : splice(cuts, length, length, [ABOVE_ALL]);
    cuts = first === BELOW_ALL.side ? slice(cuts, 1, cuts.length) : splice(cuts, 0, 0, [BELOW_ALL]);
    return new IntervalSet(this.domain, cuts);
  }

  /** Returns the points between the set's intervals. */
  gaps(): IntervalSet<A> {
    return new IntervalSet(this.domain, slice(this.rope, 1, this.rope.length - 1));
  }

  /** Returns the smallest interval that contains the set. */
  hull(): Interval<A> {
    const cuts = this.rope;
    return new Interval(this.domain, itemAt(cuts, 0) ?? BELOW_ALL, lastOf(cuts) ?? BELOW_ALL);
  }

  /** Iterates over the intervals in order. No two overlap or touch. */
  [Symbol.iterator](): NativeIterator<Interval<A>> {
    return resumable(this.intervals());
  }

  /** @internal */
  private *intervals(): NativeIterator<Interval<A>> {
    const { cuts } = this;
    for (let i = 0; i < cuts.length; i += 2) {
      yield new Interval(this.domain, cuts[i]!, cuts[i + 1]!);
    }
  }

  /** Returns PostgreSQL's multirange literal, which {@link IntervalSet.parse} accepts. */
  toString(): string {
    return `{${[...this].join(",")}}`;
  }

  /** Returns the same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Returns the same text as `toString`. node-postgres calls this on a parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** @internal Returns the number of cuts that are below a point. */
  private countBelow(point: A): number {
    return search(this.rope, (cut) => !this.domain.isBelow(cut, point));
  }

  /** @internal `startOf` maps the number of cuts below the point to the index of an interval's first cut. */
  private intervalNear(point: A, startOf: (below: number) => number): Interval<A> | undefined {
    if (!this.domain.accepts(point)) return undefined;
    const start = startOf(this.countBelow(point));
    if (start < 0 || start >= this.rope.length) return undefined;
    return new Interval(this.domain, itemAt(this.rope, start)!, itemAt(this.rope, start + 1)!);
  }

  /** @internal */
  private cutsOf(caller: string, other: IntervalSet<A> | Interval<A>): readonly Cut<A>[] {
    this.domain.checkOperand(caller, other, "an interval or a set");
    return "from" in other ? (other.isEmpty ? [] : [other.from, other.to]) : other.cuts;
  }

  /** @internal Returns whether some point of `other` is in this set or, if `inside` is false, outside it. */
  private hasPointOf(
    caller: string,
    other: IntervalSet<A> | Interval<A>,
    inside: boolean,
  ): boolean {
    const theirs = this.cutsOf(caller, other);
    const [from, to] = theirs;
    if (!from || !to) return false;
    if (theirs.length > 2) {
      return !this.combine(theirs, (inThis, inOther) => inOther && inThis === inside).isEmpty;
    }
    const domain = this.domain;
    const below = search(this.rope, (cut) => domain.compareCuts(cut, from) > 0);
    const next = itemAt(this.rope, below);
    return isOdd(below) === inside || (next !== undefined && domain.compareCuts(next, to) < 0);
  }

  /** @internal Returns the set with all the points between two cuts added or removed. */
  private assignRange([from, to]: readonly Cut<A>[], isIn: boolean): IntervalSet<A> {
    const domain = this.domain;
    if (!from || !to || domain.compareCuts(from, to) >= 0) return this;
    const start = search(this.rope, (cut) => domain.compareCuts(cut, from) >= 0);
    const end = search(this.rope, (cut) => domain.compareCuts(cut, to) > 0);
    // An end becomes a cut only if membership changes there.
    const ends = [];
    if (isOdd(start) !== isIn) ends.push(from);
    if (isOdd(end) !== isIn) ends.push(to);
    return new IntervalSet(domain, splice(this.rope, start, end, ends));
  }

  /**
   * @internal
   * A sweep line over both lists of cuts, which keeps each cut at which the result of `keeps`
   * changes.
   */
  private combine(
    theirs: readonly Cut<A>[],
    keeps: (inThis: boolean, inOther: boolean) => boolean,
  ): IntervalSet<A> {
    const ours = this.cuts;
    const cuts: Cut<A>[] = [];
    for (let i = 0, j = 0; i < ours.length || j < theirs.length;) {
      const order =
        i === ours.length
          ? 1
          : j === theirs.length
            ? -1
            : this.domain.compareCuts(ours[i]!, theirs[j]!);
      const cut = order <= 0 ? ours[i]! : theirs[j]!;
      if (order <= 0) i++;
      if (order >= 0) j++;
      if (keeps(isOdd(i), isOdd(j)) !== isOdd(cuts.length)) cuts.push(cut);
    }
    return new IntervalSet(this.domain, ropeOf(cuts));
  }
}

function isOdd(count: number): boolean {
  return count % 2 === 1;
}
