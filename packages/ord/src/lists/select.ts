// Top-k selection: a partial sort for short input, and a bounded buffer of candidates for long
// input.

import { forEachChunk } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Plan } from "@x/internal/plan";
import type { Elements, Many } from "@x/internal/types";
import { planOf, type OrdLike } from "../ord.js";
import { reversed } from "../plan/build.js";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, type Keyed } from "../plan/keyed.js";
import { sortedValues } from "../sort/engine.js";

/**
 * Input up to this many times `k` is partially sorted. In longer input, most values are discarded
 * after one comparison, which costs less than extracting them to a column.
 */
const MAX_SORTED_RATIO = 64;

/**
 * Returns the `k` smallest values in ascending order, or all of them if there are fewer.
 *
 * Reads `values` once and uses O(k) memory. `k` is a non-negative integer or `Infinity`.
 *
 * @example
 * ```ts
 * smallest([5, 1, 4], 2, number); // => [1, 4]
 * ```
 */
export function smallest<A, Element = A>(
  values: Elements<A, Element>,
  k: number,
  ord: OrdLike<A>,
): (A | Element)[];
export function smallest<A>(values: Many<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkCount("smallest", "k", k);
  return slice("smallest", values, planOf("smallest", ord), 0, k);
}

/**
 * Returns the `k` largest values in descending order, or all of them if there are fewer.
 *
 * Reads `values` once and uses O(k) memory. `k` is a non-negative integer or `Infinity`.
 *
 * @example
 * ```ts
 * largest([5, 1, 4], 2, number); // => [5, 4]
 * ```
 */
export function largest<A, Element = A>(
  values: Elements<A, Element>,
  k: number,
  ord: OrdLike<A>,
): (A | Element)[];
export function largest<A>(values: Many<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkCount("largest", "k", k);
  return slice("largest", values, reversed(planOf("largest", ord)), 0, k);
}

/**
 * Returns the value that `sort` would put at index `n`, or `undefined` if there are too few.
 *
 * Reads `values` once and uses O(n) memory.
 *
 * @example
 * ```ts
 * nth([30, 10, 20], 1, number); // => 20
 * ```
 */
export function nth<A>(values: Many<A>, n: number, ord: OrdLike<A>): A | undefined {
  checkCount("nth", "n", n);
  return slice("nth", values, planOf("nth", ord), n, n + 1)[0];
}

function checkCount(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`${caller}: ${name} must be a non-negative integer (${show(value)})`);
  }
}

/** Returns the values that `sort` would put from index `from` up to `to`. */
function slice<A>(caller: string, values: Iterable<A>, plan: Plan, from: number, to: number): A[] {
  const limit = to * MAX_SORTED_RATIO;
  // Chunks are buffered until it is clear whether the input is long.
  const buffered: (readonly A[])[] = [];
  const topK = new TopK<A>(plan, to);
  let isLong = false;
  forEachChunk(caller, values, (chunk, offset) => {
    buffered.push(chunk);
    isLong = offset + chunk.length > limit;
    if (isLong) for (const ready of buffered.splice(0)) topK.offer(ready);
  });
  if (isLong) return topK.values().slice(from);
  const list = buffered.length === 1 ? buffered[0]! : buffered.flat();
  return sortedValues(list, plan, { from, to });
}

/**
 * Keeps the smallest `size` values offered. It sorts and truncates whenever it holds twice that
 * many.
 */
class TopK<A> {
  readonly #order: KeyedOrder;
  readonly #size: number;
  readonly #rows: Keyed<A>[] = [];
  /** The largest row kept by the last truncation. Only smaller rows are candidates. */
  #last: Keyed<A> | undefined;

  #count = 0;

  constructor(plan: Plan, size: number) {
    this.#order = new KeyedOrder(plan);
    this.#size = size;
  }

  offer(chunk: readonly A[]): void {
    const offset = this.#count;
    this.#count += chunk.length;
    for (let at = 0; at < chunk.length; at++) {
      const row = keyed(chunk[at] as A, offset + at);
      if (this.#last) at = this.#order.findBefore(this.#last, row, chunk, at, offset);
      if (at < 0) return;
      if (this.#size === 0) this.#order.check(row);
      else if (this.#rows.push(row) >= 2 * this.#size) this.#trim();
    }
  }

  values(): A[] {
    this.#trim();
    return this.#rows.map((row) => row.value);
  }

  #trim(): void {
    this.#rows.sort((a, b) => this.#order.compare(a, b)).splice(this.#size);
    this.#last = this.#rows.at(-1);
  }
}
