// Cuts, as in Guava's `Range`: one representation for open, closed and unbounded interval ends.

import type { Children } from "@x/internal/kinds";

/**
 * A position between values: just below one, just above one, or beyond them all. An interval is the
 * span between two cuts, so `[1,5)` runs from just below 1 to just below 5, and no operation needs
 * to know which ends are open.
 */
export interface Cut<A> {
  readonly value: A;
  /** -1 just below `value` and 1 just above it; -2 below all values and 2 above them. */
  readonly side: number;
}

export const BELOW = -1;
export const ABOVE = 1;

export const BELOW_ALL: Cut<never> = /* @__PURE__ */ Object.freeze({
  value: undefined as never,
  side: -2,
});
export const ABOVE_ALL: Cut<never> = /* @__PURE__ */ Object.freeze({
  value: undefined as never,
  side: 2,
});

export function hasValue({ side }: Cut<unknown>): boolean {
  return side === BELOW || side === ABOVE;
}

/** Describes cuts for `deep`: their values are the user's, and their sides are not. */
export function childrenOfCuts(cuts: readonly Cut<unknown>[]): Children {
  return {
    values: cuts.filter(hasValue).map(({ value }) => value),
    layout: cuts.map(({ side }) => side).join(),
  };
}
