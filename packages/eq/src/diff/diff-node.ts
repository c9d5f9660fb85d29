// The nodes of a diff traversal, and how arrays, objects and Maps expand into child nodes.

import type { FieldValues } from "@x/internal/kinds";
import { hasField } from "@x/internal/values";
import type { Eq } from "../eq.js";

/** One path in the two values. If both have it, it is `"changed"` until it proves to be equal. */
export interface DiffNode {
  readonly kind: "changed" | "added" | "removed";
  readonly left: unknown;
  readonly right: unknown;
  readonly eq: Eq<never>;
  readonly parent: DiffNode | undefined;
  /** The path step from the parent. */
  readonly name: unknown;
  readonly depth: number;
}

/** The result of expanding a node: a verdict on the whole node, or its children. */
export type Expansion = "equal" | "differs" | readonly DiffNode[];

export function verdict(isEqual: boolean): Expansion {
  return isEqual ? "equal" : "differs";
}

/** Collects the children of a node. */
export class ChildList {
  readonly list: DiffNode[] = [];
  readonly #parent: DiffNode;
  readonly #skipsIdentical: boolean;

  /**
   * Set `skipsIdentical` for an equality that accepts every value, and so has nothing to validate.
   */
  constructor(parent: DiffNode, { skipsIdentical }: { skipsIdentical: boolean }) {
    this.#parent = parent;
    this.#skipsIdentical = skipsIdentical;
  }

  add(kind: DiffNode["kind"], name: unknown, left: unknown, right: unknown, eq: Eq<never>): void {
    if (left === right && kind === "changed" && this.#skipsIdentical) return;
    const parent = this.#parent;
    this.list.push({ kind, left, right, eq, parent, name, depth: parent.depth + 1 });
  }

  addElements(a: readonly unknown[], b: readonly unknown[], eq: Eq<never>): DiffNode[] {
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
  ): DiffNode[] {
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
  ): DiffNode[] {
    for (const [key, value] of a) {
      this.add(b.has(key) ? "changed" : "removed", key, value, b.get(key), eq);
    }
    for (const [key, value] of b) if (!a.has(key)) this.add("added", key, undefined, value, eq);
    return this.list;
  }
}

/** Copies the entries to a native Map, because a look-alike may look keys up differently. */
export function plainMap(map: unknown): Map<unknown, unknown> {
  return new Map(map as Iterable<[unknown, unknown]>);
}
