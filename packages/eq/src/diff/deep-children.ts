// Expands one level of a diff under `deep` or `deepWith`.

import {
  CLASS_FIELD,
  extraFieldsOf,
  kindOf,
  type ByChildren,
  type ByFields,
  type ByMembers,
} from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { areEqual } from "../deep/matching.js";
import type { RuleSet } from "../deep/rule-set.js";
import { comparableChildren, comparableFields, filterFields } from "../deep/visible-fields.js";
import { verdict, ChildList, plainMap, type Expansion, type DiffNode } from "./diff-node.js";

/** Compares one level of two values, as `deep` does under these rules. */
export function expandDeep(node: DiffNode, rules: RuleSet | undefined): Expansion {
  return childrenOf(node, rules) ?? verdict(areEqual(node.left, node.right, rules));
}

/** Returns `undefined` for values that are compared as a whole. */
function childrenOf(node: DiffNode, rules: RuleSet | undefined): DiffNode[] | undefined {
  const { left: a, right: b, eq } = node;
  if (a === b || !isObject(a) || !isObject(b) || rules?.appliesTo(a) || rules?.appliesTo(b)) {
    return undefined;
  }
  const kind = kindOf(a);
  if (kind.name !== kindOf(b).name) return undefined;
  const children = new ChildList(node, { skipsIdentical: true });
  if (Array.isArray(a) && Array.isArray(b)) return children.addElements(a, b, eq);
  if (kind.by === "children") {
    // Only a list has paths into it. An interval, for example, differs as a whole.
    const lists = comparableChildren(a, b, [kind, kindOf(b) as ByChildren]);
    if (!lists || lists[0].layout !== undefined) return undefined;
    return children.addElements(lists[0].values, lists[1].values, eq);
  }
  if (kind.by === "fields") {
    const fields = fieldsOfSameClass(a, b, kind, rules);
    return fields && children.addFields(fields[0], fields[1], eq, rules?.nameOf);
  }
  const areMaps = kind.name === "Map" && hasOnlyPlainKeys(a, rules) && hasOnlyPlainKeys(b, rules);
  return areMaps ? children.addEntries(plainMap(a), plainMap(b), eq) : undefined;
}

function fieldsOfSameClass(
  a: object,
  b: object,
  kind: ByFields,
  rules: RuleSet | undefined,
): ReturnType<typeof comparableFields> {
  const fields = comparableFields(a, b, kind, rules);
  if (!fields || kind.name !== "Error") return fields;
  // A path cannot refer to an Error's class, so errors of different classes differ as a whole.
  const [left, right] = fields;
  if (!areEqual(left[CLASS_FIELD], right[CLASS_FIELD], rules)) return undefined;
  delete left[CLASS_FIELD];
  delete right[CLASS_FIELD];
  return fields;
}

/** Returns whether every key of a Map can be a path step, and the Map has no extra fields. */
function hasOnlyPlainKeys(map: object, rules: RuleSet | undefined): boolean {
  const extras = filterFields(extraFieldsOf(map, kindOf(map) as ByMembers), rules);
  const isPlain = (key: unknown): boolean => !isObject(key) && !rules?.appliesTo(key);
  return Object.keys(extras).length === 0 && [...plainMap(map).keys()].every(isPlain);
}
