// The `Ord` interface, its laws, and the conversion of any comparator to an order.

import type { Eq } from "@x/eq";
import { checkFunction, checkOrder } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import {
  createKey,
  orderWithPlan,
  PLAN,
  type Compare,
  type Key,
  type KeyType,
  type Plan,
  type Planned,
} from "@x/internal/plan";
import { CannotCompareError } from "./errors.js";

/** Less, equal or greater. Never -0. */
export type Ordering = -1 | 0 | 1;

/**
 * A total order on values of type `A`. Its functions do not use `this`: `xs.sort(ord.compare)`.
 *
 * Laws, for all values that it accepts:
 *
 * - reflexive: `compare(a, a)` is 0
 * - antisymmetric: `compare(a, b)` is minus `compare(b, a)`
 * - transitive: `a <= b` and `b <= c` imply `a <= c`
 * - `compare(a, b)` is 0 exactly when `equals(a, b)`
 *
 * It throws {@link CannotCompareError} for a value that it does not accept. Every function in this
 * package keeps ties in input order.
 */
export interface Ord<A> extends Eq<A> {
  /** Returns -1 if `a` comes first, 1 if `b` does, and 0 for a tie. */
  readonly compare: (a: A, b: A) => Ordering;
}

/**
 * Anything that functions accept as an order: an {@link Ord}, an fp-ts instance, an
 * `Intl.Collator`.
 */
export interface OrdLike<A> {
  /** Only the sign of the result is used. */
  readonly compare: (a: A, b: A) => number;
  /** Ignored: values are equal when they tie under `compare`. */
  readonly equals?: (a: A, b: A) => boolean;
  /** A hash that is the same for values that tie. Combinators preserve it. */
  readonly hash?: (a: A) => number;
}

/**
 * Creates an order from a comparator. Only the sign of its result is used.
 *
 * The order throws if the result is NaN or not a number. `sort` must call a comparator O(n log n)
 * times, so prefer `contramap` where there is a key.
 *
 * @example
 * ```ts
 * const byLength = fromCompare((a: string, b: string) => a.length - b.length);
 * byLength.compare("a", "three"); // => -1
 * ```
 */
export function fromCompare<A>(compare: (a: A, b: A) => number): Ord<A> {
  checkFunction("fromCompare", compare);
  const planned = compareOf("fromCompare", { compare });
  return orderWithPlan(planned, planned[PLAN], undefined);
}

/** Creates an order whose only key is the value itself. */
export function singleKeyOrder<A>(
  compare: Compare<A>,
  type: KeyType,
  hash?: (a: A) => number,
): Ord<A> {
  return orderWithPlan(compare, [createKey(compare, type)], hash);
}

/** Returns the comparator of any order. A third-party one is wrapped to check each result. */
export function compareOf<A>(caller: string, ord: OrdLike<A>): Planned<A> {
  const compare = (ord as Partial<OrdLike<A>> | undefined)?.compare as
    Partial<Planned<A>> | undefined;
  return compare?.[PLAN] ? (compare as Planned<A>) : checkedCompare(caller, ord);
}

function checkedCompare<A>(caller: string, ord: OrdLike<A>): Planned<A> {
  checkOrder(caller, ord);
  const checked: Compare<A> = (a, b) => signOf(caller, ord.compare(a, b), a, b);
  return singleKeyOrder(checked, { name: "opaque", hidesNulls: hidesNulls(ord.compare) })
    .compare as Planned<A>;
}

/** Returns the plan of any order. */
export function planOf(caller: string, ord: OrdLike<never>): Plan {
  return compareOf(caller, ord)[PLAN];
}

/** Validates the result of a user's comparator, and returns its sign. */
export function signOf(caller: string, result: unknown, a: unknown, b: unknown): Ordering {
  if (typeof result === "number" && result === result) return result < 0 ? -1 : result > 0 ? 1 : 0;
  const problem = `compare returned ${show(result)} (${show(a)}, ${show(b)})`;
  throw new CannotCompareError(`${caller}: ${problem}; return a number`, a, b);
}

/** Returns whether a comparator is from an earlier release, and may place missing values. */
function hidesNulls(compare: object): boolean {
  if (Symbol.for("@x/ord/plan@1") in compare) return true;
  const keys = Reflect.get(compare, Symbol.for("@x/ord/plan@2")) as readonly Key[] | undefined;
  return keys?.some(({ missing, type }) => missing !== 0 || /group|deep/.test(type.name)) ?? false;
}
