// Selects the fields or children by which deep equality compares an object.

import {
  kindOf,
  membersOf,
  type ByChildren,
  type ByFields,
  type Children,
  type FieldValues,
} from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import type { RuleSet } from "../shape.js";

/** Returns the fields that remain after the field rules, if there are any. */
export function filterFields(fields: FieldValues, rules: RuleSet | undefined): FieldValues {
  return rules ? rules.filterFields(fields) : fields;
}

/**
 * Returns an object's fields, or `undefined` for an instance with none, which equals only itself.
 */
export function visibleFields(
  value: object,
  kind: ByFields,
  rules: RuleSet | undefined,
): FieldValues | undefined {
  const fields = filterFields(kind.fieldsOf(value), rules);
  if (kind.name !== "instance") return fields;
  // The rules may remove every field, or add fields with symbol keys.
  return Object.keys(value).length > 0 || Object.keys(fields).length > 0 ? fields : undefined;
}

/**
 * Returns the fields of two objects of the same kind, or `undefined` if they can never be equal.
 */
export function comparableFields(
  a: object,
  b: object,
  kind: ByFields,
  rules: RuleSet | undefined,
): [FieldValues, FieldValues] | undefined {
  if (kind.name === "instance" && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) {
    return undefined;
  }
  const left = visibleFields(a, kind, rules);
  const right = visibleFields(b, kind, rules);
  return left && right ? [left, right] : undefined;
}

/** Returns the children of two instances of our classes, or `undefined` if they can never be equal. */
export function comparableChildren(
  a: object,
  b: object,
  [kind, otherKind]: readonly [ByChildren, ByChildren],
): [Children, Children] | undefined {
  if (kind.className !== otherKind.className) return undefined;
  const [left, right] = [kind.childrenOf(a), otherKind.childrenOf(b)];
  return left.layout === right.layout ? [left, right] : undefined;
}

/** Returns every value that is compared inside a value, in the order in which it is hashed. */
export function childrenOf(value: unknown, rules: RuleSet | undefined): readonly unknown[] {
  if (!isObject(value)) return [];
  const kind = kindOf(value);
  switch (kind.by) {
    case "elements":
      // An array is not copied, because a cycle may stop a traversal long before its end.
      return value as object as unknown[];
    case "fields":
      return Object.values(visibleFields(value, kind, rules) ?? {});
    case "members":
      return membersOf(value, kind).flat();
    case "children":
      return kind.childrenOf(value).values;
    case "content":
    case "identity":
      return [];
  }
}
