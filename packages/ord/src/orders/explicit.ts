import { checkIterable, checkOptions, show } from "@x/internal";
import { CannotCompareError } from "../errors.js";
import { compareNumbers, primitive } from "./primitives.js";
import type { Ord } from "../ord.js";

/** Options for {@link explicit}. */
export interface ExplicitOptions {
  /** Where values that are not listed go, all tied. Left out, such a value throws. */
  readonly unknown?: "first" | "last" | undefined;
}

/**
 * Orders values as they are listed. The members of an inner list tie.
 *
 * Values are found as `Set` finds them. Listing one twice is a `RangeError`.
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
      compareNumbers(
        toNumber(a) ?? refuseUnlisted(a, a, b),
        toNumber(b) ?? refuseUnlisted(b, a, b),
      ),
    (value) => toNumber(value)!,
    { name: "rank", ranks, unlisted, toNumber },
  );
}

function rankOfUnlisted(place: unknown, listed: number): number | undefined {
  if (place === undefined) return undefined;
  if (place === "first") return -1;
  if (place === "last") return listed;
  throw new RangeError(`explicit: unknown must be "first" or "last" (${show(place)})`);
}

function refuseUnlisted(value: unknown, a: unknown, b: unknown): never {
  const remedy =
    value == null ? "use nullsLast or nullsFirst" : 'list it, or set unknown to "last"';
  throw new CannotCompareError(`explicit: a value is not listed (${show(value)}); ${remedy}`, a, b);
}
