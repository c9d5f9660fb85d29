// The parts of two values under `deep` or `deepWith`.

import {
  CLASS_FIELD,
  extraFieldsOf,
  kindOf,
  type ByChildren,
  type ByFields,
  type ByMembers,
} from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import type { KeyReader } from "../deep/match-by.js";
import { areEqual } from "../deep/matching.js";
import type { RuleSet } from "../deep/rule-set.js";
import { comparableChildren, comparableFields, filterFields } from "../deep/visible-fields.js";
import type { Eq } from "../eq.js";
import { partsByKey } from "./keyed.js";
import { PartList, plainMap, type Part } from "./part.js";

/** Returns the children of a part, or `undefined` for values that are compared as a whole. */
export function deepPartsOf(
  part: Part,
  eq: Eq<never>,
  rules: RuleSet | undefined,
  keyReaders: readonly KeyReader[],
): PartList | undefined {
  const { left: a, right: b } = part;
  if (a === b || !isObject(a) || !isObject(b) || rules?.appliesTo(a) || rules?.appliesTo(b)) {
    return undefined;
  }
  const listOf = (container: PartList["container"]): PartList =>
    new PartList(part, container, true);
  const elementsOf = (left: readonly unknown[], right: readonly unknown[]): PartList =>
    partsByKey(part, left, right, eq, keyReaders) ?? listOf("array").addElements(left, right, eq);

  const kind = kindOf(a);
  if (kind.name !== kindOf(b).name) return undefined;
  if (Array.isArray(a) && Array.isArray(b)) return elementsOf(a, b);
  if (kind.by === "children") {
    // Only a list has paths into it. An interval, for example, differs as a whole.
    const lists = comparableChildren(a, b, [kind, kindOf(b) as ByChildren]);
    if (!lists || lists[0].layout !== undefined) return undefined;
    return elementsOf(lists[0].values, lists[1].values);
  }
  if (kind.by === "fields") {
    const fields = fieldsOfSameClass(a, b, kind, rules);
    return fields && listOf("object").addFields(fields[0], fields[1], eq, rules?.nameOf);
  }
  const areMaps = kind.name === "Map" && hasOnlyPlainKeys(a, rules) && hasOnlyPlainKeys(b, rules);
  return areMaps ? listOf("map").addEntries(plainMap(a), plainMap(b), eq) : undefined;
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
