import {
  CLASS_FIELD,
  extrasOf,
  fieldsOf,
  INSTANCE,
  isObject,
  kindOf,
  type FieldValues,
} from "@x/internal";
import { areEqual } from "../deep/matching.js";
import type { Rulebook } from "../deep/rulebook.js";
import { areAlike } from "../deep/walk.js";
import { Parts, type Part, type Verdict } from "./part.js";

type AnyMap = ReadonlyMap<unknown, unknown>;

/** Looks one level into two values, as `deep` does under these rules. */
export function partsUnderDeep(part: Part, rules: Rulebook | undefined): Verdict {
  const { left: a, right: b, eq } = part;
  // No path leads into what a view gives, so a value under any rule differs as a whole.
  if (a === b || !isObject(a) || !isObject(b) || rules?.claims(a) || rules?.claims(b)) {
    return areEqual(a, b, rules);
  }
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  const parts = new Parts(part, true);
  if (Array.isArray(a) && Array.isArray(b)) return parts.addElements(a, b, eq);

  const counted = (fields: FieldValues): FieldValues => rules?.counted(fields) ?? fields;
  const fields = fieldsOf(a, kind);
  if (fields) {
    const [left, right] = [counted(fields), counted(fieldsOf(b, kind)!)];
    if (kind === INSTANCE && !areAlike(a, b, left, right)) return false;
    if (kind === "Error") {
      if (!areEqual(left[CLASS_FIELD], right[CLASS_FIELD], rules)) return false;
      left[CLASS_FIELD] = right[CLASS_FIELD];
    }
    return parts.addFields(left, right, eq, rules?.nameOf);
  }
  if (kind === "Map") {
    const [left, right] = [a, b].map((map) => new Map(map as object as AnyMap));
    const isPlainKey = (key: unknown): boolean => !isObject(key) && !rules?.claims(key);
    const hasExtras = [a, b].some((map) => Object.keys(counted(extrasOf(map))).length > 0);
    if (!hasExtras && [...left!.keys(), ...right!.keys()].every(isPlainKey)) {
      return parts.addEntries(left!, right!, eq);
    }
  }
  return areEqual(a, b, rules);
}
