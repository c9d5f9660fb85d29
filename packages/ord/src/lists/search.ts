// Binary search in a sorted list: `lowerBound` and `upperBound`.

import { toArray } from "@x/internal/arguments";
import { PLAN } from "@x/internal/plan";
import { bisect } from "@x/internal/search";
import type { Many } from "@x/internal/types";
import { checkType } from "../plan/compare.js";
import { withRowAndField } from "../plan/locate.js";
import { compareOf, type OrdLike } from "../ord.js";

/**
 * Returns the first index in `sorted` whose value is not less than `value`, or the length if there
 * is none.
 *
 * O(log n) on an array or typed array, so it cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * lowerBound([1, 2, 2, 3], 2, number); // => 1
 * ```
 */
export function lowerBound<A>(sorted: Many<A>, value: A, ord: OrdLike<A>): number {
  return findBound(0, "lowerBound", sorted, value, ord);
}

/**
 * Returns the first index in `sorted` whose value is greater than `value`, or the length if there
 * is none.
 *
 * O(log n) on an array or typed array, so it cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * upperBound([1, 2, 2, 3], 2, number); // => 3
 * ```
 */
export function upperBound<A>(sorted: Many<A>, value: A, ord: OrdLike<A>): number {
  return findBound(1, "upperBound", sorted, value, ord);
}

function findBound<A>(
  ordering: 0 | 1,
  caller: string,
  sorted: Iterable<A>,
  value: A,
  ord: OrdLike<A>,
): number {
  const compare = compareOf(caller, ord);
  const isIndexed = Array.isArray(sorted) || (ArrayBuffer.isView(sorted) && "length" in sorted);
  const list = isIndexed ? (sorted as unknown as A[]) : toArray(caller, sorted);
  if (list.length === 0) checkType(value, compare[PLAN]);
  return bisect(0, list.length, (index) => {
    try {
      return compare(list[index] as A, value) >= ordering;
    } catch (error) {
      const sought = { value, index: undefined };
      throw withRowAndField(error, compare[PLAN], { value: list[index], index }, sought);
    }
  });
}
