import type { Plan } from "@x/internal";
import { checkType, compareParts } from "./compare.js";
import { compareKeyed, partAt, refill, type Keyed } from "./keyed.js";
import { located } from "./locate.js";
import { remembering } from "./nested-keys.js";

/** A plan's order on keyed values. Its errors name the row and the field. */
export class KeyedOrder {
  readonly #plan: Plan;
  readonly #remembering: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#remembering = remembering(plan);
  }

  compare(a: Keyed, b: Keyed): number {
    try {
      return compareKeyed(this.#remembering, a, b);
    } catch (error) {
      throw located(error, this.#plan, a, b);
    }
  }

  /** Throws if a value that meets no other is of the wrong type. */
  check(alone: Keyed): void {
    try {
      checkType(alone.value, this.#plan);
    } catch (error) {
      throw located(error, this.#plan, alone, alone);
    }
  }

  /**
   * The first place in `values`, from `start` on, whose value comes before `bar`; -1 if there is
   * none. That value is left in `found`. `offset` is the index of the first of `values`.
   */
  findBefore<A>(
    bar: Keyed<A>,
    found: Keyed<A>,
    values: readonly A[],
    start: number,
    offset: number,
  ): number {
    const plan = this.#remembering;
    const key = plan[0];
    if (!key) return -1;
    const { read } = key;
    for (let at = start; at < values.length; at++) {
      const value = values[at] as A;
      let leading: unknown;
      try {
        // Most values lose on the leading key, and need nothing remembered.
        const barLeading = bar.known > 0 ? bar.leading : partAt(plan, 0, bar);
        leading = read(value);
        if (compareParts(key, barLeading, leading) < 0) continue;
      } catch (error) {
        throw located(error, this.#plan, bar, { value, index: offset + at });
      }
      refill(found, value, offset + at);
      found.leading = leading;
      found.known = 1;
      if (this.compare(bar, found) > 0) return at;
    }
    return -1;
  }
}
