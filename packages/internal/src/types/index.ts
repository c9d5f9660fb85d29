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
  UnlessUnion,
  Visitor,
} from "./inference.js";

export type { Path, ValueAt } from "./paths.js";
