export { chain, compare, type ComparisonTag } from "./chain.js";
