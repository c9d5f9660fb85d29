// Compares values whose keys are memoised, for selection and merging.

import type { Plan } from "@x/internal/plan";
import { checkType, compareKeyValues } from "./compare.js";
import { compareKeyed, keyValueAt, reuse, type Keyed } from "./keyed.js";
import { withRowAndField } from "./locate.js";
import { memoising } from "./nested-keys.js";

/** A plan's order on keyed values. Its errors name the row and the field. */
export class KeyedOrder {
  readonly #plan: Plan;
  readonly #memoising: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#memoising = memoising(plan);
  }

  compare(a: Keyed, b: Keyed): number {
    try {
      return compareKeyed(this.#memoising, a, b);
    } catch (error) {
      throw withRowAndField(error, this.#plan, a, b);
    }
  }

  /** Throws if a value that is never compared has the wrong type. */
  check(row: Keyed): void {
    try {
      checkType(row.value, this.#plan);
    } catch (error) {
      throw withRowAndField(error, this.#plan, row, row);
    }
  }

  /**
   * Returns the first index in `values`, from `start`, whose value is less than `threshold`, or -1.
   * That value is stored in `found`. `offset` is the index of `values[0]` in the whole input.
   */
  findBefore<A>(
    threshold: Keyed<A>,
    found: Keyed<A>,
    values: readonly A[],
    start: number,
    offset: number,
  ): number {
    const plan = this.#memoising;
    const key = plan[0];
    if (!key) return -1;
    const { read } = key;
    for (let at = start; at < values.length; at++) {
      const value = values[at] as A;
      let leading: unknown;
      try {
        // Most values are rejected on the first key, and need nothing memoised.
        const thresholdKey =
          threshold.known > 0 ? threshold.leading : keyValueAt(plan, 0, threshold);
        leading = read(value);
        if (compareKeyValues(key, thresholdKey, leading) < 0) continue;
      } catch (error) {
        throw withRowAndField(error, this.#plan, threshold, { value, index: offset + at });
      }
      reuse(found, value, offset + at);
      found.leading = leading;
      found.known = 1;
      if (this.compare(threshold, found) > 0) return at;
    }
    return -1;
  }
}
