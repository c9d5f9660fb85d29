// Reads any iterable as arrays, because an indexed loop is much faster than an iterator.

import { checkIterable, isPlainArray } from "./checks.js";

const CHUNK_SIZE = 256;

/**
 * Calls `visit` with consecutive chunks of `values`, and the index at which each chunk starts. A
 * plain array is passed whole.
 */
export function forEachChunk<A>(
  caller: string,
  values: Iterable<A>,
  visit: (chunk: readonly A[], offset: number) => void,
): void {
  if (isPlainArray(values)) {
    if (values.length > 0) visit(values, 0);
    return;
  }
  let chunk: A[] = [];
  let offset = 0;
  for (const value of checkIterable(caller, values)) {
    if (chunk.push(value) < CHUNK_SIZE) continue;
    visit(chunk, offset);
    chunk = [];
    offset += CHUNK_SIZE;
  }
  if (chunk.length > 0) visit(chunk, offset);
}
