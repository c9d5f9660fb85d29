// Compares values whose keys are memoised, for selection and merging.

import type { Plan } from "@x/internal/plan";
import { checkType, compareKeyValues, numberDirectionOf } from "./compare.js";
import { compareKeyed, keyValueAt, reuse, type Keyed } from "./keyed.js";
import { withRowAndField } from "./locate.js";
import { memoising } from "./nested-keys.js";

/** A plan's order on keyed values. Its errors name the row and the field. */
export class KeyedOrder {
  readonly #plan: Plan;
  readonly #memoising: Plan;
  /** 1 or -1 if the values are numbers that are their own first key, and otherwise 0. */
  readonly #numberDirection: number;
  constructor(plan: Plan) {
    this.#plan = plan;
    this.#memoising = memoising(plan);
    this.#numberDirection = numberDirectionOf(plan);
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
   * Returns the first index, from `start`, whose value is not known to be strictly between `low` and
   * `high`. It skips only plain numbers, which need no call to compare.
   */
  skipBetween(
    low: Keyed,
    high: Keyed | undefined,
    values: readonly unknown[],
    start: number,
  ): number {
    const direction = this.#numberDirection;
    if (direction === 0) return start;
    const [from, to] = [low.value, high ? high.value : direction * Infinity];
    if (typeof from !== "number" || typeof to !== "number") return start;
    return direction > 0
      ? skipNumbers(values, start, from, to)
      : skipNumbers(values, start, to, from);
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
      at = this.skipBetween(threshold, undefined, values, at);
      if (at === values.length) break;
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

function skipNumbers(values: readonly unknown[], at: number, above: number, below: number): number {
  for (; at < values.length; at++) {
    const value = values[at];
    if (!(typeof value === "number" && value > above && value < below)) break;
  }
  return at;
}
