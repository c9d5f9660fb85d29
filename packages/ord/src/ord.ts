import type { Eq } from "@x/eq";
import {
  checkFunction,
  checkOrder,
  describe,
  keyOf,
  PLAN,
  show,
  type Compare,
  type KeyType,
  type Plan,
  type Planned,
} from "@x/internal";
import { CannotCompareError } from "./errors.js";

/** Less, equal or greater. Never -0. */
export type Ordering = -1 | 0 | 1;

/**
 * A total order on values of type `A`. Its functions work detached: `xs.sort(ord.compare)`.
 *
 * Laws, for all values that it accepts:
 *
 * - reflexive: `compare(a, a)` is 0
 * - antisymmetric: `compare(a, b)` is minus `compare(b, a)`
 * - transitive: `a <= b` and `b <= c` imply `a <= c`
 * - `compare(a, b)` is 0 exactly when `equals(a, b)`
 *
 * On a value that it does not accept it throws {@link CannotCompareError}. Every function in this
 * package keeps ties in input order.
 */
export interface Ord<A> extends Eq<A> {
  /** -1 if `a` comes first, 1 if `b` does, and 0 for a tie. */
  readonly compare: (a: A, b: A) => Ordering;
}

/** What functions take as an order: an {@link Ord}, an fp-ts instance, an `Intl.Collator`. */
export interface OrdLike<A> {
  /** Only the sign of the result is read. */
  readonly compare: (a: A, b: A) => number;
  /** Ignored: a tie under `compare` is what counts as equal. */
  readonly equals?: (a: A, b: A) => boolean;
  /** A hash on which tied values agree. Combinators pass it on. */
  readonly hash?: (a: A) => number;
}

/**
 * Makes an order from a comparator whose result has the right sign.
 *
 * A result that is NaN or not a number throws. `sort` has to call such an order n log n times, so
 * prefer `contramap` where there is a key.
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
  return describe(planned, planned[PLAN], undefined);
}

/** The order whose one key is the value itself. */
export function ofOneKey<A>(compare: Compare<A>, type: KeyType, hash?: (a: A) => number): Ord<A> {
  return describe(compare, [keyOf(compare, type)], hash);
}

/** The comparison of any order: our own as it is, and another's behind a check of each result. */
export function compareOf<A>(caller: string, ord: OrdLike<A>): Planned<A> {
  checkOrder(caller, ord);
  if (PLAN in ord.compare) return ord.compare as Planned<A>;
  const checked: Compare<A> = (a, b) => signOf(caller, ord.compare(a, b), a, b);
  return ofOneKey(checked, { name: "opaque" }).compare as Planned<A>;
}

/** The plan of any order. */
export function planOf(caller: string, ord: OrdLike<never>): Plan {
  return compareOf(caller, ord)[PLAN];
}

/** The sign of what a user's comparator gave for `a` and `b`. */
export function signOf(caller: string, result: unknown, a: unknown, b: unknown): Ordering {
  if (typeof result === "number" && result === result) return result < 0 ? -1 : result > 0 ? 1 : 0;
  const problem = `compare gave ${show(result)} (${show(a)}, ${show(b)})`;
  throw new CannotCompareError(`${caller}: ${problem}; return a number`, a, b);
}
