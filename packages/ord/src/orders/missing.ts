import { hashNumber, isMissing, looksBlank, type Key } from "@x/internal";
import { fromPlan } from "../plan/compare.js";
import { invalidUnder } from "../plan/invalid.js";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { withMissing } from "../plan/build.js";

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

function placeBlanks<A>(caller: string, ord: OrdLike<never>, side: -1 | 1): Ord<A> {
  const isInvalid = invalidUnder(planOf(caller, ord));
  return placeMissing(caller, ord, side, (value) => looksBlank(value) || isInvalid(value));
}

/**
 * As {@link blanksLast}, but the blanks come first.
 *
 * @example
 * ```ts
 * sort([2, NaN, 1, null], blanksFirst(number)); // => [NaN, null, 1, 2]
 * ```
 */
export function blanksFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return placeBlanks("blanksFirst", ord, -1);
}

/**
 * Puts last whatever a table shows as an empty cell: `null`, `undefined`, NaN, Invalid Date, and
 * text that is empty or all white space. So does what `ord` itself takes for NaN, such as an
 * invalid Day.js date under `instant`. They all tie with each other.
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
  return placeBlanks("blanksLast", ord, 1);
}
