export {
  checkBounds,
  checkFunction,
  checkGuard,
  checkIterable,
  checkOptions,
  checkOrder,
  entriesOf,
  listOf,
} from "./arguments.js";
export { bisect } from "./bisect.js";
export { bits, hashBigint, hashNumber, hashString, mix } from "./hash.js";
export {
  contentOf,
  fieldsOf,
  INSTANCE,
  isCollection,
  kindOf,
  membersOf,
  type Member,
} from "./kinds.js";
export { hasField, isObject, isRecord, timeOf, variantName } from "./recognise.js";
export {
  itself,
  PLAN,
  readerOf,
  type Domain,
  type Key,
  type Plan,
  type Read,
  type ToNumber,
} from "./plan.js";
export { show } from "./show.js";
export type { Fields, Tagged } from "./types.js";
export { OPERAND_MARK, syntaxError } from "./syntax-error.js";
