// Helper types for inferring row types.

export type {
  Accepted,
  AcceptedByAll,
  NoUnknownFields,
  Inferring,
  KnownRow,
  UndefinedToOptional,
  Many,
  Simplify,
  Tagged,
} from "./inference.js";
