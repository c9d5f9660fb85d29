import { checkIterable, PLAN, readerOf, show } from "@x/internal";
import { reverse } from "./combinators.js";
import { compareOf, type OrdLike } from "./ord.js";
import { singleKey, vet } from "./plan.js";
import { sort } from "./sort/sort.js";

// Overloads would say this more simply, but they stop TypeScript inferring the keys of `ord`.
/** Any iterable. The tuple makes TypeScript keep the length of an array literal. */
type AnyInput = Iterable<unknown> | readonly [unknown];

/** `Result`, or else `undefined`, unless the type of the input shows that it is not empty. */
type UnlessEmpty<Input, Result> = Input extends readonly [unknown, ...unknown[]]
  ? Result
  : Result | undefined;

/**
 * The least value; of several that tie, the first. `undefined` if there are no values.
 *
 * @example
 * ```ts
 * min([3, 1, 2], number); // => 1
 * ```
 */
export function min<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return extreme<A>("min", values, ord, -1) as UnlessEmpty<Input, A>;
}

/**
 * The greatest value; of several that tie, the first. `undefined` if there are no values.
 *
 * @example
 * ```ts
 * max([2, NaN], number); // => NaN
 * ```
 */
export function max<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return extreme<A>("max", values, ord, 1) as UnlessEmpty<Input, A>;
}

function extreme<A>(
  caller: string,
  values: Iterable<A>,
  ord: OrdLike<A>,
  better: -1 | 1,
): A | undefined {
  const compare = compareOf(caller, ord);
  let best: A | undefined;
  let count = 0;
  for (const value of checkIterable(caller, values)) {
    if (count++ === 0 || compare(best as A, value) === -better) best = value;
  }
  if (count === 1) vet(best, compare[PLAN]);
  return best;
}

/**
 * `[min, max]` in one pass. `undefined` if there are no values.
 *
 * @example
 * ```ts
 * minMax([3, 1, 2], number); // => [1, 3]
 * ```
 */
export function minMax<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, [min: A, max: A]> {
  const compare = compareOf("minMax", ord);
  let ends: [A, A] | undefined;
  for (const value of checkIterable<A>("minMax", values)) {
    if (!ends) {
      vet(value, compare[PLAN]);
      ends = [value, value];
    } else if (compare(ends[0], value) > 0) ends[0] = value;
    else if (compare(ends[1], value) < 0) ends[1] = value;
  }
  return ends as UnlessEmpty<Input, [A, A]>;
}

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
export function smallest<A>(values: Iterable<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkWhole("smallest", "k", k);
  return firstSorted("smallest", values, k, ord);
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
export function largest<A>(values: Iterable<A>, k: number, ord: OrdLike<A>): A[] {
  if (k !== Infinity) checkWhole("largest", "k", k);
  return firstSorted("largest", values, k, reverse({ compare: compareOf("largest", ord) }));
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
export function nth<A>(values: Iterable<A>, n: number, ord: OrdLike<A>): A | undefined {
  checkWhole("nth", "n", n);
  return firstSorted("nth", values, n + 1, ord)[n];
}

function checkWhole(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`${caller}: ${name} must be a whole number from 0 up (${show(value)})`);
  }
}

/** Gathers candidates, and sorts them and drops all but `k` whenever there are twice too many. */
function firstSorted<A>(caller: string, values: Iterable<A>, k: number, ord: OrdLike<A>): A[] {
  const compare = compareOf(caller, ord);
  const plan = compare[PLAN];
  // Most values lose to the k-th best so far on the leading key alone, so that one's key is kept.
  const key = plan[0] ?? singleKey(compare)[0]!;
  const read = readerOf(key);
  let bar: { value: A; leading: unknown } | undefined;
  let kept: A[] = [];
  for (const value of checkIterable(caller, values)) {
    if (bar) {
      const order = key.compare(bar.leading, read(value)) * key.direction;
      if ((order || compare(bar.value, value)) <= 0) continue;
    }
    if (k === 0) vet(value, plan);
    else if (kept.push(value) >= 2 * k) {
      kept = sort(kept, { compare }).slice(0, k);
      bar = { value: kept[k - 1] as A, leading: read(kept[k - 1]) };
    }
  }
  return sort(kept, { compare }).slice(0, k);
}
