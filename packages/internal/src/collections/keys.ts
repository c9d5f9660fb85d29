// How `Set` and `Map` read their arguments.

import { show } from "../errors/show.js";
import { isObject } from "../values/type-guards.js";

/** The built-ins store -0 as 0. That is right only if the instance does not tell the two apart. */
export function canonicalKey<K>(key: K, areEqual: (a: K, b: K) => boolean): K {
  return Object.is(key, -0) && areEqual(key, 0 as K) ? (0 as K) : key;
}

/** Accepts any array-like pair. For another object, a `Map` would silently store `undefined`. */
export function checkEntry(caller: string, entry: unknown): void {
  if (Array.isArray(entry) || (isObject(entry) && 0 in entry)) return;
  throw new TypeError(
    `${caller}: expected a [key, value] pair (${show(entry)}); pass entries as you would to new Map()`,
  );
}
