// Null placement: orders that put missing or blank values first or last.

import { hashNumber } from "@x/internal/hash";
import { isMissing, type Key } from "@x/internal/plan";
import { isAlwaysBlank } from "@x/internal/values";
import { fromPlan } from "../plan/compare.js";
import { invalidUnder } from "../plan/invalid.js";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { withMissing } from "../plan/build.js";

function withNullPlacement<A>(
  caller: string,
  ord: OrdLike<never>,
  side: -1 | 1,
  isBlank?: Key["isBlank"],
): Ord<A> {
  const key = withMissing(planOf(caller, ord), side, isBlank);
  const hash = (value: A): number =>
    isMissing(key, value) ? -1 : hashNumber(ord.hash!(value as never));
  return fromPlan([key], ord.hash && hash);
}

/**
 * Also accepts `null` and `undefined`, which tie with each other and come first.
 *
 * @example
 * ```ts
 * sort([8, undefined, 2], nullsFirst(number)); // => [undefined, 2, 8]
 * ```
 */
export function nullsFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return withNullPlacement("nullsFirst", ord, -1);
}

/**
 * Also accepts `null` and `undefined`, which tie with each other and come last.
 *
 * Put it outside `reverse` to keep them last in a descending order.
 *
 * @example
 * ```ts
 * sort([1, null, 3], nullsLast(reverse(number))); // => [3, 1, null]
 * ```
 */
export function nullsLast<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return withNullPlacement("nullsLast", ord, 1);
}

function withBlankPlacement<A>(caller: string, ord: OrdLike<never>, side: -1 | 1): Ord<A> {
  const isInvalid = invalidUnder(planOf(caller, ord));
  return withNullPlacement(caller, ord, side, (value) => isAlwaysBlank(value) || isInvalid(value));
}

/**
 * The same as {@link blanksLast}, but blank values come first.
 *
 * @example
 * ```ts
 * sort([2, NaN, 1, null], blanksFirst(number)); // => [NaN, null, 1, 2]
 * ```
 */
export function blanksFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return withBlankPlacement("blanksFirst", ord, -1);
}

/**
 * Puts last whatever a table shows as an empty cell: `null`, `undefined`, NaN, Invalid Date, and
 * text that is empty or only whitespace. This includes any value that `ord` treats as NaN, such as
 * an invalid Day.js date under `instant`. They all tie with each other.
 *
 * Put it outside `reverse` to keep them last in a descending order.
 *
 * @example
 * ```ts
 * sort(["b", "", "a"], blanksLast(string)); // => ["a", "b", ""]
 * sort([1, NaN, null, 3], blanksLast(reverse(number))); // => [3, 1, NaN, null]
 * ```
 */
export function blanksLast<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return withBlankPlacement("blanksLast", ord, 1);
}
