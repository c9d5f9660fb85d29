// Formatting of error messages, and the fields that errors carry.

export { asClientError } from "./client-error.js";
export { addLocation, pathOf, type PathSteps } from "./location.js";
export { show, formatPathStep } from "./show.js";
export { OPERAND_PLACEHOLDER, syntaxError } from "./syntax-error.js";
