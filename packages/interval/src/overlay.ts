import { number, sortIndices } from "@x/ord";
import { rankCuts } from "./cut-order.js";
import type { Domain } from "./domain.js";
import { Interval } from "./interval.js";

export type Entry<A, V> = readonly [interval: Interval<A>, value: V];

export interface Policy<V> {
  readonly equals: (a: V, b: V) => boolean;
  readonly merge: ((earlier: V, later: V) => V) | undefined;
  readonly associative: boolean;
}

/** The value of each stretch between neighbouring cuts, boxed since it may be `undefined`. */
type Painted<V> = ({ value: V } | undefined)[];

/** Lays `entries` over each other. Gives disjoint ones in order, with touching equal values joined. */
export function overlay<A, V>(
  domain: Domain<A>,
  entries: readonly Entry<A, V>[],
  { equals, merge, associative }: Policy<V>,
): Entry<A, V>[] {
  const { distinct, ranks } = rankCuts(
    domain,
    entries.flatMap(([{ from, to }]) => [from, to]),
  );
  const values = entries.map(([, value]) => value);
  const painted: Painted<V> = Array.from(distinct, () => undefined);
  if (merge) (associative ? paintRegrouping : paintMerging)(painted, ranks, values, merge);
  else paintLatest(painted, ranks, values);

  const result: Entry<A, V>[] = [];
  for (let start = 0, end = 1; end < distinct.length; end++) {
    const [current, next] = [painted[start], painted[end]];
    if (current && next && equals(current.value, next.value)) continue;
    if (current) {
      result.push([new Interval(domain, distinct[start]!, distinct[end]!), current.value]);
    }
    start = end;
  }
  return result;
}

/** `merge` need not be associative, so each stretch folds its values in the order they came. */
function paintMerging<V>(
  painted: Painted<V>,
  ranks: Int32Array,
  values: readonly V[],
  merge: (earlier: V, later: V) => V,
): void {
  values.forEach((value, i) => {
    for (let at = ranks[2 * i]!; at < ranks[2 * i + 1]!; at++) {
      const box = painted[at];
      if (box) box.value = merge(box.value, value);
      else painted[at] = { value };
    }
  });
}

/**
 * Sweeps the cuts with a tree that has a leaf for each entry, in their order. Each node holds the
 * merge of the entries below it that are in force, so one that starts or ends changes few nodes.
 */
function paintRegrouping<V>(
  painted: Painted<V>,
  ranks: Int32Array,
  values: readonly V[],
  merge: (earlier: V, later: V) => V,
): void {
  const firstLeaf = 2 ** Math.ceil(Math.log2(values.length || 1));
  const nodes: Painted<V> = Array.from({ length: 2 * firstLeaf }, () => undefined);
  // Of entry i, the start is at 2 * i in `ranks` and the end next. An empty one starts, then ends.
  for (const end of sortIndices(ranks, number)) {
    const entry = end >> 1;
    nodes[firstLeaf + entry] = end % 2 === 0 ? { value: values[entry] as V } : undefined;
    for (let node = (firstLeaf + entry) >> 1; node > 0; node >>= 1) {
      const earlier = nodes[2 * node];
      const later = nodes[2 * node + 1];
      nodes[node] =
        earlier && later ? { value: merge(earlier.value, later.value) } : (earlier ?? later);
    }
    painted[ranks[end]!] = nodes[1];
  }
}

/** Paints the latest entry first, and hops over what is painted, so no stretch is visited twice. */
function paintLatest<V>(painted: Painted<V>, ranks: Int32Array, values: readonly V[]): void {
  const hops = Int32Array.from(painted.keys());
  const firstBare = (at: number): number => {
    while (hops[at] !== at) at = hops[at] = hops[hops[at]!]!;
    return at;
  };
  for (let i = values.length - 1; i >= 0; i--) {
    const box = { value: values[i] as V };
    for (let at = firstBare(ranks[2 * i]!); at < ranks[2 * i + 1]!; at = firstBare(at)) {
      painted[at] = box;
      hops[at] = at + 1;
    }
  }
}
