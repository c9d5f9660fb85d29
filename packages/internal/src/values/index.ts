// Type tests for JavaScript values that work across realms.

export { isAlwaysBlank } from "./blank.js";
export {
  hasField,
  isAsyncIterable,
  isBytes,
  isObject,
  isRecord,
  tagOf,
  timeOf,
  variantName,
} from "./type-guards.js";
