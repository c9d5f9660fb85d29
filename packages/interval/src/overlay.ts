// Resolves overlapping entries into the disjoint entries of an `IntervalMap`.

import { number, sortIndices } from "@x/ord";
import { rankCuts } from "./cut-order.js";
import type { Domain } from "./domain.js";
import { Interval } from "./interval.js";

export type Entry<A, V> = readonly [interval: Interval<A>, value: V];

export interface MergePolicy<V> {
  readonly equals: (a: V, b: V) => boolean;
  readonly merge: ((earlier: V, later: V) => V) | undefined;
  readonly associative: boolean;
}

/** The value of each segment between adjacent cuts. It is boxed, because it may be `undefined`. */
type Segments<V> = ({ value: V } | undefined)[];

/**
 * Lays `entries` over each other, and returns disjoint ones in order, merging adjacent equal
 * values.
 */
export function overlay<A, V>(
  domain: Domain<A>,
  entries: readonly Entry<A, V>[],
  { equals, merge, associative }: MergePolicy<V>,
): Entry<A, V>[] {
  const { distinct, ranks } = rankCuts(
    domain,
    entries.flatMap(([{ from, to }]) => [from, to]),
  );
  const values = entries.map(([, value]) => value);
  const segments: Segments<V> = Array.from(distinct, () => undefined);
  if (merge) (associative ? fillBySegmentTree : fillByFolding)(segments, ranks, values, merge);
  else fillWithLatest(segments, ranks, values);

  const result: Entry<A, V>[] = [];
  for (let start = 0, end = 1; end < distinct.length; end++) {
    const [current, next] = [segments[start], segments[end]];
    if (current && next && equals(current.value, next.value)) continue;
    if (current) {
      result.push([new Interval(domain, distinct[start]!, distinct[end]!), current.value]);
    }
    start = end;
  }
  return result;
}

/** `merge` need not be associative, so each segment folds its values in input order. */
function fillByFolding<V>(
  segments: Segments<V>,
  ranks: Int32Array,
  values: readonly V[],
  merge: (earlier: V, later: V) => V,
): void {
  values.forEach((value, i) => {
    for (let at = ranks[2 * i]!; at < ranks[2 * i + 1]!; at++) {
      const box = segments[at];
      if (box) box.value = merge(box.value, value);
      else segments[at] = { value };
    }
  });
}

/**
 * A sweep line with a segment tree that has one leaf per entry, in input order. Each node holds the
 * merge of the active entries below it, so starting or ending an entry updates O(log n) nodes.
 */
function fillBySegmentTree<V>(
  segments: Segments<V>,
  ranks: Int32Array,
  values: readonly V[],
  merge: (earlier: V, later: V) => V,
): void {
  const firstLeaf = 2 ** Math.ceil(Math.log2(values.length || 1));
  const nodes: Segments<V> = Array.from({ length: 2 * firstLeaf }, () => undefined);
  // Entry i starts at `ranks[2 * i]` and ends at the next element. An empty one starts, then ends.
  for (const end of sortIndices(ranks, number)) {
    const entry = end >> 1;
    nodes[firstLeaf + entry] = end % 2 === 0 ? { value: values[entry] as V } : undefined;
    for (let node = (firstLeaf + entry) >> 1; node > 0; node >>= 1) {
      const earlier = nodes[2 * node];
      const later = nodes[2 * node + 1];
      nodes[node] =
        earlier && later ? { value: merge(earlier.value, later.value) } : (earlier ?? later);
    }
    segments[ranks[end]!] = nodes[1];
  }
}

/**
 * Assigns the latest entry first. A union-find skips assigned segments, so none is visited twice.
 */
function fillWithLatest<V>(segments: Segments<V>, ranks: Int32Array, values: readonly V[]): void {
  const skipTo = Int32Array.from(segments.keys());
  const firstUnassigned = (at: number): number => {
    while (skipTo[at] !== at) at = skipTo[at] = skipTo[skipTo[at]!]!;
    return at;
  };
  for (let i = values.length - 1; i >= 0; i--) {
    const box = { value: values[i] as V };
    for (
      let at = firstUnassigned(ranks[2 * i]!);
      at < ranks[2 * i + 1]!;
      at = firstUnassigned(at)
    ) {
      segments[at] = box;
      skipTo[at] = at + 1;
    }
  }
}
