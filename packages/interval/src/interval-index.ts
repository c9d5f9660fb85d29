import { checkFunction, listOf } from "@x/internal";
import { ABOVE, BELOW, type Cut } from "./cut.js";
import type { Domain } from "./domain.js";
import { plot, type Axis, type Scale } from "./index-tree/axis.js";
import { LiveTree } from "./index-tree/live-tree.js";
import { PackedTree } from "./index-tree/packed-tree.js";
import type { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";

/**
 * Finds the items whose intervals overlap a given one. The items may overlap each other.
 *
 * Building takes O(n log n), and a query O(log n) for each item found at worst. Items come back in
 * the order of their lower ends, with ties in input order. It is fastest on numbers and Dates.
 *
 * `add` and `delete` change it in place, in O(log n). The first of them takes O(n), to move the
 * items from packed arrays into a tree, where queries are somewhat slower.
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
  readonly #toInterval: (item: Item) => Interval<A>;
  readonly #axis: Axis<A>;
  readonly #scale: Scale<A>;
  #tree: PackedTree<Item> | LiveTree<Item>;

  private constructor(
    domain: Domain<A>,
    items: readonly Item[],
    toInterval: (item: Item) => Interval<A>,
  ) {
    this.#domain = domain;
    this.#toInterval = toInterval;
    const { axis, scale, spans } = plot(domain, items.length, (i) => {
      const interval = toInterval(items[i] as Item);
      domain.checkOperand("IntervalIndex.of", interval);
      return interval;
    });
    this.#axis = axis;
    this.#scale = scale;
    this.#tree = new PackedTree(items, spans);
  }

  /** Indexes `items`, calling `toInterval` once for each. One with an empty interval is never found. */
  static of<A, Item>(
    intervals: Intervals<A>,
    items: Iterable<Item>,
    toInterval: (item: Item) => Interval<A>,
  ): IntervalIndex<A, Item> {
    const domain = domainOf("IntervalIndex.of", intervals);
    checkFunction("IntervalIndex.of", toInterval);
    return new IntervalIndex(domain, listOf("IntervalIndex.of", items), toInterval);
  }

  /** How many items it holds, those with an empty interval included. */
  get size(): number {
    return this.#tree.size;
  }

  /** Adds an item. One that is there already is then there twice. */
  add(item: Item): this {
    const interval = this.#toInterval(item);
    this.#domain.checkOperand("add", interval);
    const { mark } = this.#scale;
    this.#liveTree().add({ item, from: mark(interval.from), to: mark(interval.to) });
    return this;
  }

  /** Removes this very item once, even if it has changed since. Tells whether it was there. */
  delete(item: Item): boolean {
    return this.#liveTree().delete(item);
  }

  /** The items whose intervals share a point with `interval`. */
  overlapping(interval: Interval<A>): Item[] {
    this.#domain.checkOperand("overlapping", interval);
    return this.#search(interval.from, interval.to);
  }

  /** The items whose intervals have `point`. */
  at(point: A): Item[] {
    if (!this.#domain.accepts(point)) return [];
    return this.#search({ value: point, side: BELOW }, { value: point, side: ABOVE });
  }

  #search(from: Cut<A>, to: Cut<A>): Item[] {
    const tree = this.#tree;
    if (tree instanceof PackedTree) return tree.search(this.#axis(from), this.#axis(to));
    return tree.search(this.#scale.mark(from), this.#scale.mark(to));
  }

  #liveTree(): LiveTree<Item> {
    if (this.#tree instanceof LiveTree) return this.#tree;
    const { markAt, compare } = this.#scale;
    const entries = this.#tree.map((item, from, to) => ({
      item,
      from: markAt(from),
      to: markAt(to),
    }));
    return (this.#tree = new LiveTree(entries, compare));
  }
}
