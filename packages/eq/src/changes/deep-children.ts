// The children of two values under `deep` or `deepWith`, as far as a path can name them.

import {
  CLASS_FIELD,
  extraFieldsOf,
  kindOf,
  PLAIN,
  type ByChildren,
  type ByFields,
  type ByMembers,
  type FieldValues,
} from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { areEqual } from "../deep/matching.js";
import { comparableChildren, comparableFields, filterFields } from "../deep/visible-fields.js";
import type { RuleSet } from "../shape.js";
import { plainMap } from "../traversal/contents.js";
import { Children, type Node } from "../traversal/node.js";
import type { Scope } from "../traversal/scope.js";
import { childrenByKey } from "./match-by-key.js";

/** Returns `undefined` if `a` and `b` have no children. They are the node's values or their views. */
export function deepChildren(
  node: Node,
  scope: Scope,
  a: unknown,
  b: unknown,
): Children | undefined {
  if (!isObject(a) || !isObject(b)) return undefined;
  const { eq, rules } = scope;
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind.name !== otherKind.name) return undefined;
  switch (kind.by) {
    case "elements":
      return elementsOf(node, scope, a as object as unknown[], b as object as unknown[]);
    case "fields": {
      if (kind === PLAIN && !rules) return new Children(node, "object", true).addFields(a, b, eq);
      const fields = fieldsOfSameClass(a, b, kind, rules);
      return (
        fields &&
        new Children(node, "object", true).addFields(fields[0], fields[1], eq, rules?.nameOf)
      );
    }
    case "children": {
      // Only a list has paths into it. An interval, for example, differs as a whole.
      const lists = comparableChildren(a, b, [kind, otherKind as ByChildren]);
      if (!lists || lists[0].layout !== undefined) return undefined;
      return elementsOf(node, scope, lists[0].values, lists[1].values);
    }
    case "members":
      if (kind.name !== "Map" || !hasOnlyPlainKeys(a, rules) || !hasOnlyPlainKeys(b, rules)) {
        return undefined;
      }
      return new Children(node, "map", true).addEntries(plainMap(a), plainMap(b), eq);
    case "content":
    case "identity":
      return undefined;
  }
}

function elementsOf(
  node: Node,
  scope: Scope,
  a: readonly unknown[],
  b: readonly unknown[],
): Children {
  return (
    childrenByKey(node, scope, a, b) ??
    new Children(node, "array", true).addElements(a, b, scope.eq)
  );
}

function fieldsOfSameClass(
  a: object,
  b: object,
  kind: ByFields,
  rules: RuleSet | undefined,
): [FieldValues, FieldValues] | undefined {
  const fields = comparableFields(a, b, kind, rules);
  if (!fields || kind.name !== "Error") return fields;
  // A path cannot refer to an Error's class, so errors of different classes differ as a whole.
  const [left, right] = fields;
  if (!areEqual(left[CLASS_FIELD], right[CLASS_FIELD], rules)) return undefined;
  delete left[CLASS_FIELD];
  delete right[CLASS_FIELD];
  return fields;
}

/** Returns the properties that were added to a Set or a Map. */
export function extrasOf(collection: object, rules: RuleSet | undefined): FieldValues {
  return filterFields(extraFieldsOf(collection, kindOf(collection) as ByMembers), rules);
}

/** Returns whether every key of a Map can be a path step, and the Map has no extra fields. */
function hasOnlyPlainKeys(map: object, rules: RuleSet | undefined): boolean {
  const isPlain = (key: unknown): boolean => !isObject(key) && !rules?.appliesTo(key);
  return Object.keys(extrasOf(map, rules)).length === 0 && [...plainMap(map).keys()].every(isPlain);
}
