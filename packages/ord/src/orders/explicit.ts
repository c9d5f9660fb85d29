// `explicit`: the order of a fixed list of values, such as an enum.

import { checkIterable, checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { CannotCompareError } from "../errors.js";
import { compareNumbers, primitive } from "./primitives.js";
import type { Ord } from "../ord.js";

/** Options for {@link explicit}. */
export interface ExplicitOptions {
  /** Where unlisted values go, all tied. If omitted, the order throws for such a value. */
  readonly unknown?: "first" | "last" | undefined;
}

/**
 * Orders values as they are listed. The members of an inner list tie.
 *
 * Values are matched as a `Set` matches them. Throws a `RangeError` if one is listed twice.
 *
 * @example
 * ```ts
 * const priority = explicit(["low", ["mid", "medium"], "high"]);
 * sort(["high", "medium", "low", "mid"], priority); // => ["low", "medium", "mid", "high"]
 * ```
 */
export function explicit<A>(
  values: Iterable<A | readonly A[]>,
  options: ExplicitOptions = {},
): Ord<A> {
  checkOptions("explicit", options, ["unknown"]);
  const ranks = new Map<unknown, number>();
  for (const entry of checkIterable("explicit", values)) {
    const rank = ranks.size;
    for (const value of Array.isArray(entry) ? (entry as A[]) : [entry]) {
      if (ranks.has(value)) {
        throw new RangeError(`explicit: a value is listed twice (${show(value)}); list it once`);
      }
      ranks.set(value, rank);
    }
  }
  const unlisted = rankOfUnlisted(options.unknown, ranks.size);
  const toNumber = (value: unknown): number | undefined => ranks.get(value) ?? unlisted;
  return primitive<unknown>(
    (a, b) =>
      compareNumbers(toNumber(a) ?? throwUnlisted(a, a, b), toNumber(b) ?? throwUnlisted(b, a, b)),
    (value) => toNumber(value)!,
    { name: "rank", ranks, unlisted, toNumber },
  );
}

function rankOfUnlisted(placement: unknown, listed: number): number | undefined {
  if (placement === undefined) return undefined;
  if (placement === "first") return -1;
  if (placement === "last") return listed;
  throw new RangeError(`explicit: unknown must be "first" or "last" (${show(placement)})`);
}

function throwUnlisted(value: unknown, a: unknown, b: unknown): never {
  const fix = value == null ? "use nullsLast or nullsFirst" : 'list it, or set unknown to "last"';
  throw new CannotCompareError(`explicit: a value is not listed (${show(value)}); ${fix}`, a, b);
}
