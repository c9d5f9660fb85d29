// Binary search in a sorted list: `lowerBound` and `upperBound`.

import { toArray } from "@x/internal/arguments";
import { PLAN } from "@x/internal/plan";
import { bisect } from "@x/internal/search";
import type { Many } from "@x/internal/types";
import { isObject } from "@x/internal/values";
import { checkType, numberDirectionOf } from "../plan/compare.js";
import { withRowAndField } from "../plan/locate.js";
import { compareOf, type OrdLike } from "../ord.js";

/**
 * Returns the first index in `sorted` whose value is not less than `value`, or the length if there
 * is none.
 *
 * O(log n) on an array, an array-like, or a list with a length and an `at` method, such as an Arrow
 * vector. Any other iterable is copied first. It cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * lowerBound([1, 2, 2, 3], 2, number); // => 1
 * ```
 */
export function lowerBound<A>(sorted: Many<A> | ArrayLike<A>, value: A, ord: OrdLike<A>): number {
  return findBound(0, "lowerBound", sorted, value, ord);
}

/**
 * Returns the first index in `sorted` whose value is greater than `value`, or the length if there
 * is none.
 *
 * O(log n) on an array, an array-like, or a list with a length and an `at` method, such as an Arrow
 * vector. Any other iterable is copied first. It cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * upperBound([1, 2, 2, 3], 2, number); // => 3
 * ```
 */
export function upperBound<A>(sorted: Many<A> | ArrayLike<A>, value: A, ord: OrdLike<A>): number {
  return findBound(1, "upperBound", sorted, value, ord);
}

function findBound<A>(
  side: 0 | 1,
  caller: string,
  sorted: Iterable<A> | ArrayLike<A>,
  value: A,
  ord: OrdLike<A>,
): number {
  const compare = compareOf(caller, ord);
  const plan = compare[PLAN];
  const list = Array.isArray(sorted) ? (sorted as A[]) : undefined;
  if (list && list.length > 0 && typeof value === "number" && numberDirectionOf(plan) > 0) {
    const index = searchNumbers(list, value, side);
    if (index >= 0) return index;
  }

  const { length, at } = list ? indexed(list) : randomAccessOf(caller, sorted);
  if (length === 0) checkType(value, plan);
  return bisect(0, length, (index) => {
    try {
      return compare(at(index), value) >= side;
    } catch (error) {
      throw withRowAndField(error, plan, { value: at(index), index }, { value, index: undefined });
    }
  });
}

/** Searches with no call for each step. Returns -1 if it meets NaN, or a value that is not a number. */
function searchNumbers(list: readonly unknown[], value: number, side: 0 | 1): number {
  if (Number.isNaN(value)) return -1;
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    const other = list[middle];
    if (typeof other !== "number" || Number.isNaN(other)) return -1;
    if (side === 0 ? other < value : other <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface RandomAccess<A> {
  readonly length: number;
  readonly at: (index: number) => A;
}

const indexed = <A>(list: ArrayLike<A>): RandomAccess<A> => ({
  length: list.length,
  at: (index) => list[index] as A,
});

/** Copies only an iterable that has no access by index. */
function randomAccessOf<A>(caller: string, values: Iterable<A> | ArrayLike<A>): RandomAccess<A> {
  // A string iterates by code point, which is not what it indexes.
  if (isObject(values) && !(values instanceof String)) {
    const { length = values.size, at } = values;
    if (typeof length === "number" && typeof at === "function") {
      return { length, at: (index) => at.call(values, index) as A };
    }
    const isArrayLike =
      typeof values.length === "number" &&
      (0 in values || (values.length === 0 && !(Symbol.iterator in values)));
    if (isArrayLike) return indexed(values as object as A[]);
  }
  return indexed(toArray(caller, values as Iterable<A>));
}
