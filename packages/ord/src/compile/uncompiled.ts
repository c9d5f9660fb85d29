import { describe, PLAN } from "@x/internal";
import { compareOf, type Ord, type OrdLike } from "../ord.js";

/** What `compile` gives where no code can be generated: the order itself, if it is a whole one. */
export function uncompiled<A>(ord: OrdLike<A>): Ord<A> {
  const compare = compareOf("compile", ord);
  if (compare === ord.compare && ord.equals) return ord as Ord<A>;
  return describe(compare, compare[PLAN], ord.hash?.bind(ord));
}
