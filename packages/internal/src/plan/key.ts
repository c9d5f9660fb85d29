import type { KeyType } from "./key-type.js";

/**
 * A description of an order: the keys that it reads, most significant first. Comparing two values
 * key by key, up to the first difference, is what the order's `compare` does.
 *
 * Combinators build plans. Whatever sorts, compiles or translates an order only reads them.
 */
export type Plan = readonly Key[];

/** One thing that an order looks at in a value. What the path leads to is called the key's part. */
export interface Key extends Placing {
  readonly type: KeyType;
  /** The ascending order of the parts that are not missing. It throws on any that it refuses. */
  readonly compare: Compare;
  /** The whole path as one function. */
  readonly read: Read;
  /** Whether `<` compares any two strings, or any two numbers but NaN, as the key does. */
  readonly isString: boolean;
  readonly isNumber: boolean;
}

/** Where a key is found, and which way it runs. */
export interface Placing {
  /** The way from a value to its part. */
  readonly path: readonly Step[];
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /** Where missing parts go, whatever the direction: -1 first, 1 last, and 0 if none may be. */
  readonly missing: number;
  /** Tells the parts that count as missing, other than `null` and `undefined`. */
  readonly isBlank: ((part: unknown) => boolean) | undefined;
}

/** A field, a place in a tuple, or a user's function. `read` throws if the step cannot be taken. */
export type Step = { readonly read: Read } & (
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "place"; readonly name: number }
  | { readonly kind: "function"; readonly name?: undefined }
);

export type Read = (value: unknown) => unknown;

export type Compare<A = unknown> = (a: A, b: A) => -1 | 0 | 1;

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
