// The parts of two values: how arrays, objects and Maps pair up their children. `diff` and `share`
// both traverse these.

import type { FieldValues } from "@x/internal/kinds";
import { hasField } from "@x/internal/values";
import type { Eq } from "../eq.js";

/** One path in the two values. If both have it, it is `"changed"` until it proves to be equal. */
export interface Part {
  readonly kind: "changed" | "added" | "removed";
  readonly left: unknown;
  readonly right: unknown;
  readonly eq: Eq<never>;
  readonly parent: Part | undefined;
  /** The path step from the parent. */
  readonly name: unknown;
  readonly depth: number;
}

export function rootPart(left: unknown, right: unknown, eq: Eq<never>): Part {
  return { kind: "changed", left, right, eq, parent: undefined, name: undefined, depth: 0 };
}

export function pathTo(part: Part): unknown[] {
  const path = [];
  for (let step = part; step.parent; step = step.parent) path.push(step.name);
  return path.reverse();
}

/** The result of expanding a part: whether its values are equal as a whole, or its children. */
export type Expansion = boolean | PartList;

/** The children of a part. */
export class PartList {
  readonly parts: Part[] = [];
  /**
   * For two unequal arrays that are matched by key, the left index of each right element, or -1.
   * `parts` then has one part for each right element, followed by the removed ones.
   */
  leftIndices: readonly number[] | undefined = undefined;

  constructor(
    private readonly parent: Part,
    /** What the names of the parts are. */
    readonly container: "array" | "object" | "map",
    /** Set this for an equality that accepts every value, and so has nothing to validate. */
    private readonly skipsIdentical: boolean = false,
  ) {}

  add(kind: Part["kind"], name: unknown, left: unknown, right: unknown, eq: Eq<never>): void {
    if (left === right && kind === "changed" && this.skipsIdentical) return;
    const { parent } = this;
    this.parts.push({ kind, left, right, eq, parent, name, depth: parent.depth + 1 });
  }

  addElements(a: readonly unknown[], b: readonly unknown[], eq: Eq<never>): this {
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) this.add("changed", i, a[i], b[i], eq);
    for (let i = shared; i < a.length; i++) this.add("removed", i, a[i], undefined, eq);
    for (let i = shared; i < b.length; i++) this.add("added", i, undefined, b[i], eq);
    return this;
  }

  addFields(
    a: FieldValues,
    b: FieldValues,
    eq: Eq<never>,
    nameOf?: (key: string) => unknown,
  ): this {
    // Keys are usually in the same order, and `Object.values` is faster than reading each by name.
    const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
    const [values, otherValues] = [Object.values(a), Object.values(b)];
    let shared = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      const name = nameOf ? nameOf(key) : key;
      const isSamePosition = key === otherKeys[i];
      if (isSamePosition || hasField(b, key)) {
        shared++;
        this.add("changed", name, values[i], isSamePosition ? otherValues[i] : b[key], eq);
      } else {
        this.add("removed", name, values[i], undefined, eq);
      }
    }
    if (shared === otherKeys.length) return this;
    for (const key of otherKeys) {
      if (!hasField(a, key)) this.add("added", nameOf ? nameOf(key) : key, undefined, b[key], eq);
    }
    return this;
  }

  addEntries(
    a: ReadonlyMap<unknown, unknown>,
    b: ReadonlyMap<unknown, unknown>,
    eq: Eq<never>,
  ): this {
    for (const [key, value] of a) {
      this.add(b.has(key) ? "changed" : "removed", key, value, b.get(key), eq);
    }
    for (const [key, value] of b) if (!a.has(key)) this.add("added", key, undefined, value, eq);
    return this;
  }
}

/** Copies the entries to a native Map, because a look-alike may look keys up differently. */
export function plainMap(map: unknown): Map<unknown, unknown> {
  return new Map(map as Iterable<[unknown, unknown]>);
}
