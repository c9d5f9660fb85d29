// Property-based checks of the laws of an equality, an order or a partial order.

import { checkOptions, checkOrder, toArray } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { OrdLike, PartialOrd } from "@x/ord";
import { nat, type Arbitrary } from "fast-check";
import { checkGeneratedGroups } from "./generated-groups.js";
import {
  checkEqLaws,
  checkInstance,
  checkComparison,
  checkOrdLaws,
  type Equality,
} from "./laws.js";

/** Options for the checks. They apply where values are generated at random. */
export interface CheckOptions {
  /** The random seed. It has a fixed default, so that a check is deterministic. */
  readonly seed?: number | undefined;
  /** The number of groups of values to generate; 100 by default. */
  readonly numRuns?: number | undefined;
}

/** Up to this many samples, every triple is tested. */
const MAX_EXHAUSTIVE_SAMPLES = 150;

/**
 * Throws a {@link LawViolation} unless `eq` is reflexive, symmetric and transitive on `values`, and
 * its hash agrees.
 *
 * `values` is a list of samples or a fast-check arbitrary. Every triple of up to 150 samples is
 * tested. Beyond that, and for an arbitrary, groups are generated at random and a failure is
 * shrunk.
 *
 * @example
 * ```ts
 * const near = { equals: (a: number, b: number) => Math.abs(a - b) <= 1 };
 * checkEq(near, [1, 2, 3]); // throws LawViolation: transitive
 * ```
 */
export function checkEq<A>(
  eq: Equality<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void {
  checkInstance("checkEq", eq, "equals");
  forGroups("checkEq", values, options, (group) => checkEqLaws(group, eq));
}

/**
 * Throws a {@link LawViolation} unless `ord` is reflexive, antisymmetric and transitive on
 * `values`, and `equals`, `hash` and `sort` all agree with its `compare`.
 *
 * `values` is as for {@link checkEq}.
 *
 * @example
 * ```ts
 * const naive = { compare: (a: number, b: number) => (a < b ? -1 : a > b ? 1 : 0) };
 * checkOrd(naive, [1, 2, 3]);
 * checkOrd(naive, [1, 2, NaN]); // throws LawViolation: transitive
 * ```
 */
export function checkOrd<A>(
  ord: OrdLike<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void {
  checkOrder("checkOrd", ord);
  forGroups("checkOrd", values, options, (group) => checkOrdLaws(group, ord));
}

/**
 * The same as {@link checkOrd}, for a partial order: two values may be incomparable, but then both
 * ways.
 *
 * @example
 * ```ts
 * import { number, pareto, tuple } from "@x/ord";
 *
 * checkPartialOrd(pareto(tuple(number)), [[1], [2], [NaN]]);
 * ```
 */
export function checkPartialOrd<A>(
  ord: PartialOrd<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void {
  checkInstance("checkPartialOrd", ord, "partialCompare");
  forGroups("checkPartialOrd", values, options, (group) => {
    checkComparison(group, ord, "partialCompare", (a, b) => ord.partialCompare(a, b));
  });
}

function forGroups<A>(
  caller: string,
  values: Iterable<A> | Arbitrary<A>,
  options: CheckOptions = {},
  checkGroup: (group: readonly A[]) => void,
): void {
  checkOptions(caller, options, ["seed", "numRuns"]);
  const { seed = 1, numRuns = 100 } = options;
  if (!Number.isInteger(numRuns) || numRuns < 1) {
    throw new RangeError(`${caller}: numRuns must be a positive integer (${show(numRuns)})`);
  }
  const checkRandomGroups = (arbitrary: Arbitrary<A>): void =>
    checkGeneratedGroups(caller, arbitrary, { seed, numRuns }, checkGroup);
  if (isArbitrary(values)) return checkRandomGroups(values);

  const samples = [...toArray(caller, values)];
  if (samples.length === 0) {
    throw new RangeError(`${caller}: there are no samples; pass at least one`);
  }
  for (let start = 0; start < samples.length; start += MAX_EXHAUSTIVE_SAMPLES) {
    checkGroup(samples.slice(start, start + MAX_EXHAUSTIVE_SAMPLES));
  }
  if (samples.length > MAX_EXHAUSTIVE_SAMPLES) {
    checkRandomGroups(nat(samples.length - 1).map((i) => samples[i] as A));
  }
}

/** Uses duck typing, because the caller's fast-check may be another copy. */
function isArbitrary<A>(values: Iterable<A> | Arbitrary<A>): values is Arbitrary<A> {
  return "canShrinkWithoutContext" in Object(values);
}
