// Competition ranking and dense ranking, as in SQL's window functions.

import { checkOptions, toArray } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Many } from "@x/internal/types";
import { planOf, type OrdLike } from "../ord.js";
import { sortedRows } from "../sort/engine.js";
import { repeatsIn, type Runs } from "../sort/runs.js";

/** Options for {@link ranks}. */
export interface RanksOptions {
  /** Leaves no gap after a tie: 1, 2, 2, 3 rather than 1, 2, 2, 4. */
  readonly dense?: boolean | undefined;
}

/**
 * Returns the 1-based rank of each value, in input order. Values that tie share a rank.
 *
 * These are SQL's `RANK` and, with `dense`, `DENSE_RANK`.
 *
 * @example
 * ```ts
 * ranks([20, 10, 20, 30], number); // => [2, 1, 2, 4]
 * ranks([20, 10, 20, 30], number, { dense: true }); // => [2, 1, 2, 3]
 * ```
 */
export function ranks<A>(values: Many<A>, ord: OrdLike<A>, options: RanksOptions = {}): number[] {
  checkOptions("ranks", options, ["dense"]);
  const { dense = false } = options;
  if (typeof dense !== "boolean") {
    throw new TypeError(`ranks: dense must be true or false (${show(dense)})`);
  }
  const ties: Runs = [];
  const rows = sortedRows(toArray("ranks", values), planOf("ranks", ord), { ties });
  const repeats = repeatsIn(ties, rows.length);
  const result = new Array<number>(rows.length);
  for (let at = 0, rank = 0; at < rows.length; at++) {
    if (!repeats[at]) rank = dense ? rank + 1 : at + 1;
    result[rows[at]!] = rank;
  }
  return result;
}
