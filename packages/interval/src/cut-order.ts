// The order of cuts as an `Ord`, and coordinate compression of a list of cuts.

import {
  BOTTOM,
  contramap,
  lexicographic,
  number,
  sortIndices,
  TOP,
  withInfinity,
  type Ord,
} from "@x/ord";
import { hasValue, type Cut } from "./cut.js";
import type { Domain } from "./domain.js";

/** A cache, because composing an order takes longer than sorting the few cuts of one update. */
const cache = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * Returns the order of a domain's `compareCuts`, composed so that the sort engine can read its
 * plan.
 */
export function cutOrder<A>(domain: Domain<A>): Ord<Cut<A>> {
  if (!cache.has(domain)) cache.set(domain, compose(domain));
  return cache.get(domain) as Ord<Cut<A>>;
}

function compose<A>(domain: Domain<A>): Ord<Cut<A>> {
  // The value stays inside its cut, because it may itself be BOTTOM or TOP.
  const byValue = withInfinity(contramap(domain.ord, (cut: Cut<A>) => cut.value));
  return lexicographic(
    contramap(byValue, (cut: Cut<A>) => (hasValue(cut) ? cut : cut.side < 0 ? BOTTOM : TOP)),
    contramap(number, (cut: Cut<A>) => cut.side),
  );
}

/** Returns the distinct `cuts` in order, and the index of each of `cuts` in that list. */
export function rankCuts<A>(
  domain: Domain<A>,
  cuts: readonly Cut<A>[],
): { distinct: Cut<A>[]; ranks: Int32Array } {
  const distinct: Cut<A>[] = [];
  const ranks = new Int32Array(cuts.length);
  for (const i of sortIndices(cuts, cutOrder(domain))) {
    const last = distinct.at(-1);
    if (!last || domain.compareCuts(last, cuts[i]!) !== 0) distinct.push(cuts[i]!);
    ranks[i] = distinct.length - 1;
  }
  return { distinct, ranks };
}
