/**
 * Exact orders on decimal.js values.
 *
 * @module ord-decimal
 */
export { decimal, decimalRule, rounded, strictDecimal } from "./decimal.js";
export { decimalLike, numeric, numericRule } from "./numeric.js";
export { stepBy } from "./step.js";
