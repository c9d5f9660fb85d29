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
export { eachBlock } from "./blocks.js";
export { hashBigint, hashNumber, hashString, mix } from "./hash.js";
export {
  CLASS_FIELD,
  contentOf,
  extrasOf,
  fieldsOf,
  INSTANCE,
  isCollection,
  KIND,
  kindOf,
  membersOf,
  showsState,
  type Fields as FieldValues,
  type Member,
} from "./kinds.js";
export { hasField, isObject, isRecord, timeOf, variantName } from "./recognise.js";
export {
  describe,
  isMissing,
  itself,
  keyOf,
  PLAN,
  readerOf,
  type Compare,
  type Key,
  type KeyType,
  type Numbered,
  type Placing,
  type Plan,
  type Planned,
  type Read,
  type Step,
  type Textual,
  type Unfolding,
} from "./plan.js";
export { pathOf, withPlace, type Names } from "./place.js";
export { isPlatformObject } from "./platform.js";
export { familyOf, viewReader } from "./views.js";
export { show, spellStep } from "./show.js";
export type { AcceptedByAll, Checked, Fields, KnownRow, Many, Spelt, Tagged } from "./types.js";
export { OPERAND_MARK, syntaxError } from "./syntax-error.js";
