import { bisect, listOf } from "@x/internal";
import { contramap, sort } from "@x/ord";
import { cutOrder } from "./cut-order.js";
import { ABOVE_ALL, BELOW_ALL, type Cut } from "./cut.js";
import type { Domain } from "./domain.js";
import { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";
import { readMultirange } from "./text/read.js";

/**
 * An immutable set of points, like PostgreSQL's multirange. It iterates as the fewest intervals
 * that cover it, in order. Wherever it takes another set, a single interval will do.
 *
 * Building takes O(n log n), the set operations O(n), and `has` O(log n).
 *
 * @example
 * ```ts
 * const busy = IntervalSet.parse(numberIntervals, "{[13,15),[9,11),[10,12)}");
 * busy.toString(); // => "{[9,12),[13,15)}"
 * busy.complement().intersection(numberIntervals.of(9, 17)).toString(); // => "{[12,13),[15,17)}"
 * ```
 */
export class IntervalSet<A> implements Iterable<Interval<A>> {
  /** @internal Bundlers rename a class that refers to itself, and this name is printed. */
  static get name(): string {
    return "IntervalSet";
  }

  /** Strictly ascending. A point is in the set if an odd number of them lie below it. */
  private readonly cuts: readonly Cut<A>[];
  readonly #domain: Domain<A>;

  private constructor(domain: Domain<A>, cuts: readonly Cut<A>[]) {
    this.cuts = cuts;
    this.#domain = domain;
  }

  /** The points in any of `list`, which may overlap and come in any order. */
  static of<A>(intervals: Intervals<A>, list: Iterable<Interval<A>> = []): IntervalSet<A> {
    const domain = domainOf("IntervalSet.of", intervals);
    const given = listOf("IntervalSet.of", list);
    for (const interval of given) domain.checkOperand("IntervalSet.of", interval);

    const cuts: Cut<A>[] = [];
    const byStart = contramap(cutOrder(domain), (interval: Interval<A>) => interval.from);
    for (const { from, to, isEmpty } of sort(given, byStart)) {
      const end = cuts.at(-1);
      if (isEmpty) continue;
      if (!end || domain.compareCuts(end, from) < 0) cuts.push(from, to);
      else if (domain.compareCuts(end, to) < 0) cuts[cuts.length - 1] = to;
    }
    return new IntervalSet(domain, cuts);
  }

  /** Reads a PostgreSQL multirange literal, such as `{[1,2),[3,4)}`. */
  static parse<A>(intervals: Intervals<A>, text: string): IntervalSet<A> {
    return IntervalSet.of(
      intervals,
      readMultirange(domainOf("IntervalSet.parse", intervals), text),
    );
  }

  /** @internal */
  get domain(): Domain<A> {
    return this.#domain;
  }

  /** Whether it has no points. */
  get isEmpty(): boolean {
    return this.cuts.length === 0;
  }

  /** How many intervals it iterates as. */
  get size(): number {
    return this.cuts.length / 2;
  }

  /** Whether `point` is in the set. */
  has(point: A): boolean {
    const { cuts, domain } = this;
    return (
      domain.accepts(point) &&
      bisect(0, cuts.length, (i) => !domain.isBelow(cuts[i]!, point)) % 2 === 1
    );
  }

  /** Whether every point of `other` is in this set. O(log n) for one interval. */
  contains(other: IntervalSet<A> | Interval<A>): boolean {
    return !this.#meets("contains", other, false);
  }

  /** Whether the two share a point. O(log n) for one interval. */
  overlaps(other: IntervalSet<A> | Interval<A>): boolean {
    return this.#meets("overlaps", other, true);
  }

  /** Whether the two have the same points. */
  equals(other: IntervalSet<A> | Interval<A>): boolean {
    return this.#combine("equals", other, (here, there) => here !== there).isEmpty;
  }

  /** The points in either. */
  union(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    return this.#combine("union", other, (here, there) => here || there);
  }

  /** The points in both. */
  intersection(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    return this.#combine("intersection", other, (here, there) => here && there);
  }

  /** The points in this set and not in `other`. */
  difference(other: IntervalSet<A> | Interval<A>): IntervalSet<A> {
    return this.#combine("difference", other, (here, there) => here && !there);
  }

  /** The points not in this set. */
  complement(): IntervalSet<A> {
    return new IntervalSet<A>(this.#domain, [BELOW_ALL, ABOVE_ALL]).difference(this);
  }

  /** The points between its intervals. */
  gaps(): IntervalSet<A> {
    return new IntervalSet(this.#domain, this.cuts.slice(1, -1));
  }

  /** The least interval that contains it. */
  hull(): Interval<A> {
    return new Interval(this.#domain, this.cuts[0] ?? BELOW_ALL, this.cuts.at(-1) ?? BELOW_ALL);
  }

  /** Its intervals, in order. No two overlap or touch. */
  *[Symbol.iterator](): IterableIterator<Interval<A>> {
    const { cuts } = this;
    for (let i = 0; i < cuts.length; i += 2) {
      yield new Interval(this.#domain, cuts[i]!, cuts[i + 1]!);
    }
  }

  /** PostgreSQL's multirange literal. {@link IntervalSet.parse} reads it. */
  toString(): string {
    return `{${[...this].join(",")}}`;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `IntervalSet ${this.toString()}`;
  }

  #cutsOf(caller: string, other: IntervalSet<A> | Interval<A>): readonly Cut<A>[] {
    this.#domain.checkOperand(caller, other, "an interval or a set");
    return "from" in other ? (other.isEmpty ? [] : [other.from, other.to]) : other.cuts;
  }

  /** Whether some point of `other` is in this set, or with `inside` false, outside it. */
  #meets(caller: string, other: IntervalSet<A> | Interval<A>, inside: boolean): boolean {
    const { cuts, domain } = this;
    const theirs = this.#cutsOf(caller, other);
    if (theirs.length !== 2) {
      return !this.#combine(caller, other, (here, there) => there && here === inside).isEmpty;
    }
    const passed = bisect(0, cuts.length, (i) => domain.compareCuts(cuts[i]!, theirs[0]!) > 0);
    const next = cuts[passed];
    return (
      (passed % 2 === 1) === inside ||
      (next !== undefined && domain.compareCuts(next, theirs[1]!) < 0)
    );
  }

  /** Sweeps both lists of cuts, keeping each at which `keeps` changes its answer. */
  #combine(
    caller: string,
    other: IntervalSet<A> | Interval<A>,
    keeps: (here: boolean, there: boolean) => boolean,
  ): IntervalSet<A> {
    const ours = this.cuts;
    const theirs = this.#cutsOf(caller, other);
    const cuts: Cut<A>[] = [];
    for (let i = 0, j = 0; i < ours.length || j < theirs.length;) {
      const order =
        i === ours.length
          ? 1
          : j === theirs.length
            ? -1
            : this.#domain.compareCuts(ours[i]!, theirs[j]!);
      const cut = order <= 0 ? ours[i]! : theirs[j]!;
      if (order <= 0) i++;
      if (order >= 0) j++;
      if (keeps(i % 2 === 1, j % 2 === 1) !== (cuts.length % 2 === 1)) cuts.push(cut);
    }
    return new IntervalSet(this.#domain, cuts);
  }
}
