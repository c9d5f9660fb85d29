// `intervals`: creates a domain, which is the factory for the intervals of one order.

import { checkBounds } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { contramap, lexicographic, type Bounds, type Ord, type OrdLike } from "@x/ord";
import { cutOrder } from "./cut-order.js";
import { ABOVE, ABOVE_ALL, BELOW, BELOW_ALL, type Cut } from "./cut.js";
import { Domain, type IntervalOptions } from "./domain.js";
import { Interval } from "./interval.js";
import { readRange } from "./text/read.js";

/** The functions that create the intervals of one domain. They do not use `this`. */
export interface Intervals<A> {
  /**
   * From `lower` to `upper`, by default `[lower,upper)`. Throws a `RangeError` for reversed ends.
   */
  readonly of: (lower: A, upper: A, bounds?: Bounds) => Interval<A>;
  /** A single value: `[value,value]`. */
  readonly point: (value: A) => Interval<A>;
  /** `[lower,)`. */
  readonly atLeast: (lower: A) => Interval<A>;
  /** `(lower,)`. */
  readonly greaterThan: (lower: A) => Interval<A>;
  /** `(,upper]`. */
  readonly atMost: (upper: A) => Interval<A>;
  /** `(,upper)`. */
  readonly lessThan: (upper: A) => Interval<A>;
  /** The interval with no points. */
  readonly empty: Interval<A>;
  /** The unbounded interval: `(,)`. */
  readonly all: Interval<A>;
  /**
   * Parses a PostgreSQL range literal. Throws a `SyntaxError` with an `offset` for malformed text,
   * and a `RangeError` for reversed ends or a value outside the domain.
   */
  readonly parse: (text: string) => Interval<A>;
  /** Orders intervals as PostgreSQL does: the empty one first, then by lower end, then by upper. */
  readonly ord: Ord<Interval<A>>;
}

/**
 * Creates a domain of intervals over any order.
 *
 * @example
 * ```ts
 * import { natural } from "@x/ord";
 *
 * const versions = intervals(natural, { parse: (text) => text });
 * versions.parse("[1.2,1.10)").has("1.9"); // => true
 * ```
 */
export function intervals<A>(ord: OrdLike<A>, options: IntervalOptions<A> = {}): Intervals<A> {
  const domain = new Domain(ord, options);

  const cutAt = (caller: string, value: A, side: number): Cut<A> => {
    domain.checkEndpoint(caller, value);
    return domain.cut(value, side);
  };
  const from = (caller: string, side: number) => (lower: A) =>
    new Interval(domain, cutAt(caller, lower, side), ABOVE_ALL);
  const upTo = (caller: string, side: number) => (upper: A) =>
    new Interval(domain, BELOW_ALL, cutAt(caller, upper, side));

  const between = (caller: string, lower: A, upper: A, bounds: Bounds): Interval<A> => {
    checkBounds(caller, bounds);
    domain.checkEnds(caller, lower, upper);
    const start = domain.cut(lower, bounds === "[)" || bounds === "[]" ? BELOW : ABOVE);
    const end = domain.cut(upper, bounds === "[)" || bounds === "()" ? BELOW : ABOVE);
    return new Interval(domain, start, end);
  };

  const cuts = cutOrder(domain);
  const byCut = (end: "from" | "to"): Ord<Interval<A>> =>
    contramap(cuts, (interval: Interval<A>) => {
      domain.checkOperand("ord", interval);
      return interval[end];
    });

  return {
    of: (lower, upper, bounds = "[)") => between("of", lower, upper, bounds),
    point: (value) => between("point", value, value, "[]"),
    atLeast: from("atLeast", BELOW),
    greaterThan: from("greaterThan", ABOVE),
    atMost: upTo("atMost", ABOVE),
    lessThan: upTo("lessThan", BELOW),
    empty: new Interval(domain, BELOW_ALL, BELOW_ALL),
    all: new Interval(domain, BELOW_ALL, ABOVE_ALL),
    parse: (text) => readRange(domain, text),
    ord: lexicographic(byCut("from"), byCut("to")),
  };
}

/** Returns the domain behind the first argument of `IntervalSet.of` and similar functions. */
export function domainOf<A>(caller: string, argument: Intervals<A>): Domain<A> {
  const domain = (argument as Partial<Intervals<A>> | undefined)?.empty?.domain;
  if (domain) return domain;
  throw new TypeError(
    `${caller}: expected a domain as the first argument (${show(argument)}); pass one such as numberIntervals`,
  );
}
