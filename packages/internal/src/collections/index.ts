// Support for the exported classes, and a map keyed by pairs.

export { defineContract, type Contract } from "./contract.js";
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
