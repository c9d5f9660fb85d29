// Creates the sort keys of a plan.

import type { Compare, Key, KeyType, KeyOptions, Read, Step } from "./key-type.js";

/**
 * Creates a key, by default ascending with an empty path. Every key is created here so that all
 * have one hidden class, which keeps the loops over keys monomorphic.
 */
export function createKey<A>(
  compare: Compare<A>,
  type: KeyType,
  options: Partial<KeyOptions> = {},
): Key {
  const { path = [], direction = 1, missing = 0, isBlank } = options;
  return {
    path,
    direction,
    missing,
    isBlank,
    type,
    compare: compare as Compare,
    read: readerOf(path),
    field: path.length === 1 && path[0]!.kind === "field" ? path[0]!.name : undefined,
    isString: type.name === "string" && !isBlank,
    isNumber: type.name === "number" && !isBlank,
  };
}

/** Returns a copy of a key with another path, direction or null placement. */
export function withKeyOptions(key: Key, changes: Partial<KeyOptions>): Key {
  const { path = key.path, direction = key.direction, missing = key.missing } = changes;
  const isBlank = "isBlank" in changes ? changes.isBlank : key.isBlank;
  return createKey(key.compare, key.type, { path, direction, missing, isBlank });
}

export const identity: Read = (value) => value;

function readerOf(path: readonly Step[]): Read {
  if (path.length < 2) return path[0]?.read ?? identity;
  return (value) => {
    for (const step of path) value = step.read(value);
    return value;
  };
}

/** Returns whether a key treats this key value as missing. */
export function isMissing({ missing, isBlank }: KeyOptions, keyValue: unknown): boolean {
  return missing !== 0 && (keyValue == null || (isBlank !== undefined && isBlank(keyValue)));
}
