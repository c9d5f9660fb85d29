import { listOf } from "@x/internal";
import type { Eq } from "./eq.js";
import { HashTable } from "./hash-table.js";

/** What {@link pairUp} finds. */
export interface Pairing<X, Y> {
  /** The pairs of equal values, in the order of the first list. */
  readonly both: [X, Y][];
  /** The values of the first list that have no partner, in their order. */
  readonly onlyLeft: X[];
  /** The same for the second list. */
  readonly onlyRight: Y[];
}

/**
 * Pairs the values of two lists one to one. Equal values pair off in order: first with first.
 *
 * Linear if `eq` has a hash, and quadratic if not.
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
  const [lefts, rights] = [listOf("pairUp", xs), listOf("pairUp", ys)];
  // Each slot holds the first unpaired place of a value in `rights`, and `next` the one after that.
  const table = new HashTable<X | Y, number>("pairUp", eq);
  const next = new Int32Array(rights.length);
  for (let at = rights.length - 1; at >= 0; at--) {
    const slot = table.claim(rights[at] as Y, NONE);
    next[at] = slot.value;
    slot.value = at;
  }

  const pairing: Pairing<X, Y> = { both: [], onlyLeft: [], onlyRight: [] };
  for (let i = 0; i < lefts.length; i++) {
    const left = lefts[i] as X;
    const slot = table.find(left);
    if (!slot || slot.value === NONE) pairing.onlyLeft.push(left);
    else {
      const at = slot.value;
      pairing.both.push([left, rights[at] as Y]);
      slot.value = next[at]!;
      next[at] = PAIRED;
    }
  }
  for (let at = 0; at < rights.length; at++) {
    if (next[at] !== PAIRED) pairing.onlyRight.push(rights[at] as Y);
  }
  return pairing;
}

const NONE = -1;
const PAIRED = -2;
