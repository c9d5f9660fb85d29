import { checkFunction, listOf } from "@x/internal";
import { ABOVE, BELOW } from "./cut.js";
import type { Domain } from "./domain.js";
import { plot, type Axis } from "./index-tree/axis.js";
import { Tree } from "./index-tree/tree.js";
import type { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";

/**
 * Finds the items whose intervals overlap a given one. Built once, over items that may overlap.
 *
 * Building takes O(n log n), and a query O(log n) for each item found at worst. Items come back in
 * the order of their lower ends, with ties in input order. It is fastest on numbers and Dates.
 *
 * @example
 * ```ts
 * const shifts = [{ who: "night", from: 0, to: 8 }, { who: "day", from: 7, to: 17 }];
 * const index = IntervalIndex.of(numberIntervals, shifts, (s) => numberIntervals.of(s.from, s.to));
 * index.at(7.5).map((shift) => shift.who); // => ["night", "day"]
 * ```
 */
export class IntervalIndex<A, Item> {
  /** @internal Bundlers rename a class that refers to itself, and this name is printed. */
  static get name(): string {
    return "IntervalIndex";
  }

  readonly #domain: Domain<A>;
  readonly #axis: Axis<A>;
  readonly #tree: Tree<Item>;

  private constructor(domain: Domain<A>, axis: Axis<A>, tree: Tree<Item>) {
    this.#domain = domain;
    this.#axis = axis;
    this.#tree = tree;
  }

  /** Indexes `items`, calling `toInterval` once for each. One with an empty interval is never found. */
  static of<A, Item>(
    intervals: Intervals<A>,
    items: Iterable<Item>,
    toInterval: (item: Item) => Interval<A>,
  ): IntervalIndex<A, Item> {
    const domain = domainOf("IntervalIndex.of", intervals);
    checkFunction("IntervalIndex.of", toInterval);
    const list = listOf("IntervalIndex.of", items);
    const { axis, spans } = plot(domain, list.length, (i) => {
      const interval = toInterval(list[i] as Item);
      domain.checkOperand("IntervalIndex.of", interval);
      return interval;
    });
    return new IntervalIndex(domain, axis, new Tree(list, spans));
  }

  /** The items whose intervals share a point with `interval`. */
  overlapping(interval: Interval<A>): Item[] {
    this.#domain.checkOperand("overlapping", interval);
    return this.#tree.search(this.#axis(interval.from), this.#axis(interval.to));
  }

  /** The items whose intervals have `point`. */
  at(point: A): Item[] {
    if (!this.#domain.accepts(point)) return [];
    return this.#tree.search(
      this.#axis({ value: point, side: BELOW }),
      this.#axis({ value: point, side: ABOVE }),
    );
  }
}
