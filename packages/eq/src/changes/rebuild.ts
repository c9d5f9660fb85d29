// Copies a plain object, an array or a Map with some of its children replaced.

import { isPlainArray } from "@x/internal/arguments";
import { kindOf, PLAIN } from "@x/internal/kinds";
import { hiddenKeysOf } from "./exact-children.js";

export type Replacement = readonly [name: unknown, value: unknown];

type Fields = Record<PropertyKey, unknown>;

/** Returns `value` itself if a copy could lose some of it. */
export function rebuild(
  value: object,
  container: "array" | "object" | "map",
  replacements: readonly Replacement[],
): object {
  if (container === "map") {
    const isPlainMap =
      Object.getPrototypeOf(value) === Map.prototype && Reflect.ownKeys(value).length === 0;
    return isPlainMap ? new Map([...(value as Map<unknown, unknown>), ...replacements]) : value;
  }
  const copy = container === "array" ? copyOfArray(value as unknown[]) : copyOfObject(value);
  if (!copy) return value;
  for (const [name, child] of replacements as [PropertyKey, unknown][]) {
    // A struct may name an inherited property, such as `__proto__`. An own one is safe to assign.
    if (Object.hasOwn(copy, name)) (copy as Fields)[name] = child;
  }
  return copy;
}

function copyOfArray(array: unknown[]): object | undefined {
  if (!isPlainArray(array)) return undefined;
  const copy = array.slice();
  for (const key of hiddenKeysOf(array)) {
    Object.defineProperty(copy, key, {
      value: Reflect.get(array, key),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return copy;
}

function copyOfObject(value: object): object | undefined {
  if (kindOf(value) !== PLAIN) return undefined;
  if (Object.getOwnPropertyNames(value).length !== Object.keys(value).length) return undefined;
  return Object.setPrototypeOf(
    { ...value },
    Object.getPrototypeOf(value) as object | null,
  ) as object;
}
