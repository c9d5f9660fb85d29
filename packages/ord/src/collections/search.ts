// Binary search for one value, from node to node down a B+ tree.
import { createKey, PLAN, type Compare, type Key, type Plan, type Planned } from "@x/internal/plan";
import { compareKeyValues, readKey } from "../plan/compare.js";
import { withField } from "../plan/locate.js";
import { GENERATED_SORT } from "../sort/generated.js";
import { firstKeysFor, type FirstKeys } from "./first-keys.js";
import type { Node } from "./node.js";

/** An order, prepared for searching. */
export interface SearchOrder {
  readonly keys: Plan;
  readonly firstKeys: FirstKeys;
  /**
   * The comparator from `compile`, which compares all keys faster than the plan compares the later
   * ones.
   */
  readonly generated: Compare | undefined;
}

const ALL_TIE: Key = /* @__PURE__ */ createKey(() => 0, { name: "opaque" });

export function searchOrderOf(compare: Planned): SearchOrder {
  const keys = compare[PLAN];
  const isGenerated = keys.length > 1 && GENERATED_SORT in compare;
  return {
    keys,
    firstKeys: firstKeysFor(keys[0] ?? ALL_TIE),
    generated: isGenerated ? compare : undefined,
  };
}

export class Search {
  readonly firstKey: unknown;
  /** The sought value's key values, read only as ties require them. */
  private keyValues: unknown[] | undefined = undefined;
  // The number of leading keys that equal those of the nearest known smaller value, and of the
  // nearest larger one. Every value between the two shares the shorter prefix, so those keys are
  // skipped.
  private tiesBefore = 0;
  private tiesAfter = 0;

  /** Throws for a value that the order rejects. */
  constructor(
    private readonly order: SearchOrder,
    readonly value: unknown,
    /** 1 to find the index after any equal values, and 0 to find the index before them. */
    private readonly side: 0 | 1,
  ) {
    try {
      this.firstKey = order.firstKeys.of(value);
    } catch (error) {
      throw withField(error, order.keys, value, value);
    }
  }

  /** Returns the index in a node. Call it for the root, and then for each child on the way down. */
  indexIn(node: Node): number {
    const { keys, firstKeys } = this.order;
    let [low, high] = [0, node.firstKeys.length];
    // After a tie on the first key, the cached keys alone would barely narrow the range.
    if (this.tiesBefore === 0 && this.tiesAfter === 0) {
      low = firstKeys.startFor?.(node.firstKeys, this.firstKey) ?? low;
      high = firstKeys.endFor?.(node.firstKeys, this.firstKey, low) ?? high;
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      const skipped = Math.min(this.tiesBefore, this.tiesAfter);
      const difference = this.differenceAt(node, middle, skipped);
      const ties = difference === 0 ? keys.length : Math.abs(difference) - 1;
      if (difference >= this.side) {
        high = middle;
        this.tiesAfter = ties;
      } else {
        low = middle + 1;
        this.tiesBefore = ties;
      }
    }
    return low;
  }

  /** Returns whether the node has a value at `at` that equals the sought one. */
  tiesAt(node: Node, at: number): boolean {
    return at < node.values.length && this.differenceAt(node, at, 0) === 0;
  }

  /**
   * Returns the 1-based number of the deciding key, negated if the node's value is less, or 0 for a
   * tie.
   */
  private differenceAt({ values, firstKeys }: Node, at: number, skipped: number): number {
    const { order, firstKey } = this;
    try {
      if (skipped > 0) return this.differenceFrom(skipped, values[at]);
      const sign = order.firstKeys.compareAt(firstKeys, at, firstKey);
      return sign || this.differenceFrom(order.firstKeys.isExact(firstKey) ? 1 : 0, values[at]);
    } catch (error) {
      // A later key is validated only among ties, so a stored value may fail against itself.
      if (values[at] === this.value) return 0;
      throw withField(error, order.keys, values[at], this.value);
    }
  }

  private differenceFrom(start: number, other: unknown): number {
    const { keys, generated } = this.order;
    // It does not report which key decided, so assume the first that could have.
    if (generated) return (start + 1) * generated(other, this.value);
    for (let k = start; k < keys.length; k++) {
      const key = keys[k]!;
      this.keyValues ??= new Array<unknown>(keys.length);
      const keyValue = (this.keyValues[k] ??= key.read(this.value));
      const sign = compareKeyValues(key, readKey(key, other), keyValue);
      if (sign !== 0) return (k + 1) * sign;
    }
    return 0;
  }
}
