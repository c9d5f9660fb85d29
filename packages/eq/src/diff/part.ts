import { hasField, type FieldValues } from "@x/internal";
import type { Eq } from "../eq.js";

/** A place in the two values. One that both have is `"changed"` unless it turns out to be equal. */
export interface Part {
  readonly kind: "changed" | "added" | "removed";
  readonly left: unknown;
  readonly right: unknown;
  readonly eq: Eq<never>;
  readonly parent?: Part;
  /** The step from the parent. */
  readonly name: unknown;
  readonly depth: number;
}

/** Whether a part is equal as a whole, or else the parts of it that may not be. */
export type Verdict = boolean | Part[];

/** Collects the parts within one. */
export class Parts {
  readonly list: Part[] = [];
  readonly #parent: Part;
  readonly #skipsIdentical: boolean;

  /** `skipsIdentical` suits an equality that accepts every value, and so has nothing to check. */
  constructor(parent: Part, skipsIdentical: boolean) {
    this.#parent = parent;
    this.#skipsIdentical = skipsIdentical;
  }

  add(kind: Part["kind"], name: unknown, left: unknown, right: unknown, eq: Eq<never>): void {
    if (left === right && kind === "changed" && this.#skipsIdentical) return;
    const parent = this.#parent;
    this.list.push({ kind, left, right, eq, parent, name, depth: parent.depth + 1 });
  }

  addElements(a: readonly unknown[], b: readonly unknown[], eq: Eq<never>): Part[] {
    for (let i = 0; i < a.length || i < b.length; i++) {
      this.add(i >= a.length ? "added" : i >= b.length ? "removed" : "changed", i, a[i], b[i], eq);
    }
    return this.list;
  }

  addFields(
    a: FieldValues,
    b: FieldValues,
    eq: Eq<never>,
    nameOf = (key: string): unknown => key,
  ): Part[] {
    // Keys mostly come in one order, and listing the values is faster than reading each by name.
    const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
    const [values, otherValues] = [Object.values(a), Object.values(b)];
    let shared = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      const isInPlace = key === otherKeys[i];
      if (isInPlace || hasField(b, key)) {
        shared++;
        const other = isInPlace ? otherValues[i] : b[key];
        if (values[i] !== other || !this.#skipsIdentical) {
          this.add("changed", nameOf(key), values[i], other, eq);
        }
      } else this.add("removed", nameOf(key), values[i], undefined, eq);
    }
    for (const key of shared < otherKeys.length ? otherKeys : []) {
      if (!hasField(a, key)) this.add("added", nameOf(key), undefined, b[key], eq);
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
