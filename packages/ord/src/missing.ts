import { hashNumber, isMissing, type Key } from "@x/internal";
import { fromPlan } from "./compare.js";
import { planOf, type Ord, type OrdLike } from "./ord.js";
import { withMissing } from "./plan.js";

function placeMissing<A>(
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
  return placeMissing("nullsFirst", ord, -1);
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
  return placeMissing("nullsLast", ord, 1);
}
