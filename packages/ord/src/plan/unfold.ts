// Lists and records have no fixed keys, but any given values of them do.
import { isRecord, keyOf, withPlacing, type Compare, type Key, type Plan } from "@x/internal";

import { withStep } from "./build.js";
import { fieldStep, placeStep } from "./steps.js";

type Lists = readonly (readonly unknown[])[];

/** Lists are unfolded this far at first, since most differ early, and then twice as far each time. */
const PLACES_AT_ONCE = 32;

/** The key of arrays that tie before the place `from`. `plan` orders their elements. */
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
    const end = Math.min(shortest, Math.max(2 * from, PLACES_AT_ONCE));
    const keys: Key[] = [];
    for (let place = from; place < end; place++) keys.push(withStep(placeStep(place), plan));
    if (end === longest) return keys;
    const hasEnded = (list: unknown): boolean => (list as Lists).length <= end;
    // The last list left in a tie has been compared as far as it need be, and is not to be checked.
    const compareRest: Compare<never> = (a, b) => (a === b ? 0 : compare(a, b));
    const rest = listKey(from === 0 ? compareRest : compare, plan, end);
    return [...keys, withPlacing(rest, { missing: -1, isBlank: hasEnded })];
  };
  return keyOf(compare, { name: "list", plan, planFor });
}

/** The key of dictionaries. `plan` orders their values. */
export function recordKey(compare: Compare<never>, plan: Plan): Key {
  const planFor = (values: readonly unknown[]): Plan | undefined => {
    if (values.includes(undefined) || !values.every(isRecord)) return undefined;
    const fields = (names: string[]): Key[] => names.map((name) => withStep(fieldStep(name), plan));
    const names = sharedNames(values);
    if (names) return fields(names);
    // Two records are asked about when one was refused: they share the names up to that value.
    if (values.length > 2) return undefined;
    const [left, right] = values.map((value) => Object.keys(value).sort());
    const end = left!.findIndex((name, i) => name !== right![i]);
    return [...fields(end < 0 ? left! : left!.slice(0, end)), keyOf(compare, { name: "opaque" })];
  };
  return keyOf(compare, { name: "record", plan, planFor });
}

/** The sorted names of the fields, if all the objects list the same ones in the same order. */
export function sharedNames(objects: readonly object[]): string[] | undefined {
  const names = Object.keys(objects[0]!);
  const isAlike = (object: object): boolean => {
    const others = Object.keys(object);
    return others.length === names.length && others.every((name, i) => name === names[i]);
  };
  return objects.every(isAlike) ? names.sort() : undefined;
}
