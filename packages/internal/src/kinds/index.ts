// The classification of objects that `Eq.deep` and `Ord.deep` share.

export { CLASS_FIELD } from "./error-fields.js";
export { KIND, kindOf, PLAIN } from "./kind-of.js";
export {
  extraFieldsOf,
  membersOf,
  type ByChildren,
  type ByContent,
  type Children,
  type ByFields,
  type ByMembers,
  type FieldValues,
  type Kind,
  type Member,
} from "./kind.js";
export { findTypeRule, viewReader } from "./views.js";
