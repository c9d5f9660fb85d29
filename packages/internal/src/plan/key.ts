import type { Compare, Key, KeyType, Placing, Read, Step } from "./key-type.js";

/**
 * A key, by default the ascending one whose part is the value itself. Every key is made here, so
 * that all have one shape, which the loops that meet every key need to be fast.
 */
export function keyOf<A>(compare: Compare<A>, type: KeyType, placing: Partial<Placing> = {}): Key {
  const { path = [], direction = 1, missing = 0, isBlank } = placing;
  return {
    path,
    direction,
    missing,
    isBlank,
    type,
    compare: compare as Compare,
    read: readerOf(path),
    isString: type.name === "string" && !isBlank,
    isNumber: type.name === "number" && !isBlank,
  };
}

/** The same key, placed otherwise. */
export function withPlacing(key: Key, changes: Partial<Placing>): Key {
  return keyOf(key.compare, key.type, { ...key, ...changes });
}

export const itself: Read = (value) => value;

function readerOf(path: readonly Step[]): Read {
  if (path.length < 2) return path[0]?.read ?? itself;
  return (value) => {
    for (const step of path) value = step.read(value);
    return value;
  };
}

/** Whether a key takes this part for a missing one. */
export function isMissing({ missing, isBlank }: Placing, part: unknown): boolean {
  return missing !== 0 && (part == null || (isBlank !== undefined && isBlank(part)));
}
