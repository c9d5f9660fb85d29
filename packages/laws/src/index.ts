/**
 * Checks that Eq and Ord instances obey their laws, in any test runner.
 *
 * @module laws
 */
export { checkEq, checkOrd, checkPartialOrd, type CheckOptions } from "./check.js";
export { assertAscending, assertEqual } from "./examples.js";
export { LawViolation, type Law } from "./violation.js";
