import { eachBlock, show, type Plan, type Many } from "@x/internal";
import { planOf, type OrdLike } from "../ord.js";
import { reversed } from "../plan/build.js";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, type Keyed } from "../plan/keyed.js";
import { sortedValues } from "../sort/engine.js";

/**
 * Input up to this many times the number wanted is sorted. On longer input, most values lose on one
 * comparison, which costs less than reading them into a column.
 */
const WORTH_SORTING = 64;

/**
 * The `k` least values in ascending order, or all of them if there are fewer.
 *
 * Reads `values` once and holds O(k) of them. `k` is a whole number from 0 up, or `Infinity`.
 *
 * @example
 * ```ts
 * smallest([5, 1, 4], 2, number); // => [1, 4]
 * ```
 */
export function smallest<A>(values: Many<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkWhole("smallest", "k", k);
  return slice("smallest", values, planOf("smallest", ord), 0, k);
}

/**
 * The `k` greatest values in descending order, or all of them if there are fewer.
 *
 * Reads `values` once and holds O(k) of them. `k` is a whole number from 0 up, or `Infinity`.
 *
 * @example
 * ```ts
 * largest([5, 1, 4], 2, number); // => [5, 4]
 * ```
 */
export function largest<A>(values: Many<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkWhole("largest", "k", k);
  return slice("largest", values, reversed(planOf("largest", ord)), 0, k);
}

/**
 * The value that `sort` would put at place `n`, counting from 0. `undefined` past the end.
 *
 * Reads `values` once and holds O(n) of them.
 *
 * @example
 * ```ts
 * nth([30, 10, 20], 1, number); // => 20
 * ```
 */
export function nth<A>(values: Many<A>, n: number, ord: OrdLike<A>): A | undefined {
  checkWhole("nth", "n", n);
  return slice("nth", values, planOf("nth", ord), n, n + 1)[0];
}

function checkWhole(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`${caller}: ${name} must be a whole number from 0 up (${show(value)})`);
  }
}

/** The values that `sort` would put from place `from` up to place `to`. */
function slice<A>(caller: string, values: Iterable<A>, plan: Plan, from: number, to: number): A[] {
  const limit = to * WORTH_SORTING;
  // Blocks wait here until it is clear whether the input is long.
  const waiting: (readonly A[])[] = [];
  const shortlist = new Shortlist<A>(plan, to);
  let isLong = false;
  eachBlock(caller, values, (block, offset) => {
    waiting.push(block);
    isLong = offset + block.length > limit;
    if (isLong) for (const ready of waiting.splice(0)) shortlist.offer(ready);
  });
  if (isLong) return shortlist.values().slice(from);
  const list = waiting.length === 1 ? waiting[0]! : waiting.flat();
  return sortedValues(list, plan, { from, to });
}

/** The least `size` of the values offered. It drops the rest whenever it holds twice too many. */
class Shortlist<A> {
  readonly #order: KeyedOrder;
  readonly #size: number;
  readonly #rows: Keyed<A>[] = [];
  /** The row to beat, once there is one. */
  #last: Keyed<A> | undefined;

  #count = 0;

  constructor(plan: Plan, size: number) {
    this.#order = new KeyedOrder(plan);
    this.#size = size;
  }

  offer(block: readonly A[]): void {
    const offset = this.#count;
    this.#count += block.length;
    for (let at = 0; at < block.length; at++) {
      const row = keyed(block[at] as A, offset + at);
      if (this.#last) at = this.#order.findBefore(this.#last, row, block, at, offset);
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
