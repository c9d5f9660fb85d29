// Partial orders, Pareto dominance, and the minimal and maximal elements of a list.

import type { Eq } from "@x/eq";
import { checkFunction, toArray } from "@x/internal/arguments";
import { planOfComparator } from "@x/internal/plan";
import { CannotCompareError } from "../errors.js";
import { withRowAndField } from "../plan/locate.js";
import { compareOf, signOf, type Ordering, type OrdLike } from "../ord.js";

/**
 * An order under which two values may be incomparable, as sets are under inclusion.
 *
 * Laws: those of {@link Ord} wherever there is a result, and incomparability is symmetric.
 */
export interface PartialOrd<A> extends Eq<A> {
  /** The same as `compare`, but returns `undefined` if the values are incomparable. */
  readonly partialCompare: (a: A, b: A) => Ordering | undefined;
}

/**
 * Anything that functions accept as a partial order: an object with `partialCompare`, or a total
 * order.
 */
export type PartialOrdLike<A> =
  | {
      /** Only the sign of the result is used. */
      readonly partialCompare: (a: A, b: A) => number | undefined;
    }
  | OrdLike<A>;

type PartialCompare<A> = PartialOrd<A>["partialCompare"];

function definePartial<A>(partialCompare: PartialCompare<A>): PartialOrd<A> {
  return { partialCompare, equals: (a, b) => partialCompare(a, b) === 0 };
}

function partialCompareOf<A>(caller: string, ord: PartialOrdLike<A>): PartialCompare<A> {
  if (!("partialCompare" in Object(ord))) return compareOf(caller, ord as OrdLike<A>);
  return (a, b) => {
    const result = (ord as PartialOrd<A>).partialCompare(a, b);
    return result === undefined ? result : signOf(caller, result, a, b);
  };
}

/**
 * Creates a partial order from a comparator that returns `undefined` for incomparable values.
 *
 * @example
 * ```ts
 * const divides = fromPartialCompare((a: number, b: number) =>
 *   a % b === 0 || b % a === 0 ? a - b : undefined,
 * );
 * [divides.partialCompare(2, 6), divides.partialCompare(4, 6)]; // => [-1, undefined]
 * ```
 */
export function fromPartialCompare<A>(
  partialCompare: (a: A, b: A) => number | undefined,
): PartialOrd<A> {
  checkFunction("fromPartialCompare", partialCompare);
  return definePartial(partialCompareOf("fromPartialCompare", { partialCompare }));
}

/**
 * The same order, but it returns `undefined` where it would throw {@link CannotCompareError}.
 *
 * @example
 * ```ts
 * partial(deep).partialCompare([Math.min], [Math.max]); // => undefined
 * ```
 */
export function partial<A>(ord: OrdLike<A>): PartialOrd<A> {
  const compare = compareOf("partial", ord);
  return definePartial((a, b) => {
    try {
      return compare(a, b);
    } catch (error) {
      if (error instanceof CannotCompareError) return undefined;
      throw error;
    }
  });
}

/**
 * Pareto dominance: a value comes first if it does under one of `ords`, and comes later under none.
 *
 * @example
 * ```ts
 * const trips = [{ cost: 9, hours: 2 }, { cost: 5, hours: 6 }, { cost: 9, hours: 7 }];
 * minima(trips, pareto(contramap(number, (t) => t.cost), contramap(number, (t) => t.hours)));
 * // => [{ cost: 9, hours: 2 }, { cost: 5, hours: 6 }]
 * ```
 */
export function pareto<A>(...ords: readonly PartialOrdLike<A>[]): PartialOrd<A> {
  const compares = ords.map((ord) => partialCompareOf("pareto", ord));
  return definePartial((a, b) => {
    let agreed: Ordering = 0;
    for (const compare of compares) {
      const order = compare(a, b);
      if (order === undefined || order * agreed < 0) return undefined;
      agreed ||= order;
    }
    return agreed;
  });
}

/**
 * Returns the values that no other value comes before, including ties, in input order.
 *
 * Compares each value with the distinct minima so far, so it is O(n²) if most are incomparable.
 */
export function minima<A>(values: Iterable<A>, ord: PartialOrdLike<A>): A[] {
  return nonDominated("minima", values, ord, -1);
}

/**
 * Returns the values that no other value comes after, including ties, in input order.
 *
 * Compares each value with the distinct maxima so far, so it is O(n²) if most are incomparable.
 */
export function maxima<A>(values: Iterable<A>, ord: PartialOrdLike<A>): A[] {
  return nonDominated("maxima", values, ord, 1);
}

function nonDominated<A>(
  caller: string,
  values: Iterable<A>,
  ord: PartialOrdLike<A>,
  better: -1 | 1,
): A[] {
  const compare = partialCompareOf(caller, ord);
  const list = toArray(caller, values);
  const compareAt = (i: number, j: number): Ordering | undefined => {
    try {
      return compare(list[i] as A, list[j] as A);
    } catch (error) {
      throw withRowAndField(
        error,
        planOfComparator(compare),
        { value: list[i], index: i },
        { value: list[j], index: j },
      );
    }
  };
  if (list.length === 1) compareAt(0, 0);
  /** The indices of the values that are not dominated so far, with ties in one group. */
  let front: number[][] = [];
  for (const index of list.keys()) {
    const survivors: number[][] = [];
    const isSettled = front.some((group) => {
      const order = compareAt(group[0]!, index);
      if (order === 0) group.push(index);
      if (order === undefined) survivors.push(group);
      return order === 0 || order === better;
    });
    if (!isSettled) front = [...survivors, [index]];
  }
  const indices = new Set(front.flat());
  return [...list].filter((_, index) => indices.has(index));
}
