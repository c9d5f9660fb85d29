export { checkEq, checkOrd, checkPartialOrd, type CheckOptions } from "./check.js";
export { assertAscending, assertEqual } from "./examples.js";
export { LawViolation, type Law } from "./violation.js";
