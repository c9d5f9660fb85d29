import { bisect, listOf, PLAN, type Many } from "@x/internal";
import { checkType } from "../plan/compare.js";
import { located } from "../plan/locate.js";
import { compareOf, type OrdLike } from "../ord.js";

/**
 * The first place in `sorted` whose value is not before `value`, or the length if there is none.
 *
 * Takes O(log n) on an array or typed array, so it cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * lowerBound([1, 2, 2, 3], 2, number); // => 1
 * ```
 */
export function lowerBound<A>(sorted: Many<A>, value: A, ord: OrdLike<A>): number {
  return firstReaching(0, "lowerBound", sorted, value, ord);
}

/**
 * The first place in `sorted` whose value is after `value`, or the length if there is none.
 *
 * Takes O(log n) on an array or typed array, so it cannot check that the input is sorted.
 *
 * @example
 * ```ts
 * upperBound([1, 2, 2, 3], 2, number); // => 3
 * ```
 */
export function upperBound<A>(sorted: Many<A>, value: A, ord: OrdLike<A>): number {
  return firstReaching(1, "upperBound", sorted, value, ord);
}

function firstReaching<A>(
  ordering: 0 | 1,
  caller: string,
  sorted: Iterable<A>,
  value: A,
  ord: OrdLike<A>,
): number {
  const compare = compareOf(caller, ord);
  const isTypedArray = ArrayBuffer.isView(sorted) && "length" in sorted;
  const list = isTypedArray ? (sorted as unknown as A[]) : listOf(caller, sorted);
  if (list.length === 0) checkType(value, compare[PLAN]);
  return bisect(0, list.length, (index) => {
    try {
      return compare(list[index] as A, value) >= ordering;
    } catch (error) {
      const sought = { value, index: undefined };
      throw located(error, compare[PLAN], { value: list[index], index }, sought);
    }
  });
}
