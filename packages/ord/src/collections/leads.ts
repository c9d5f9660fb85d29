// A value's lead is what its first key comes to. It is read once and kept, so that most steps of a
// search touch no value at all.
import {
  isMissing,
  keyOf,
  numbersOf,
  PLAN,
  type Compare,
  type Key,
  type Planned,
} from "@x/internal";
import { checkPart, comparatorOf, compareParts } from "../plan/compare.js";
import { GENERATED_SORT } from "../sort/generated.js";
import type { Block } from "./tree.js";

export interface Leads {
  /** Throws for a value that the order refuses. */
  of(value: unknown): unknown;
  ofAll(values: readonly unknown[]): unknown[];
  /** The first place in a block that is after the value (`side` is 1), or not before it (0). */
  search(block: Block, value: unknown, lead: unknown, side: 0 | 1): number;
}

export function leadsFor(compare: Planned): Leads {
  const [key = ALL_TIE, ...later] = compare[PLAN];
  // Generated code compares all the keys sooner than a plan is read for the later ones.
  const compareLater =
    later.length === 0 ? tie : GENERATED_SORT in compare ? compare : comparatorOf(later);
  const numbers = numbersOf(key.type);
  if (!numbers) return new PartLeads(key, compareLater);
  return new NumberLeads(key, numbers.toNumber, numbers.areExact ? compareLater : compare, compare);
}

const tie = (): 0 => 0;
const ALL_TIE: Key = /* @__PURE__ */ keyOf(tie, { name: "opaque" });

/** The lead is the key's number, in its direction. Missing values and NaN share the infinities. */
class NumberLeads implements Leads {
  constructor(
    private readonly key: Key,
    private readonly toNumber: (part: unknown) => number | undefined,
    private readonly compareFinite: Compare,
    private readonly compareInfinite: Compare,
  ) {}

  of(value: unknown): number {
    const { key } = this;
    const part = key.read(value);
    if (isMissing(key, part)) return key.missing * Infinity;
    // For a part that has no number, `compare` words the refusal.
    const number = this.toNumber(part) ?? key.compare(part, part);
    return key.direction * (Number.isNaN(number) ? Infinity : number);
  }

  ofAll(values: readonly unknown[]): number[] {
    const leads: number[] = [];
    for (const value of values) leads.push(this.of(value));
    return leads;
  }

  search({ values, leads }: Block, value: unknown, lead: number, side: 0 | 1): number {
    const compareTied = Number.isFinite(lead) ? this.compareFinite : this.compareInfinite;
    let low = 0;
    for (let high = leads.length; low < high;) {
      const middle = (low + high) >>> 1;
      const other = leads[middle] as number;
      if (other === lead ? compareTied(values[middle], value) >= side : other > lead) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** The lead is the key's part, such as a string. */
class PartLeads implements Leads {
  constructor(
    private readonly key: Key,
    private readonly compareLater: Compare,
  ) {}

  of(value: unknown): unknown {
    const part = this.key.read(value);
    checkPart(this.key, part);
    return part;
  }

  ofAll(values: readonly unknown[]): unknown[] {
    return values.map((value) => this.of(value));
  }

  search({ values, leads }: Block, value: unknown, lead: unknown, side: 0 | 1): number {
    const { key, compareLater } = this;
    let low = 0;
    for (let high = leads.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = compareParts(key, leads[middle], lead) || compareLater(values[middle], value);
      if (order >= side) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
