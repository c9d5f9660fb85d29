// Plans: orders described as data, for sorting, code generation, SQL and byte keys.

export {
  numericKeyOf,
  variantOf,
  nestedPlansOf,
  type Approximate,
  type KeyType,
  type Numeric,
  type Ranked,
  type TypeNamed,
  type Expandable,
  type Compare,
  type Key,
  type Plan,
  type Read,
  type Step,
} from "./key-type.js";
export { isMissing, identity, createKey, withKeyOptions } from "./key.js";
export { orderWithPlan, PLAN, planOfComparator, type Planned } from "./planned.js";
