// Makes a generator behave as the iterator of a built-in collection.

import type { NativeIterator } from "../types/inference.js";

/**
 * Leaving a loop early, or destructuring, calls `return`, which would end a generator. A built-in
 * iterator has no such method, and so continues where it stopped.
 */
export function resumable<T extends Iterator<unknown>>(generator: T): T {
  return Object.defineProperty(generator, "return", { value: undefined });
}

/** Returns an iterator over the results of `map`, which is called as each is needed. */
export function mapped<A, B>(values: Iterable<A>, map: (value: A) => B): NativeIterator<B> {
  return resumable(generate(values, map));
}

function* generate<A, B>(values: Iterable<A>, map: (value: A) => B): NativeIterator<B> {
  for (const value of values) yield map(value);
}
