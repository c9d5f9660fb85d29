// Expands the order of arrays or records into one key per element or field, for a given set of
// values.
import { createKey, withKeyOptions, type Compare, type Key, type Plan } from "@x/internal/plan";
import { isRecord } from "@x/internal/values";

import { withStep } from "./build.js";
import { fieldStep, indexStep } from "./steps.js";

type Lists = readonly (readonly unknown[])[];

/**
 * Arrays are expanded this far at first, because most differ early, and then twice as far each
 * time.
 */
const INITIAL_ELEMENTS = 32;

/** Returns the key for arrays that tie before index `from`. `plan` orders their elements. */
export function listKey(compare: Compare<never>, plan: Plan, from: number = 0): Key {
  const planFor = (values: readonly unknown[]): Plan | undefined => {
    let shortest = Infinity;
    let longest = 0;
    for (let i = 0; i < values.length; i++) {
      const list = values[i];
      if (!Array.isArray(list)) return undefined;
      shortest = Math.min(shortest, list.length);
      longest = Math.max(longest, list.length);
    }
    const end = Math.min(shortest, Math.max(2 * from, INITIAL_ELEMENTS));
    const keys: Key[] = [];
    for (let index = from; index < end; index++) keys.push(withStep(indexStep(index), plan));
    if (end === longest) return keys;
    const hasEnded = (list: unknown): boolean => (list as Lists).length <= end;
    // The last array left in a tie needs no further comparison, so its remaining elements are not
    // checked.
    const compareRest: Compare<never> = (a, b) => (a === b ? 0 : compare(a, b));
    const rest = listKey(from === 0 ? compareRest : compare, plan, end);
    return [...keys, withKeyOptions(rest, { missing: -1, isBlank: hasEnded })];
  };
  return createKey(compare, { name: "list", plan, planFor });
}

/** Returns the key for records. `plan` orders their values. */
export function recordKey(compare: Compare<never>, plan: Plan): Key {
  const planFor = (values: readonly unknown[]): Plan | undefined => {
    if (values.includes(undefined) || !values.every(isRecord)) return undefined;
    const fields = (names: string[]): Key[] => names.map((name) => withStep(fieldStep(name), plan));
    const names = sharedNames(values);
    if (names) return fields(names);
    // Two records are expanded when locating an error. They have the same keys up to the invalid
    // value.
    if (values.length > 2) return undefined;
    const [left, right] = values.map((value) => Object.keys(value).sort());
    const end = left!.findIndex((name, i) => name !== right![i]);
    return [
      ...fields(end < 0 ? left! : left!.slice(0, end)),
      createKey(compare, { name: "opaque" }),
    ];
  };
  return createKey(compare, { name: "record", plan, planFor });
}

/** Returns the sorted field names, if all the objects have the same ones in the same order. */
export function sharedNames(objects: readonly object[]): string[] | undefined {
  const names = Object.keys(objects[0]!);
  const hasSameNames = (object: object): boolean => {
    const others = Object.keys(object);
    return others.length === names.length && others.every((name, i) => name === names[i]);
  };
  return objects.every(hasSameNames) ? names.sort() : undefined;
}
