import {
  CLASS_FIELD,
  extrasOf,
  isObject,
  kindOf,
  type ByFields,
  type ByMembers,
} from "@x/internal";
import { areEqual } from "../deep/matching.js";
import type { Rulebook } from "../deep/rulebook.js";
import { comparableFields, counted } from "../deep/visible-fields.js";
import { asWhole, Parts, plainMap, type Finding, type Part } from "./part.js";

/** Looks one level into two values, as `deep` does under these rules. */
export function lookUnderDeep(part: Part, rules: Rulebook | undefined): Finding {
  return partsWithin(part, rules) ?? asWhole(areEqual(part.left, part.right, rules));
}

/** Gives `undefined` for values that no path leads into. */
function partsWithin(part: Part, rules: Rulebook | undefined): Part[] | undefined {
  const { left: a, right: b, eq } = part;
  if (a === b || !isObject(a) || !isObject(b) || rules?.claims(a) || rules?.claims(b)) {
    return undefined;
  }
  const kind = kindOf(a);
  if (kind.name !== kindOf(b).name) return undefined;
  const parts = new Parts(part, { skipsIdentical: true });
  if (Array.isArray(a) && Array.isArray(b)) return parts.addElements(a, b, eq);
  if (kind.by === "fields") {
    const fields = fieldsOfOneClass(a, b, kind, rules);
    return fields && parts.addFields(fields[0], fields[1], eq, rules?.nameOf);
  }
  const areMaps = kind.name === "Map" && hasOnlyPlainKeys(a, rules) && hasOnlyPlainKeys(b, rules);
  return areMaps ? parts.addEntries(plainMap(a), plainMap(b), eq) : undefined;
}

function fieldsOfOneClass(
  a: object,
  b: object,
  kind: ByFields,
  rules: Rulebook | undefined,
): ReturnType<typeof comparableFields> {
  const fields = comparableFields(a, b, kind, rules);
  if (!fields || kind.name !== "Error") return fields;
  // An Error's class is no place that a path could name.
  const [left, right] = fields;
  if (!areEqual(left[CLASS_FIELD], right[CLASS_FIELD], rules)) return undefined;
  delete left[CLASS_FIELD];
  delete right[CLASS_FIELD];
  return fields;
}

/** Whether a path can name each entry of a Map, and the entries are all that it has. */
function hasOnlyPlainKeys(map: object, rules: Rulebook | undefined): boolean {
  const extras = counted(extrasOf(map, kindOf(map) as ByMembers), rules);
  const isPlain = (key: unknown): boolean => !isObject(key) && !rules?.claims(key);
  return Object.keys(extras).length === 0 && [...plainMap(map).keys()].every(isPlain);
}
