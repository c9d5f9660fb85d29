// `pairUp`: a one-to-one hash join of two lists.

import { toArray } from "@x/internal/arguments";
import type { Eq } from "../eq.js";
import { HashTable } from "../hashing/hash-table.js";
import { isMappable, NO_KEY, primitiveKeyOf } from "../hashing/primitive-key.js";
import { locate } from "../traversal/locate.js";

/** The result of {@link pairUp}. */
export interface Pairing<X, Y> {
  /** The pairs of equal values, in the order of the first list. */
  readonly both: [X, Y][];
  /** The unmatched values of the first list, in their order. */
  readonly onlyLeft: X[];
  /** The unmatched values of the second list, in their order. */
  readonly onlyRight: Y[];
}

/**
 * Matches the values of two lists one to one. Equal values are matched in order: first with first.
 *
 * O(n) if `eq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * pairUp([1, 1, 2], [3, 1], number); // => { both: [[1, 1]], onlyLeft: [1, 2], onlyRight: [3] }
 * ```
 */
export function pairUp<X, Y = X>(
  xs: Iterable<X>,
  ys: Iterable<Y>,
  eq: Eq<NoInfer<X | Y>>,
): Pairing<X, Y> {
  const [lefts, rights] = [toArray("pairUp", xs), toArray("pairUp", ys)];
  const table = new HashTable<X | Y, undefined>("pairUp", eq);
  const keyOf = primitiveKeyOf(eq) ?? (() => NO_KEY);
  // A value is identified by its primitive key, or else by its slot in the table. Each heads a
  // linked list, through `next`, of the unpaired indices of that value in `rights`.
  const heads = new Map<unknown, number>();
  const next = new Int32Array(rights.length);
  let row = rights.length - 1;
  try {
    for (; row >= 0; row--) {
      const key = keyOf(rights[row]);
      const id = isMappable(key) ? key : table.findOrInsert(rights[row] as Y, undefined);
      next[row] = heads.get(id) ?? NONE;
      heads.set(id, row);
    }
  } catch (error) {
    throw locate(error, eq, rights.slice(row), row);
  }

  const pairing: Pairing<X, Y> = { both: [], onlyLeft: [], onlyRight: [] };
  try {
    for (row = 0; row < lefts.length; row++) {
      const left = lefts[row] as X;
      const key = keyOf(left);
      const id = isMappable(key) ? key : (table.find(left) ?? NO_KEY);
      const index = heads.get(id);
      if (index === undefined || next[index] === PAIRED) pairing.onlyLeft.push(left);
      else {
        pairing.both.push([left, rights[index] as Y]);
        if (next[index] !== NONE) heads.set(id, next[index]!);
        next[index] = PAIRED;
      }
    }
  } catch (error) {
    throw locate(error, eq, lefts.slice(0, row + 1), 0);
  }
  for (let index = 0; index < rights.length; index++) {
    if (next[index] !== PAIRED) pairing.onlyRight.push(rights[index] as Y);
  }
  return pairing;
}

const NONE = -1;
const PAIRED = -2;
