import { bisect, checkFunction, checkOptions, listOf, show } from "@x/internal";
import type { Ord } from "@x/ord";
import type { Domain } from "./domain.js";
import type { Interval } from "./interval.js";
import { domainOf, type Intervals } from "./intervals.js";
import { overlay, type Entry, type Policy } from "./overlay.js";

/** Options for {@link IntervalMap.of}. They also hold for the maps that `set` and `delete` give. */
export interface IntervalMapOptions<V> {
  /** Touching entries whose values it holds equal are joined. By default, as `Map` compares keys. */
  readonly eq?: Pick<Ord<V>, "equals"> | undefined;
  /** The value where a later entry overlaps an earlier one. By default, the later one's. */
  readonly merge?: ((earlier: V, later: V) => V) | undefined;
}

/**
 * An immutable map from points to values, kept as disjoint intervals and iterated in their order.
 *
 * Building takes O(n log n), plus a call of `merge` for each stretch where entries overlap. `get`
 * takes O(log n); `set` and `delete` copy the list of entries.
 *
 * @example
 * ```ts
 * const { atLeast } = numberIntervals;
 * const discount = IntervalMap.of(numberIntervals, [[atLeast(0), 0], [atLeast(100), 5]]);
 * [discount.get(-1), discount.get(99), discount.get(100)]; // => [undefined, 0, 5]
 * ```
 */
export class IntervalMap<A, V> implements Iterable<[Interval<A>, V]> {
  /** @internal Bundlers rename a class that refers to itself, and this name is printed. */
  static get name(): string {
    return "IntervalMap";
  }

  private readonly pieces: readonly Entry<A, V>[];
  readonly #domain: Domain<A>;
  readonly #policy: Policy<V>;

  private constructor(domain: Domain<A>, policy: Policy<V>, pieces: readonly Entry<A, V>[]) {
    this.pieces = pieces;
    this.#domain = domain;
    this.#policy = policy;
  }

  /** Makes a map from `[interval, value]` entries, which may overlap. */
  static of<A, V>(
    intervals: Intervals<A>,
    entries: Iterable<readonly [Interval<A>, V]> = [],
    options: IntervalMapOptions<V> = {},
  ): IntervalMap<A, V> {
    const domain = domainOf("IntervalMap.of", intervals);
    checkOptions("IntervalMap.of", options, ["eq", "merge"]);
    const { eq, merge } = options;
    if (eq !== undefined) checkFunction("IntervalMap.of: eq.equals", eq.equals);
    if (merge !== undefined) checkFunction("IntervalMap.of: merge", merge);
    const given = listOf("IntervalMap.of", entries);
    for (const entry of given) {
      if (!Array.isArray(entry)) {
        throw new TypeError(`IntervalMap.of: expected an [interval, value] pair (${show(entry)})`);
      }
      domain.checkOperand("IntervalMap.of", entry[0]);
    }
    const equals = (a: V, b: V): boolean => (eq ? eq.equals(a, b) : a === b || Object.is(a, b));
    return new IntervalMap(domain, { equals, merge }, overlay(domain, given, { equals, merge }));
  }

  /** How many entries it iterates as. */
  get size(): number {
    return this.pieces.length;
  }

  /** The value at `point`. */
  get(point: A): V | undefined {
    return this.#entryAt(point)?.[1];
  }

  /** Whether there is a value at `point`. */
  has(point: A): boolean {
    return this.#entryAt(point) !== undefined;
  }

  /** A map with one more, later entry. */
  set(interval: Interval<A>, value: V): IntervalMap<A, V> {
    return this.#replaceNear("set", interval, (near) =>
      overlay(this.#domain, [...near, [interval, value]], this.#policy),
    );
  }

  /** A map with no values in `interval`. */
  delete(interval: Interval<A>): IntervalMap<A, V> {
    return this.#replaceNear("delete", interval, (near) =>
      near.flatMap(([piece, value]) =>
        piece.difference(interval).map((rest) => [rest, value] as const),
      ),
    );
  }

  /** Its `[interval, value]` entries, in order. */
  *[Symbol.iterator](): IterableIterator<[Interval<A>, V]> {
    for (const [interval, value] of this.pieces) yield [interval, value];
  }

  /** Its entries, which JSON writes as `[text, value]` pairs. */
  toJSON(): [Interval<A>, V][] {
    return [...this];
  }

  #entryAt(point: A): Entry<A, V> | undefined {
    const { pieces } = this;
    const domain = this.#domain;
    if (!domain.accepts(point)) return undefined;
    const entry = pieces[bisect(0, pieces.length, (i) => !domain.isBelow(pieces[i]![0].to, point))];
    return entry && domain.isBelow(entry[0].from, point) ? entry : undefined;
  }

  /** A map with the entries that overlap or touch `interval` replaced by what `change` gives. */
  #replaceNear(
    caller: string,
    interval: Interval<A>,
    change: (near: Entry<A, V>[]) => Entry<A, V>[],
  ): IntervalMap<A, V> {
    const { pieces } = this;
    const domain = this.#domain;
    domain.checkOperand(caller, interval);
    const start = bisect(
      0,
      pieces.length,
      (i) => domain.compareCuts(pieces[i]![0].to, interval.from) >= 0,
    );
    const end = bisect(
      start,
      pieces.length,
      (i) => domain.compareCuts(pieces[i]![0].from, interval.to) > 0,
    );
    const changed = pieces
      .slice(0, start)
      .concat(change(pieces.slice(start, end)), pieces.slice(end));
    return new IntervalMap(domain, this.#policy, changed);
  }
}
