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

/** Composing an order takes longer than using it on the few cuts of one change to a map. */
const composed = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The order of a domain's `compareCuts`, composed so that the sort engine can read it. */
export function cutOrder<A>(domain: Domain<A>): Ord<Cut<A>> {
  if (!composed.has(domain)) composed.set(domain, compose(domain));
  return composed.get(domain) as Ord<Cut<A>>;
}

function compose<A>(domain: Domain<A>): Ord<Cut<A>> {
  // The value stays inside its cut, since it may itself be BOTTOM or TOP.
  const byValue = withInfinity(contramap(domain.ord, (cut: Cut<A>) => cut.value));
  return lexicographic(
    contramap(byValue, (cut: Cut<A>) => (hasValue(cut) ? cut : cut.side < 0 ? BOTTOM : TOP)),
    contramap(number, (cut: Cut<A>) => cut.side),
  );
}

/** The distinct `cuts` in order, and the place of each of `cuts` among those. */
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
