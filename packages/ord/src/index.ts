/**
 * Orders for TypeScript that you compose from parts, with a sort that is fast on long lists.
 *
 * @module ord
 */
export { BOTTOM, tagged, TOP, withInfinity } from "./variants.js";
export { blanksFirst, blanksLast, nullsFirst, nullsLast } from "./missing.js";
export { contramap, lazy, lexicographic, reverse, withSortKey } from "./combinators.js";
export { by, deep, deepWith } from "./deep/deep.js";
export { pair, when, type Rule } from "./deep/rules.js";
export type { View } from "@x/eq";
export { view } from "./deep/view.js";
export { CannotCompareError } from "./errors.js";
export { explicit, type ExplicitOptions } from "./explicit.js";
export { bigint, boolean, date, number, string } from "./instances.js";
export { mergeSorted } from "./merge.js";
export { fromCompare, type Ord, type Ordering, type OrdLike } from "./ord.js";
export {
  fromPartialCompare,
  maxima,
  minima,
  pareto,
  partial,
  type PartialOrd,
  type PartialOrdLike,
} from "./partial.js";
export { between, clamp, gt, gte, lt, lte, type Bounds } from "./predicates.js";
export { lowerBound, upperBound } from "./search.js";
export { isSorted, max, min, minMax } from "./scan.js";
export { largest, nth, smallest } from "./select.js";
export { sort, sortIndices, sortUniq } from "./sort/sort.js";
export { array, record, struct, tuple } from "./structures.js";
export { ranks, type RanksOptions } from "./ranks.js";
export { sortable, type Sortable, type SortableOptions } from "./sortable/sortable.js";
export { codePoint } from "./text/code-point.js";
export { collated } from "./text/collated.js";
export { natural } from "./text/natural.js";
