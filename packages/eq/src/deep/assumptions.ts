// Cycle detection for deep equality, by the interleaved union-find algorithm of Adams and Dybvig,
// "Efficient Nondestructive Equality Checking for Trees and Graphs" (2008).

import { UnionFind } from "../hashing/union-find.js";

/** Steps between lookups. A lower value slows ordinary data, and a higher one slows cyclic data. */
const STEP_BUDGET = 1000;

/** After this many consecutive new pairs, the data is assumed to have few shared references. */
const NEW_PAIRS_PER_REFILL = 8;

/**
 * The pairs of objects that are assumed equal, because they have been compared or are being
 * compared. This terminates cycles, and avoids comparing shared references twice.
 *
 * Looking up every pair would be several times slower on ordinary data. So after a run of new
 * pairs, the traversal gets a budget of steps without lookups. Each refill needs a union, which can
 * happen only once per object, so the total time stays linear.
 */
export interface Assumptions {
  budget: number;
  /** The number of consecutive new pairs. */
  newPairs: number;
  /** Created when the budget first runs out. */
  unionFind: UnionFind | undefined;
}

export function createAssumptions(): Assumptions {
  return { budget: STEP_BUDGET, newPairs: 0, unionFind: undefined };
}

export function unionFindOf(assumptions: Assumptions): UnionFind {
  return (assumptions.unionFind ??= new UnionFind());
}

/** Charges `steps` to the budget, and returns whether the two objects are already assumed equal. */
export function isAssumed(assumptions: Assumptions, a: object, b: object, steps: number): boolean {
  assumptions.budget -= steps;
  return assumptions.budget < 0 && lookUp(assumptions, a, b);
}

function lookUp(assumptions: Assumptions, a: object, b: object): boolean {
  const isNew = unionFindOf(assumptions).union(a, b);
  assumptions.newPairs = isNew ? assumptions.newPairs + 1 : 0;
  assumptions.budget = 0;
  if (assumptions.newPairs === NEW_PAIRS_PER_REFILL) {
    assumptions.newPairs = 0;
    assumptions.budget = STEP_BUDGET;
  }
  return !isNew;
}
