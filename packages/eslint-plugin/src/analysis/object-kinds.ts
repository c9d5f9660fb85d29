// Classifies TypeScript types by how JavaScript's comparison operators treat them.

import ts from "typescript";

/** The kinds of object that the operators get wrong. `<` is correct on a Date, and `===` is not. */
export type ObjectKind = "Date" | "Decimal" | "Temporal" | "array" | "object";

const PRIMITIVE =
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.StringLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike;

/** Returns the types that a value of this type may have, with unions flattened. */
export function membersOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types.flatMap((member) => membersOf(member, checker)) : [known];
}

/** Returns the kinds of object that a value of this type may be. */
export function objectKindsOf(type: ts.Type, checker: ts.TypeChecker): ObjectKind[] {
  return membersOf(type, checker).flatMap((member) => kindOf(member, checker) ?? []);
}

/** Returns the element type of an array. A typed array does not count. */
export function elementOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const list = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  return checker.isArrayLikeType(list) ? list.getNumberIndexType() : undefined;
}

function kindOf(type: ts.Type, checker: ts.TypeChecker): ObjectKind | undefined {
  const constituents = type.isIntersection() ? type.types : [type];
  const isObject = constituents.some(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive),
  );
  // A branded primitive is an intersection with an object, and a type such as `{}` may hold a
  // primitive.
  if (!isObject || constituents.some(({ flags }) => flags & PRIMITIVE)) return undefined;
  if (checker.isTypeAssignableTo(checker.getNumberType(), type)) return undefined;

  const has = (name: string): boolean => type.getProperty(name) !== undefined;
  if (has("getTime") && has("getUTCFullYear")) return "Date";
  if (has("toDecimalPlaces") && has("comparedTo")) return "Decimal";
  if (isTemporal(type, checker)) return "Temporal";
  if (checker.isArrayLikeType(type)) return "array";
  return hasNumericValue(type, checker) ? undefined : "object";
}

function isTemporal(type: ts.Type, checker: ts.TypeChecker): boolean {
  const symbol = type.getSymbol();
  return symbol !== undefined && /(^|\.)Temporal\.\w+$/.test(checker.getFullyQualifiedName(symbol));
}

/** `<` calls `valueOf`, so it is correct on a class that returns a number there, as Luxon's do. */
function hasNumericValue(type: ts.Type, checker: ts.TypeChecker): boolean {
  const valueOf = type.getProperty("valueOf");
  const result =
    valueOf && checker.getTypeOfSymbol(valueOf).getCallSignatures()[0]?.getReturnType();
  return Boolean(result && result.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike));
}
