import { Links } from "./links.js";

/** Steps taken between lookups. Fewer slow ordinary data, and more go round a cycle for longer. */
const FUEL = 1000;

/** After this many new pairs in a row, the data is taken to have little that is shared. */
const NEW_PAIRS_PER_REFILL = 8;

/**
 * Pairs of objects taken to be equal because they have been compared or are being compared. That
 * ends cycles, and stops shared parts being walked again.
 *
 * Looking up every pair would be several times slower on ordinary data, so after a run of new pairs
 * the walk gets some fuel to go on without looking. Each refill is paid for by joining objects,
 * which can happen only once per object, so the total stays linear. (Adams and Dybvig, 2008.)
 */
export interface Assumptions {
  fuel: number;
  /** How many new pairs have been met in a row. */
  newPairs: number;
  /** Left unmade until the fuel first runs out. */
  links: Links | undefined;
}

export function noAssumptions(): Assumptions {
  return { fuel: FUEL, newPairs: 0, links: undefined };
}

export function linksOf(assumptions: Assumptions): Links {
  return (assumptions.links ??= new Links());
}

/** Counts the steps that two objects will take, and tells whether they are already taken to be equal. */
export function isAssumed(assumptions: Assumptions, a: object, b: object, steps: number): boolean {
  assumptions.fuel -= steps;
  return assumptions.fuel < 0 && lookUp(assumptions, a, b);
}

function lookUp(assumptions: Assumptions, a: object, b: object): boolean {
  const isNew = linksOf(assumptions).join(a, b);
  assumptions.newPairs = isNew ? assumptions.newPairs + 1 : 0;
  assumptions.fuel = 0;
  if (assumptions.newPairs === NEW_PAIRS_PER_REFILL) {
    assumptions.newPairs = 0;
    assumptions.fuel = FUEL;
  }
  return !isNew;
}
