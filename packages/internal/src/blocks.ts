import { checkIterable } from "./arguments.js";

const BLOCK = 256;

/**
 * Hands `visit` the values as arrays, with the index at which each starts: an array whole, and any
 * other iterable a block at a time. A loop over an array is much faster than one over an iterator.
 */
export function eachBlock<A>(
  caller: string,
  values: Iterable<A>,
  visit: (block: readonly A[], offset: number) => void,
): void {
  if (Array.isArray(values)) {
    if (values.length > 0) visit(values as A[], 0);
    return;
  }
  let block: A[] = [];
  let offset = 0;
  for (const value of checkIterable(caller, values)) {
    if (block.push(value) < BLOCK) continue;
    visit(block, offset);
    block = [];
    offset += BLOCK;
  }
  if (block.length > 0) visit(block, offset);
}
