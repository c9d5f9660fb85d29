// A packed static interval tree: a one-dimensional packed R-tree, stored level by level in typed
// arrays.

import { contramap, lexicographic, number, sortIndices } from "@x/ord";
import type { Cut } from "../cut.js";
import { spansOf, type Spans } from "./axis.js";

/** Children per node. More means a longer scan at each level, and fewer means more levels. */
const FAN_OUT = 8;

/**
 * The leaves are sorted by lower end. Each higher level holds the hulls of groups of nodes from the
 * level below, so a long interval widens only its own ancestors.
 */
export class PackedIntervalTree<Item> {
  readonly #items: readonly Item[];
  /** From the leaves up to a level of at most `FAN_OUT` nodes. */
  readonly #levels: Spans[];

  constructor(items: readonly Item[], spans: Spans) {
    const { values, sides } = spans;
    const byStart = lexicographic(
      contramap(number, (i: number) => values[2 * i]!),
      contramap(number, (i: number) => sides[2 * i]!),
    );
    const indices = indicesUpTo(items.length);
    const order = sortIndices(indices, byStart);

    // Reuses the array of indices, because allocating another takes as long as filling it.
    const sorted: unknown[] = indices;
    for (let at = 0; at < order.length; at++) sorted[at] = items[order[at]!];
    this.#items = sorted as Item[];
    let level = reordered(spans, order);
    this.#levels = [level];
    while (level.values.length > 2 * FAN_OUT) this.#levels.push((level = hullsOf(level)));
  }

  get size(): number {
    return this.#items.length;
  }

  /** Calls `make` on each item and its ends, in order. */
  map<T>(make: (item: Item, from: Cut<number>, to: Cut<number>) => T): T[] {
    const { values, sides } = this.#levels[0]!;
    const cutAt = (at: number): Cut<number> => ({ value: values[at]!, side: sides[at]! });
    return Array.from(this.#items, (item, i) => make(item, cutAt(2 * i), cutAt(2 * i + 1)));
  }

  /** Returns the items that start below `to` and end above `from`. */
  search(from: Cut<number>, to: Cut<number>): Item[] {
    const found: Item[] = [];
    this.#visit(this.#levels.length - 1, 0, from, to, found);
    return found;
  }

  #visit(height: number, first: number, from: Cut<number>, to: Cut<number>, found: Item[]): void {
    const { values, sides } = this.#levels[height]!;
    const end = Math.min(first + FAN_OUT, sides.length >> 1);
    const low = from.value;
    const high = to.value;
    for (let node = first; node < end; node++) {
      const lower = values[2 * node]!;
      if (lower > high || (lower === high && sides[2 * node]! >= to.side)) return;
      const upper = values[2 * node + 1]!;
      if (upper < low || (upper === low && sides[2 * node + 1]! <= from.side)) continue;
      if (height === 0) found.push(this.#items[node] as Item);
      else this.#visit(height - 1, node * FAN_OUT, from, to, found);
    }
  }
}

function reordered({ values, sides }: Spans, order: readonly number[]): Spans {
  const result = spansOf(order.length);
  const { values: newValues, sides: newSides } = result;
  for (let at = 0; at < order.length; at++) {
    const from = 2 * order[at]!;
    newValues[2 * at] = values[from]!;
    newValues[2 * at + 1] = values[from + 1]!;
    newSides[2 * at] = sides[from]!;
    newSides[2 * at + 1] = sides[from + 1]!;
  }
  return result;
}

function indicesUpTo(count: number): number[] {
  const indices = new Array<number>(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}

function hullsOf({ values, sides }: Spans): Spans {
  const hulls = spansOf(Math.ceil(values.length / 2 / FAN_OUT));
  for (let at = 0; at < hulls.values.length; at += 2) {
    const first = at * FAN_OUT;
    const end = Math.min(first + 2 * FAN_OUT, values.length);
    let furthest = first + 1;
    for (let upper = first + 3; upper < end; upper += 2) {
      const gap = values[upper]! - values[furthest]! || sides[upper]! - sides[furthest]!;
      if (gap > 0) furthest = upper;
    }
    hulls.values[at] = values[first]!;
    hulls.sides[at] = sides[first]!;
    hulls.values[at + 1] = values[furthest]!;
    hulls.sides[at + 1] = sides[furthest]!;
  }
  return hulls;
}
