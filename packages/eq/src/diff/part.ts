import { hasField, type FieldValues } from "@x/internal";
import type { Eq } from "../eq.js";

/** A place in the two values. One that both have is `"changed"` unless it turns out to be equal. */
export interface Part {
  readonly kind: "changed" | "added" | "removed";
  readonly left: unknown;
  readonly right: unknown;
  readonly eq: Eq<never>;
  readonly parent: Part | undefined;
  /** The step from the parent. */
  readonly name: unknown;
  readonly depth: number;
}

/** What one look at a part finds: an answer for the whole of it, or the parts to look at next. */
export type Finding = "equal" | "differs" | readonly Part[];

export function asWhole(isEqual: boolean): Finding {
  return isEqual ? "equal" : "differs";
}

/** Collects the parts within one. */
export class Parts {
  readonly list: Part[] = [];
  readonly #parent: Part;
  readonly #skipsIdentical: boolean;

  /** `skipsIdentical` suits an equality that accepts every value, and so has nothing to check. */
  constructor(parent: Part, { skipsIdentical }: { skipsIdentical: boolean }) {
    this.#parent = parent;
    this.#skipsIdentical = skipsIdentical;
  }

  add(kind: Part["kind"], name: unknown, left: unknown, right: unknown, eq: Eq<never>): void {
    if (left === right && kind === "changed" && this.#skipsIdentical) return;
    const parent = this.#parent;
    this.list.push({ kind, left, right, eq, parent, name, depth: parent.depth + 1 });
  }

  addElements(a: readonly unknown[], b: readonly unknown[], eq: Eq<never>): Part[] {
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) this.add("changed", i, a[i], b[i], eq);
    for (let i = shared; i < a.length; i++) this.add("removed", i, a[i], undefined, eq);
    for (let i = shared; i < b.length; i++) this.add("added", i, undefined, b[i], eq);
    return this.list;
  }

  addFields(
    a: FieldValues,
    b: FieldValues,
    eq: Eq<never>,
    nameOf?: (key: string) => unknown,
  ): Part[] {
    // Keys mostly come in one order, and listing the values is faster than reading each by name.
    const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
    const [values, otherValues] = [Object.values(a), Object.values(b)];
    let shared = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      const name = nameOf ? nameOf(key) : key;
      const isInPlace = key === otherKeys[i];
      if (isInPlace || hasField(b, key)) {
        shared++;
        this.add("changed", name, values[i], isInPlace ? otherValues[i] : b[key], eq);
      } else {
        this.add("removed", name, values[i], undefined, eq);
      }
    }
    if (shared === otherKeys.length) return this.list;
    for (const key of otherKeys) {
      if (!hasField(a, key)) this.add("added", nameOf ? nameOf(key) : key, undefined, b[key], eq);
    }
    return this.list;
  }

  addEntries(
    a: ReadonlyMap<unknown, unknown>,
    b: ReadonlyMap<unknown, unknown>,
    eq: Eq<never>,
  ): Part[] {
    for (const [key, value] of a) {
      this.add(b.has(key) ? "changed" : "removed", key, value, b.get(key), eq);
    }
    for (const [key, value] of b) if (!a.has(key)) this.add("added", key, undefined, value, eq);
    return this.list;
  }
}

/** A Map of the same entries, since an imitation may look its keys up by rules of its own. */
export function plainMap(map: unknown): Map<unknown, unknown> {
  return new Map(map as Iterable<[unknown, unknown]>);
}
