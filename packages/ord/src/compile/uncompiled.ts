// The fallback of `compile` for runtimes that forbid code generation.

import { orderWithPlan, PLAN } from "@x/internal/plan";
import { compareOf, type Ord, type OrdLike } from "../ord.js";

/** Returns the order itself, or a complete `Ord` for a bare `{ compare }`. */
export function uncompiled<A>(ord: OrdLike<A>): Ord<A> {
  const compare = compareOf("compile", ord);
  if (compare === ord.compare && ord.equals) return ord as Ord<A>;
  return orderWithPlan(compare, compare[PLAN], ord.hash?.bind(ord));
}
