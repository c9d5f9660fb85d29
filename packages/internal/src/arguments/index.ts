// Validation of the arguments of public functions, and chunked reading of iterables.

export {
  checkBounds,
  checkFunction,
  checkGuard,
  checkIterable,
  checkOptions,
  checkOrder,
  entriesOf,
  fieldsOf,
  isPlainArray,
  toArray,
} from "./checks.js";
export { forEachChunk } from "./chunks.js";
