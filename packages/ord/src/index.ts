/**
 * Composable orders for TypeScript, with a sort that is fast on long lists.
 *
 * @module ord
 */
export { BOTTOM, tagged, TOP, withInfinity } from "./orders/variants.js";
export { blanksFirst, blanksLast, nullsFirst, nullsLast } from "./orders/missing.js";
export { contramap, lazy, lexicographic, reverse, withSortKey } from "./orders/combinators.js";
export { by, deep, deepWith } from "./orders/deep/deep.js";
export { pair, when, type Rule } from "./orders/deep/rules.js";
export type { View } from "@x/eq";
export { view } from "./orders/deep/view.js";
export { CannotCompareError } from "./errors.js";
export { explicit, type ExplicitOptions } from "./orders/explicit.js";
export { bigint, boolean, date, number, string } from "./orders/primitives.js";
export { mergeSorted } from "./lists/merge.js";
export { fromCompare, type Ord, type Ordering, type OrdLike } from "./ord.js";
export {
  fromPartialCompare,
  maxima,
  minima,
  pareto,
  partial,
  type PartialOrd,
  type PartialOrdLike,
} from "./orders/partial.js";
export { between, clamp, gt, gte, lt, lte, type Bounds } from "./lists/predicates.js";
export { lowerBound, upperBound } from "./lists/search.js";
export { isSorted, max, min, minMax } from "./lists/extremes.js";
export { largest, nth, smallest } from "./lists/select.js";
export { sort, sortIndices, sortUniq } from "./sort/sort.js";
export { sortBy } from "./by-key/sort-by.js";
export { maxBy, minBy } from "./by-key/extremes-by.js";
export { array, record, struct, tuple } from "./orders/structures.js";
export { ranks, type RanksOptions } from "./lists/ranks.js";
export { sortable, type Sortable, type SortableOptions } from "./orders/sortable/sortable.js";
export { codePoint } from "./orders/text/code-point.js";
export { collated } from "./orders/text/collated.js";
export { natural } from "./orders/text/natural.js";
export { bytes } from "./orders/bytes.js";
export { mergeSortedAsync } from "./lists/merge-async.js";
export type { RangeOptions } from "./collections/sorted-values.js";
export { SortedList } from "./collections/sorted-list.js";
export { SortedMap } from "./collections/sorted-map.js";
export { SortedSet } from "./collections/sorted-set.js";
