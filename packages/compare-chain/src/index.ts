/**
 * Chained comparisons, such as start <= day < end, under any order.
 *
 * @module compare-chain
 */
export { chain, compare, type ComparisonTag } from "./chain.js";
