/**
 * Checks that your own orders and equalities never contradict themselves, in any test runner.
 *
 * @module laws
 */
export { checkEq, checkOrd, checkPartialOrd, type CheckOptions } from "./check.js";
export { assertAscending, assertEqual } from "./examples.js";
export { LawViolation, type Law } from "./violation.js";
