// Helper types for inferring row types.

export type {
  Accepted,
  AcceptedByAll,
  NoUnknownFields,
  Inferring,
  KnownRow,
  UndefinedToOptional,
  Many,
  NativeIterator,
  Simplify,
  Tagged,
  Visitor,
} from "./inference.js";
