// Copies a plain object, an array or a Map with some of its children replaced.

import { isPlainArray } from "@x/internal/arguments";
import { kindOf, PLAIN } from "@x/internal/kinds";
import type { PartList } from "../parts/part.js";

export type Replacement = readonly [name: unknown, value: unknown];

/** Returns `value` itself if there is nothing to replace, or if a copy could lose some of it. */
export function rebuild(
  value: object,
  container: PartList["container"],
  replacements: readonly Replacement[],
): object {
  if (replacements.length === 0) return value;
  if (container === "map") {
    const isPlainMap =
      Object.getPrototypeOf(value) === Map.prototype && Reflect.ownKeys(value).length === 0;
    return isPlainMap ? new Map([...(value as Map<unknown, unknown>), ...replacements]) : value;
  }
  const copy = container === "array" ? copyOfArray(value) : copyOfObject(value);
  if (!copy) return value;
  // The copy has each name as its own property, so even `__proto__` is an ordinary assignment.
  for (const [name, child] of replacements) {
    (copy as Record<string, unknown>)[name as string] = child;
  }
  return copy;
}

function copyOfArray(value: object): object | undefined {
  const array = value as unknown[];
  return isPlainArray(array) ? array.slice() : undefined;
}

function copyOfObject(value: object): object | undefined {
  if (kindOf(value) !== PLAIN) return undefined;
  if (Object.getOwnPropertyNames(value).length !== Object.keys(value).length) return undefined;
  return Object.setPrototypeOf(
    { ...value },
    Object.getPrototypeOf(value) as object | null,
  ) as object;
}
