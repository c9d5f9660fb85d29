// `IntervalMap`: a persistent map from disjoint intervals to values, stored in a rope.

import { checkFunction, checkOptions, toArray } from "@x/internal/arguments";
import {
  defineContract,
  HANDLE,
  handleOf,
  mapped,
  type Contract,
  type Handle,
} from "@x/internal/collections";
import { show } from "@x/internal/errors";
import type { NativeIterator } from "@x/internal/types";
import type { Ord } from "@x/ord";
import type { Domain } from "./domain.js";
import type { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";
import { overlay, type Entry, type MergePolicy } from "./overlay.js";
import { itemAt, itemsOf, ropeOf, ropeOfCopy, search, slice, splice, type Rope } from "./rope.js";

type Settings<A, V> = Handle<{ readonly domain: Domain<A>; readonly policy: MergePolicy<V> }>;

/**
 * Options for {@link IntervalMap.of}. They also apply to the maps that `set` and `delete` return.
 */
export interface IntervalMapOptions<V> {
  /**
   * Adjacent entries with equal values are merged. By default, values are compared as `Map` keys
   * are.
   */
  readonly eq?: Pick<Ord<V>, "equals"> | undefined;
  /** Returns the value where a later entry overlaps an earlier one. By default, the later value. */
  readonly merge?: ((earlier: V, later: V) => V) | undefined;
  /**
   * Set this if `merge(merge(a, b), c)` equals `merge(a, merge(b, c))`, as for a sum or a maximum.
   * Building then takes O(n log n) calls of it, however much the entries overlap. The library
   * cannot check this.
   */
  readonly associative?: boolean | undefined;
}

/**
 * An immutable map from points to values, stored as disjoint intervals and iterated in their order.
 *
 * Building is O(n log n), plus a call of `merge` for each range where entries overlap. `get`, `set`
 * and `delete` are O(log n). With `merge`, `set` also visits each entry that it overlaps.
 *
 * @example
 * ```ts
 * const { atLeast } = numberIntervals;
 * const discount = IntervalMap.of(numberIntervals, [[atLeast(0), 0], [atLeast(100), 5]]);
 * [discount.get(-1), discount.get(99), discount.get(100)]; // => [undefined, 0, 5]
 * ```
 */
export class IntervalMap<A, V> implements Iterable<[Interval<A>, V]> {
  /** @internal */
  static readonly contract: Contract<IntervalMap<unknown, unknown>> =
    /* @__PURE__ */ defineContract(this, {
      name: "IntervalMap",
      fields: ["pieces"],
      contents: (map) => (map.#listed ??= itemsOf(map.#rope)),
      compareAs: ({ pieces }) => ({ values: pieces.flat(), layout: "entries" }),
      print: (map) => new Map(map),
    });

  readonly #rope: Rope<Entry<A, V>>;
  #listed: readonly Entry<A, V>[] | undefined;

  /** @internal The entries as an enumerable field for assertions, independent of the rope's shape. */
  declare readonly pieces: readonly Entry<A, V>[];
  /** @internal */
  declare readonly [HANDLE]: Settings<A, V>;

  private constructor(settings: Settings<A, V>, pieces: Rope<Entry<A, V>>) {
    IntervalMap.contract.expose(this as IntervalMap<unknown, unknown>);
    this.#rope = pieces;
    this[HANDLE] = settings;
  }

  /** Creates a map from `[interval, value]` entries, which may overlap. */
  static of<A, V>(
    intervals: Intervals<A>,
    entries: Iterable<readonly [Interval<A>, V]> = [],
    options: IntervalMapOptions<V> = {},
  ): IntervalMap<A, V> {
    const domain = domainOf("IntervalMap.of", intervals);
    checkOptions("IntervalMap.of", options, ["eq", "merge", "associative"]);
    const { eq, merge, associative = false } = options;
    if (typeof associative !== "boolean") {
      throw new TypeError(
        `IntervalMap.of: associative must be true or false (${show(associative)})`,
      );
    }
    if (eq !== undefined) checkFunction("IntervalMap.of: eq.equals", eq.equals);
    if (merge !== undefined) checkFunction("IntervalMap.of: merge", merge);
    const pairs = toArray("IntervalMap.of", entries);
    for (const entry of pairs) {
      if (!Array.isArray(entry)) {
        throw new TypeError(
          `IntervalMap.of: expected an [interval, value] pair (${show(entry)}); pass each entry as an array of the two`,
        );
      }
      domain.checkOperand("IntervalMap.of", entry[0]);
    }
    const equals = (a: V, b: V): boolean => (eq ? eq.equals(a, b) : a === b || Object.is(a, b));
    const pieces = overlay(domain, pairs, { equals, merge, associative });
    // Later updates overlay one entry at a time, so associativity no longer helps.
    const policy = { equals, merge, associative: false };
    return new IntervalMap(handleOf({ domain, policy }), ropeOf(pieces));
  }

  /** The number of entries. */
  get size(): number {
    return this.rope.length;
  }

  /** Returns the value at `point`. */
  get(point: A): V | undefined {
    return this.entryAt(point)?.[1];
  }

  /** Returns whether there is a value at `point`. */
  has(point: A): boolean {
    return this.entryAt(point) !== undefined;
  }

  /**
   * Returns the entries that share a point with `interval`, unclipped and in order. O(log n +
   * results).
   */
  overlapping(interval: Interval<A>): [Interval<A>, V][] {
    const pieces = this.rope;
    const domain = this.domain;
    domain.checkOperand("overlapping", interval);
    if (interval.isEmpty) return [];
    const start = search(pieces, ([{ to }]) => domain.compareCuts(to, interval.from) > 0);
    const end = search(pieces, ([{ from }]) => domain.compareCuts(from, interval.to) >= 0);
    return itemsOf(slice(pieces, start, end)).map(([piece, value]) => [piece, value]);
  }

  /** Returns a map with this entry laid over the existing ones. */
  set(interval: Interval<A>, value: V): IntervalMap<A, V> {
    return this.replaceNear(
      "set",
      interval,
      this[HANDLE].get().policy.merge !== undefined,
      (near) => overlay(this.domain, [...near, [interval, value]], this[HANDLE].get().policy),
    );
  }

  /** Returns a map with no values in `interval`. */
  delete(interval: Interval<A>): IntervalMap<A, V> {
    return this.replaceNear("delete", interval, false, (near) =>
      near.flatMap(([piece, value]) =>
        piece.difference(interval).map((rest) => [rest, value] as const),
      ),
    );
  }

  /** Iterates over the intervals in order. */
  keys(): NativeIterator<Interval<A>> {
    return mapped(this.pieces, ([interval]) => interval);
  }

  /** Iterates over the values, in the order of their intervals. */
  values(): NativeIterator<V> {
    return mapped(this.pieces, ([, value]) => value);
  }

  /** Iterates over the `[interval, value]` entries in order. */
  entries(): NativeIterator<[Interval<A>, V]> {
    return this[Symbol.iterator]();
  }

  /** Iterates over the `[interval, value]` entries in order. */
  [Symbol.iterator](): NativeIterator<[Interval<A>, V]> {
    return mapped(this.pieces, ([interval, value]) => [interval, value]);
  }

  /** Returns the entries, which JSON serialises as `[text, value]` pairs. */
  toJSON(): [Interval<A>, V][] {
    return [...this];
  }

  /** @internal */
  private get domain(): Domain<A> {
    return this[HANDLE].get().domain;
  }

  /** @internal */
  private get rope(): Rope<Entry<A, V>> {
    return #rope in (this as object) ? this.#rope : ropeOfCopy(this.pieces);
  }

  /** @internal */
  private entryAt(point: A): Entry<A, V> | undefined {
    const pieces = this.rope;
    const domain = this.domain;
    if (!domain.accepts(point)) return undefined;
    const entry = itemAt(
      pieces,
      search(pieces, ([{ to }]) => !domain.isBelow(to, point)),
    );
    return entry && domain.isBelow(entry[0].from, point) ? entry : undefined;
  }

  /**
   * @internal
   * Returns a map in which `change` has replaced the entries that overlap or touch `interval`.
   * Unless `needsAll` is set, it receives only the first and the last, because the rest are fully
   * covered.
   */
  private replaceNear(
    caller: string,
    interval: Interval<A>,
    needsAll: boolean,
    change: (near: Entry<A, V>[]) => Entry<A, V>[],
  ): IntervalMap<A, V> {
    const pieces = this.rope;
    const domain = this.domain;
    domain.checkOperand(caller, interval);
    if (interval.isEmpty) return this;
    const start = search(pieces, ([{ to }]) => domain.compareCuts(to, interval.from) >= 0);
    const end = search(pieces, ([{ from }]) => domain.compareCuts(from, interval.to) > 0);
    const near =
      needsAll || end - start <= 2
        ? itemsOf(slice(pieces, start, end))
        : [itemAt(pieces, start)!, itemAt(pieces, end - 1)!];
    return new IntervalMap(this[HANDLE], splice(pieces, start, end, change(near)));
  }
}
