// Helper types for inferring row types.

export type {
  Accepted,
  AcceptedByAll,
  NoUnknownFields,
  Elements,
  Inferring,
  KnownRow,
  UndefinedToOptional,
  Many,
  NativeIterator,
  Simplify,
  Tagged,
  InUnion,
  OrUnion,
  UnlessUnion,
  Visitor,
} from "./inference.js";

export type { GenericKey, IfGeneric, Key, KeyValue, UncheckedKey } from "./keys.js";
export type { Path, ValueAt } from "./paths.js";
