// `min`, `max`, `minMax` and `isSorted`: single-pass functions that do not need the sort engine.
import { checkIterable, forEachChunk } from "@x/internal/arguments";
import type { Plan } from "@x/internal/plan";
import type { Many } from "@x/internal/types";
import { planOf, type OrdLike } from "../ord.js";
import { reversed } from "../plan/build.js";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, reuse, type Keyed } from "../plan/keyed.js";

// Overloads would be simpler, but they stop TypeScript from inferring the keys of `ord`.
/** Any iterable. The tuple makes TypeScript keep the length of an array literal. */
type AnyInput = Iterable<unknown> | readonly [unknown];

/**
 * The input and its element type. TypeScript reports a mismatch against the last member, which is
 * shorter.
 */
type Values<Input, A> = (Input & Iterable<A>) | (Input & readonly A[]);

/** `Result`, or also `undefined` unless the input's type shows that it is not empty. */
type UnlessEmpty<Input, Result> = Input extends readonly [unknown, ...unknown[]]
  ? Result
  : Result | undefined;

/**
 * Returns the smallest value, or the first of several that tie. Returns `undefined` for no values.
 *
 * @example
 * ```ts
 * min([3, 1, 2], number); // => 1
 * ```
 */
export function min<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return first<A>("min", values, planOf("min", ord)) as UnlessEmpty<Input, A>;
}

/**
 * Returns the largest value, or the first of several that tie. Returns `undefined` for no values.
 *
 * @example
 * ```ts
 * max([2, NaN], number); // => NaN
 * ```
 */
export function max<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return first<A>("max", values, reversed(planOf("max", ord))) as UnlessEmpty<Input, A>;
}

function first<A>(caller: string, values: Iterable<A>, plan: Plan): A | undefined {
  const order = new KeyedOrder(plan);
  let best = keyed(undefined as A, 0);
  let spare = keyed(undefined as A, 0);
  forEachChunk(caller, values, (chunk, offset) => {
    if (offset === 0) reuse(best, chunk[0] as A, 0);
    if (offset === 0 && chunk.length === 1) order.check(best);
    let at = offset === 0 ? 0 : -1;
    while ((at = order.findBefore(best, spare, chunk, at + 1, offset)) >= 0) {
      const beaten = best;
      best = spare;
      spare = beaten;
    }
  });
  return best.value;
}

/**
 * Returns `[min, max]` in one pass, or `undefined` for no values.
 *
 * @example
 * ```ts
 * minMax([3, 1, 2], number); // => [1, 3]
 * ```
 */
export function minMax<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, [min: A, max: A]> {
  const order = new KeyedOrder(planOf("minMax", ord));
  let ends: [least: Keyed<A>, greatest: Keyed<A>] | undefined;
  forEachChunk<A>("minMax", values, (chunk, offset) => {
    if (!ends) {
      const row = keyed(chunk[0] as A, 0);
      if (chunk.length === 1) order.check(row);
      ends = [row, row];
    }
    for (let at = offset === 0 ? 1 : 0; at < chunk.length; at++) {
      at = order.skipBetween(ends[0], ends[1], chunk, at);
      if (at === chunk.length) break;
      const row = keyed(chunk[at] as A, offset + at);
      if (order.compare(ends[0], row) > 0) ends[0] = row;
      else if (order.compare(ends[1], row) < 0) ends[1] = row;
    }
  });
  return ends?.map(({ value }) => value) as UnlessEmpty<Input, [A, A]>;
}

/**
 * Returns whether the values are in ascending order, ties allowed. Stops at the first descent.
 *
 * @example
 * ```ts
 * isSorted([1, 1, 2], number); // => true
 * ```
 */
export function isSorted<A>(values: Many<A>, ord: OrdLike<A>): boolean {
  const order = new KeyedOrder(planOf("isSorted", ord));
  let previous = keyed<unknown>(undefined, 0);
  let row = keyed<unknown>(undefined, 0);
  let count = 0;
  for (const value of checkIterable("isSorted", values)) {
    reuse(row, value, count);
    if (count++ > 0 && order.compare(previous, row) > 0) return false;
    [previous, row] = [row, previous];
  }
  if (count === 1) order.check(previous);
  return true;
}
