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

/**
 * Each length at which an array ends nests the rest one level deeper. Beyond this many levels, each
 * index gets its own key instead, which is slower for a few lengths and has no limit.
 */
const MAX_NESTED_LEVELS = 4;

/** Returns the key for arrays that tie before index `from`. `plan` orders their elements. */
export function listKey(
  compare: Compare<never>,
  plan: Plan,
  from: number = 0,
  level: number = 0,
): Key {
  /** Orders the arrays that have ended at `index` first, and the others by `key`. */
  const unlessEnded = (index: number, key: Key): Key =>
    withKeyOptions(key, { missing: -1, isBlank: (list) => (list as Lists).length <= index });

  const planFor = (values: readonly unknown[]): Plan | undefined => {
    let shortest = Infinity;
    let longest = 0;
    for (let i = 0; i < values.length; i++) {
      const list = values[i];
      if (!Array.isArray(list)) return undefined;
      shortest = Math.min(shortest, list.length);
      longest = Math.max(longest, list.length);
    }
    const end = Math.min(
      level < MAX_NESTED_LEVELS ? shortest : longest,
      Math.max(2 * from, INITIAL_ELEMENTS),
    );
    const keys: Key[] = [];
    for (let index = from; index < end; index++) {
      const element = withStep(indexStep(index), plan);
      const type = { name: "list", plan, planFor: () => [element] } as const;
      keys.push(index < shortest ? element : unlessEnded(index, createKey(compare, type)));
    }
    if (end === longest) return keys;
    return [...keys, unlessEnded(end, listKey(compare, plan, end, level + 1))];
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
