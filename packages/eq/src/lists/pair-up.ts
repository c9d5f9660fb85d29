// `pairUp`: a one-to-one hash join of two lists.

import { toArray } from "@x/internal/arguments";
import type { Eq } from "../eq.js";
import { HashTable } from "../hashing/hash-table.js";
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
  // Each slot heads a linked list, through `next`, of the unmatched indices of one value in
  // `rights`.
  const table = new HashTable<X | Y, number>("pairUp", eq);
  const next = new Int32Array(rights.length);
  let row = rights.length - 1;
  try {
    for (; row >= 0; row--) {
      const slot = table.findOrInsert(rights[row] as Y, NONE);
      next[row] = slot.value;
      slot.value = row;
    }
  } catch (error) {
    throw locate(error, eq, rights.slice(row), row);
  }

  const pairing: Pairing<X, Y> = { both: [], onlyLeft: [], onlyRight: [] };
  try {
    for (row = 0; row < lefts.length; row++) {
      const left = lefts[row] as X;
      const slot = table.find(left);
      if (!slot || slot.value === NONE) pairing.onlyLeft.push(left);
      else {
        const index = slot.value;
        pairing.both.push([left, rights[index] as Y]);
        slot.value = next[index]!;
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
