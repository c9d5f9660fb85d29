// The functions that look at each value once, and need no sort engine.
import { checkIterable, eachBlock, type Plan, type Many } from "@x/internal";
import { planOf, type OrdLike } from "../ord.js";
import { reversed } from "../plan/build.js";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, refill, type Keyed } from "../plan/keyed.js";

// Overloads would say this more simply, but they stop TypeScript inferring the keys of `ord`.
/** Any iterable. The tuple makes TypeScript keep the length of an array literal. */
type AnyInput = Iterable<unknown> | readonly [unknown];

/** The input, with its values. TypeScript words a mistake by the last choice, and an array's is short. */
type Values<Input, A> = (Input & Iterable<A>) | (Input & readonly A[]);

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
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return first<A>("min", values, planOf("min", ord)) as UnlessEmpty<Input, A>;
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
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A> {
  return first<A>("max", values, reversed(planOf("max", ord))) as UnlessEmpty<Input, A>;
}

function first<A>(caller: string, values: Iterable<A>, plan: Plan): A | undefined {
  const order = new KeyedOrder(plan);
  let best = keyed(undefined as A, 0);
  let spare = keyed(undefined as A, 0);
  eachBlock(caller, values, (block, offset) => {
    if (offset === 0) refill(best, block[0] as A, 0);
    if (offset === 0 && block.length === 1) order.check(best);
    let at = offset === 0 ? 0 : -1;
    while ((at = order.findBefore(best, spare, block, at + 1, offset)) >= 0) {
      const beaten = best;
      best = spare;
      spare = beaten;
    }
  });
  return best.value;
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
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, [min: A, max: A]> {
  const order = new KeyedOrder(planOf("minMax", ord));
  let least: Keyed<A> | undefined;
  let greatest: Keyed<A> | undefined;
  let count = 0;
  for (const value of checkIterable<A>("minMax", values)) {
    const row = keyed(value, count++);
    if (!least || !greatest) least = greatest = row;
    else if (order.compare(least, row) > 0) least = row;
    else if (order.compare(greatest, row) < 0) greatest = row;
  }
  if (count === 1) order.check(least!);
  return (least && [least.value, greatest!.value]) as UnlessEmpty<Input, [A, A]>;
}

/**
 * Whether no value comes after the next. Stops reading at the first that does.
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
    refill(row, value, count);
    if (count++ > 0 && order.compare(previous, row) > 0) return false;
    [previous, row] = [row, previous];
  }
  if (count === 1) order.check(previous);
  return true;
}
