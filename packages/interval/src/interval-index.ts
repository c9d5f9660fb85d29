// `IntervalIndex`: an interval tree for overlap and stabbing queries.

import { checkFunction, toArray } from "@x/internal/arguments";
import { defineContract, type Contract } from "@x/internal/collections";
import type { NativeIterator } from "@x/internal/types";
import { ABOVE, BELOW, type Cut } from "./cut.js";
import type { Domain } from "./domain.js";
import { toCoordinates, type Axis, type KeyMapping } from "./index-tree/axis.js";
import { AvlIntervalTree, type Entry } from "./index-tree/avl-tree.js";
import { PackedIntervalTree } from "./index-tree/packed-tree.js";
import type { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";

/**
 * An interval tree that finds the items whose intervals overlap a given one. Items may overlap each
 * other.
 *
 * Building is O(n log n), and a query is at worst O(log n) for each item found. Items are returned
 * in the order of their lower ends, with ties in input order. It is fastest on numbers and Dates.
 *
 * `add` and `delete` mutate it, in O(log n). The first such call takes O(n) to convert the packed
 * tree to an AVL tree, in which queries are somewhat slower.
 *
 * @example
 * ```ts
 * const shifts = [{ who: "night", from: 0, to: 8 }, { who: "day", from: 7, to: 17 }];
 * const index = IntervalIndex.of(numberIntervals, shifts, (s) => numberIntervals.of(s.from, s.to));
 * index.at(7.5).map((shift) => shift.who); // => ["night", "day"]
 * ```
 */
export class IntervalIndex<A, Item> implements Iterable<Item> {
  /** @internal */
  static readonly contract: Contract<IntervalIndex<unknown, unknown>> =
    /* @__PURE__ */ defineContract(this, {
      name: "IntervalIndex",
      fields: ["items"],
      contents: (index: IntervalIndex<unknown, unknown>) => index.#items(),
      compareAs: (index) => ({ values: index.#items() }),
      print: (index: IntervalIndex<unknown, unknown>) => [...index],
      howToCopy: "pass it to IntervalIndex.of, as the items",
    });

  readonly #domain: Domain<A>;
  readonly #toInterval: (item: Item) => Interval<A>;
  readonly #axis: Axis<A>;
  readonly #keyMapping: KeyMapping<A>;
  #tree: PackedIntervalTree<Item> | AvlIntervalTree<Item>;
  /** The items in the order of iteration, until the next change. */
  #listed: readonly Item[] | undefined;

  private constructor(
    domain: Domain<A>,
    items: readonly Item[],
    toInterval: (item: Item) => Interval<A>,
  ) {
    this.#domain = domain;
    this.#toInterval = toInterval;
    const { axis, keyMapping, spans } = toCoordinates(domain, items.length, (i) => {
      const interval = toInterval(items[i] as Item);
      domain.checkOperand("IntervalIndex.of", interval);
      return interval;
    });
    this.#axis = axis;
    this.#keyMapping = keyMapping;
    this.#tree = new PackedIntervalTree(items, spans);
    IntervalIndex.contract.expose(this as IntervalIndex<unknown, unknown>);
  }

  /** Indexes `items`, calling `toInterval` once for each. One with an empty interval is never found. */
  static of<A, Item>(
    intervals: Intervals<A>,
    items: Iterable<Item>,
    toInterval: (item: Item) => Interval<A>,
  ): IntervalIndex<A, Item> {
    const domain = domainOf("IntervalIndex.of", intervals);
    checkFunction("IntervalIndex.of", toInterval);
    return new IntervalIndex(domain, toArray("IntervalIndex.of", items), toInterval);
  }

  /** The number of items, including those with an empty interval. */
  get size(): number {
    return this.#tree.size;
  }

  /** Adds an item. Adding the same item twice stores it twice. */
  add(item: Item): this {
    const interval = this.#toInterval(item);
    this.#domain.checkOperand("add", interval);
    const { toKey } = this.#keyMapping;
    this.#mutableTree().add({ item, from: toKey(interval.from), to: toKey(interval.to) });
    return this;
  }

  /**
   * Removes one occurrence of this identical item, even if it has changed. Returns whether there
   * was one.
   */
  delete(item: Item): boolean {
    return this.#mutableTree().delete(item);
  }

  /** Returns the items whose intervals share a point with `interval`. */
  overlapping(interval: Interval<A>): Item[] {
    this.#domain.checkOperand("overlapping", interval);
    return this.#search(interval.from, interval.to);
  }

  /** Returns the items whose intervals contain `point`. */
  at(point: A): Item[] {
    if (!this.#domain.accepts(point)) return [];
    return this.#search({ value: point, side: BELOW }, { value: point, side: ABOVE });
  }

  /**
   * Iterates over the items by lower end, then by upper end, then in insertion order. Changes during
   * iteration do not affect it.
   */
  [Symbol.iterator](): NativeIterator<Item> {
    return this.#items().values();
  }

  #items(): readonly Item[] {
    const compare = this.#keyMapping.compare as (a: Cut<unknown>, b: Cut<unknown>) => number;
    return (this.#listed ??= Object.freeze(
      this.#entries()
        .sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to))
        .map(({ item }) => item),
    ));
  }

  /** Returns every item and the keys of its ends, by lower end. */
  #entries(): Entry<Item>[] {
    if (this.#tree instanceof AvlIntervalTree) return this.#tree.entries();
    const { keyAt } = this.#keyMapping;
    return this.#tree.map((item, from, to) => ({ item, from: keyAt(from), to: keyAt(to) }));
  }

  #search(from: Cut<A>, to: Cut<A>): Item[] {
    const tree = this.#tree;
    if (tree instanceof PackedIntervalTree) return tree.search(this.#axis(from), this.#axis(to));
    return tree.search(this.#keyMapping.toKey(from), this.#keyMapping.toKey(to));
  }

  #mutableTree(): AvlIntervalTree<Item> {
    this.#listed = undefined;
    if (this.#tree instanceof AvlIntervalTree) return this.#tree;
    return (this.#tree = new AvlIntervalTree(this.#entries(), this.#keyMapping.compare));
  }
}
