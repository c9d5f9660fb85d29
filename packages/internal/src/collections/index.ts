// Support for the exported classes, and a map keyed by pairs.

export { defineContract, type Contract } from "./contract.js";
export { HANDLE, handleOf, type Handle } from "./handle.js";
export { mapped, resumable } from "./iterators.js";
export { canonicalKey, checkEntry } from "./keys.js";
export { withJson } from "./inspect.js";
export { PairMap } from "./pair-map.js";
export {
  differenceOf,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  operandOf,
  sharedMembers,
  symmetricDifferenceOf,
  unionOf,
  type Operand,
  type SetLike,
} from "./set-methods.js";
