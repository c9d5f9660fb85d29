import { bisect, numbersOf, planOn } from "@x/internal";
import { rankCuts } from "../cut-order.js";
import { hasValue, type Cut } from "../cut.js";
import type { Domain } from "../domain.js";
import type { Interval } from "../interval.js";

/** Places a domain's cuts on the line of numbers, keeping their order against the indexed ones. */
export type Axis<A> = (cut: Cut<A>) => Cut<number>;

/** Stands for a domain's cuts in a tree that changes, where ranks would not last. */
export interface Scale<A> {
  readonly mark: (cut: Cut<A>) => Cut<unknown>;
  /** The mark of a cut that is known by its place on the axis. */
  readonly markAt: (place: Cut<number>) => Cut<unknown>;
  readonly compare: (a: Cut<never>, b: Cut<never>) => number;
}

function compareOnLine(a: Cut<number>, b: Cut<number>): number {
  return a.value < b.value ? -1 : a.value > b.value ? 1 : a.side - b.side;
}

/** Intervals on that line, in columns: the lower cut of the i-th is at `2 * i`, and its upper next. */
export interface Spans {
  readonly values: Float64Array;
  readonly sides: Int8Array;
}

export function spansOf(count: number): Spans {
  return { values: new Float64Array(2 * count), sides: new Int8Array(2 * count) };
}

/** Reads `count` intervals onto an axis: the order's own numbers if it has any, or else ranks. */
export function plot<A>(
  domain: Domain<A>,
  count: number,
  intervalAt: (i: number) => Interval<A>,
): { axis: Axis<A>; scale: Scale<A>; spans: Spans } {
  const spans = spansOf(count);
  const axis = numericAxis(domain);
  if (axis) {
    for (let i = 0; i < count; i++) {
      const { from, to } = intervalAt(i);
      put(spans, 2 * i, axis(from));
      put(spans, 2 * i + 1, axis(to));
    }
    return { axis, scale: { mark: axis, markAt: (place) => place, compare: compareOnLine }, spans };
  }

  const cuts: Cut<A>[] = [];
  for (let i = 0; i < count; i++) {
    const { from, to } = intervalAt(i);
    cuts.push(from, to);
  }
  const { distinct, ranks } = rankCuts(domain, cuts);
  spans.values.set(ranks);
  const scale: Scale<A> = {
    mark: (cut) => cut,
    markAt: ({ value }) => distinct[value]!,
    compare: (a, b) => domain.compareCuts(a, b),
  };
  return { axis: rankAxis(domain, distinct), scale, spans };
}

function put({ values, sides }: Spans, at: number, { value, side }: Cut<number>): void {
  values[at] = value;
  sides[at] = side;
}

/** Past infinity come the two cuts at NaN, for a domain that accepts it, and then no end at all. */
const NAN_SIDE = 4;
const UNBOUNDED_SIDE = 6;

/** The axis of an order whose plan is one exact number, as those of numbers and Dates are. */
function numericAxis<A>({ ord }: Domain<A>): Axis<A> | undefined {
  const [key, ...rest] = planOn(ord.compare);
  const numbers = key && numbersOf(key.type);
  if (!key || !numbers?.areExact || key.missing !== 0 || rest.length > 0) return undefined;
  const { direction, read } = key;
  const { toNumber } = numbers;
  return (cut) => {
    const { side } = cut;
    if (!hasValue(cut)) return { value: side * Infinity, side: Math.sign(side) * UNBOUNDED_SIDE };
    const value = direction * toNumber(read(cut.value))!;
    if (value !== value) return { value: direction * Infinity, side: direction * NAN_SIDE + side };
    // A number is its own place, so its cut need not be made again.
    return value === cut.value ? (cut as Cut<number>) : { value, side };
  };
}

/** A cut's place among the `distinct` indexed ones: at one of them, or just below one. */
function rankAxis<A>(domain: Domain<A>, distinct: readonly Cut<A>[]): Axis<A> {
  return (cut) => {
    const value = bisect(0, distinct.length, (i) => domain.compareCuts(distinct[i]!, cut) >= 0);
    const isAt = value < distinct.length && domain.compareCuts(distinct[value]!, cut) === 0;
    return { value, side: isAt ? 0 : -1 };
  };
}
