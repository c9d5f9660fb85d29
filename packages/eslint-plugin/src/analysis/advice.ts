// Picks the instance to recommend for a type, in messages and suggestions.
import ts from "typescript";
import { libraryKindOf, type LibraryKind } from "./library-kinds.js";
import { membersOf, objectKindsOf, type ObjectKind } from "./object-kinds.js";

export type Kind = ObjectKind | LibraryKind | "number" | "bigint" | "string" | "boolean";

/** For each kind, its plural name and the instance that compares it correctly. */
export const ADVICE: Record<Kind, { values: string; instance: string; from: string }> = {
  number: { values: "numbers", instance: "number", from: "@x/ord" },
  bigint: { values: "bigints", instance: "bigint", from: "@x/ord" },
  string: { values: "strings", instance: "string", from: "@x/ord" },
  boolean: { values: "booleans", instance: "boolean", from: "@x/ord" },
  Date: { values: "Dates", instance: "date", from: "@x/ord" },
  Decimal: { values: "Decimals", instance: "decimal", from: "@x/ord-decimal" },
  Temporal: { values: "Temporal values", instance: "temporal", from: "@x/ord-date" },
  libraryDate: { values: "these dates", instance: "instant", from: "@x/ord-date" },
  libraryDuration: { values: "these durations", instance: "duration", from: "@x/ord-date" },
  libraryNumber: {
    values: "these numbers",
    instance: "contramap(decimalLike, String)",
    from: "@x/ord and @x/ord-decimal",
  },
  array: { values: "arrays", instance: "array(ord)", from: "@x/ord" },
  object: { values: "objects", instance: "contramap(ord, key)", from: "@x/ord" },
};

const PRIMITIVES = [
  ["number", ts.TypeFlags.NumberLike],
  ["bigint", ts.TypeFlags.BigIntLike],
  ["string", ts.TypeFlags.StringLike],
  ["boolean", ts.TypeFlags.BooleanLike],
] as const;

const MISSING = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

export const mayBeMissing = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  membersOf(type, checker).some(({ flags }) => flags & MISSING);

/**
 * Returns the kinds that a non-missing value of this type may have, or none if it could be
 * anything.
 */
export function kindsOf(type: ts.Type, checker: ts.TypeChecker): Kind[] {
  const present = membersOf(type, checker).filter(({ flags }) => !(flags & MISSING));
  const kinds = present.map((member): Kind | undefined => {
    const constituents = member.isIntersection() ? member.types : [member];
    const primitive = PRIMITIVES.find(([, flag]) => constituents.some(({ flags }) => flags & flag));
    const isObject = member.flags & ts.TypeFlags.Object && member.getProperties().length > 0;
    return (
      primitive?.[0] ??
      libraryKindOf(member) ??
      objectKindsOf(member, checker)[0] ??
      (isObject ? "object" : undefined)
    );
  });
  return kinds.every((kind) => kind !== undefined) ? [...new Set(kinds)] : [];
}

/** The kinds whose values can be equal without being the same object. */
export const isValueObject = (kind: Kind): boolean =>
  kind === "Date" || kind === "Decimal" || kind === "Temporal" || isFromLibrary(kind);

export const isFromLibrary = (kind: Kind): boolean => kind.startsWith("library");

/**
 * Returns the advice for `kind`, wrapped in `nullsLast` if one of the `types` allows missing
 * values.
 */
export function adviceFor(
  kind: Kind,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): (typeof ADVICE)[Kind] & { order: string } {
  const { instance } = ADVICE[kind];
  const isOptional = types.some((type) => mayBeMissing(type, checker));
  return { ...ADVICE[kind], order: isOptional ? `nullsLast(${instance})` : instance };
}
