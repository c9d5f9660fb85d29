// Maps cuts to numeric coordinates, so that the packed interval tree can store them in typed
// arrays.

import { numericKeyOf, planOfComparator } from "@x/internal/plan";
import { bisect } from "@x/internal/search";
import { rankCuts } from "../cut-order.js";
import { hasValue, type Cut } from "../cut.js";
import type { Domain } from "../domain.js";
import type { Interval } from "../interval.js";

/** Maps a cut to a coordinate, preserving its order relative to the indexed cuts. */
export type Axis<A> = (cut: Cut<A>) => Cut<number>;

/** Maps cuts to the keys of the AVL interval tree, where insertions would invalidate ranks. */
export interface KeyMapping<A> {
  readonly toKey: (cut: Cut<A>) => Cut<unknown>;
  /** Returns the key of a cut from its coordinate. */
  readonly keyAt: (coordinate: Cut<number>) => Cut<unknown>;
  readonly compare: (a: Cut<never>, b: Cut<never>) => number;
}

function compareCoordinates(a: Cut<number>, b: Cut<number>): number {
  return a.value < b.value ? -1 : a.value > b.value ? 1 : a.side - b.side;
}

/**
 * Intervals as columns of coordinates: the i-th has its lower cut at `2 * i`, and its upper one
 * next.
 */
export interface Spans {
  readonly values: Float64Array;
  readonly sides: Int8Array;
}

export function spansOf(count: number): Spans {
  return { values: new Float64Array(2 * count), sides: new Int8Array(2 * count) };
}

/** Maps `count` intervals to coordinates: the order's own numbers if it has any, or else ranks. */
export function toCoordinates<A>(
  domain: Domain<A>,
  count: number,
  intervalAt: (i: number) => Interval<A>,
): { axis: Axis<A>; keyMapping: KeyMapping<A>; spans: Spans } {
  const spans = spansOf(count);
  const axis = numericAxis(domain);
  if (axis) {
    for (let i = 0; i < count; i++) {
      const { from, to } = intervalAt(i);
      put(spans, 2 * i, axis(from));
      put(spans, 2 * i + 1, axis(to));
    }
    return {
      axis,
      keyMapping: { toKey: axis, keyAt: (coordinate) => coordinate, compare: compareCoordinates },
      spans,
    };
  }

  const cuts: Cut<A>[] = [];
  for (let i = 0; i < count; i++) {
    const { from, to } = intervalAt(i);
    cuts.push(from, to);
  }
  const { distinct, ranks } = rankCuts(domain, cuts);
  spans.values.set(ranks);
  const keyMapping: KeyMapping<A> = {
    toKey: (cut) => cut,
    keyAt: ({ value }) => distinct[value]!,
    compare: (a, b) => domain.compareCuts(a, b),
  };
  return { axis: rankAxis(domain, distinct), keyMapping, spans };
}

function put({ values, sides }: Spans, at: number, { value, side }: Cut<number>): void {
  values[at] = value;
  sides[at] = side;
}

/**
 * Beyond infinity come the two cuts at NaN, for a domain that accepts it, and then the unbounded
 * cut.
 */
const NAN_SIDE = 4;
const UNBOUNDED_SIDE = 6;

/** Returns the axis of an order whose plan is one exact number, as for numbers and Dates. */
function numericAxis<A>({ ord }: Domain<A>): Axis<A> | undefined {
  const [key, ...rest] = planOfComparator(ord.compare);
  const numbers = key && numericKeyOf(key.type);
  if (!key || !numbers?.areExact || key.missing !== 0 || rest.length > 0) return undefined;
  const { direction, read } = key;
  const { toNumber } = numbers;
  return (cut) => {
    const { side } = cut;
    if (!hasValue(cut)) return { value: side * Infinity, side: Math.sign(side) * UNBOUNDED_SIDE };
    const value = direction * toNumber(read(cut.value))!;
    if (value !== value) return { value: direction * Infinity, side: direction * NAN_SIDE + side };
    // A number is its own coordinate, so its cut can be reused.
    return value === cut.value ? (cut as Cut<number>) : { value, side };
  };
}

/** Maps a cut to its rank among the `distinct` indexed ones: at one of them, or just below one. */
function rankAxis<A>(domain: Domain<A>, distinct: readonly Cut<A>[]): Axis<A> {
  return (cut) => {
    const value = bisect(0, distinct.length, (i) => domain.compareCuts(distinct[i]!, cut) >= 0);
    const isAt = value < distinct.length && domain.compareCuts(distinct[value]!, cut) === 0;
    return { value, side: isAt ? 0 : -1 };
  };
}
