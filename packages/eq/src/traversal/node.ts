// The nodes of a traversal, and how arrays, objects and Maps pair up their children.

import type { FieldValues } from "@x/internal/kinds";
import { hasField } from "@x/internal/values";
import type { Eq } from "../eq.js";

/** One path in the two values. If both have it, its kind is `"changed"`, even if they are equal there. */
export interface Node {
  readonly kind: "changed" | "added" | "removed" | "moved";
  readonly left: unknown;
  readonly right: unknown;
  readonly eq: Eq<never>;
  readonly parent: Node | undefined;
  /** The path step from the parent, or `undefined` if it has no name, as a Set's member has none. */
  readonly name: unknown;
  readonly depth: number;
  /** The traversal sets this. It stays `undefined` for a field that is ignored. */
  differs: boolean | undefined;
  /** The earlier node with the same two values, if there is one. Only that one is expanded. */
  original: Node | undefined;
}

/** The name of a node that compares its parent's own values again, under another equality. */
export const SAME_PATH: unique symbol = /* @__PURE__ */ Symbol();

export function createNode(
  kind: Node["kind"],
  left: unknown,
  right: unknown,
  eq: Eq<never>,
  parent?: Node,
  name?: unknown,
): Node {
  const depth = parent ? parent.depth + 1 : 0;
  return { kind, left, right, eq, parent, name, depth, differs: undefined, original: undefined };
}

export function pathTo(node: Node): unknown[] {
  const path = [];
  for (let step = node; step.parent; step = step.parent) {
    if (step.name !== SAME_PATH) path.push(step.name);
  }
  return path.reverse();
}

/** The result of expanding a node: whether its values are equal as a whole, or its children. */
export type Expansion = boolean | Children;

/** A short text can describe an array with billions of holes, and each would become a node. */
const MAX_HOLES = 1_000_000;

/** The children of a node. */
export class Children {
  nodes: Node[] = [];
  /** Whether the values differ in a way that no node shows, such as the order of their entries. */
  differs: boolean = false;
  /** The size of the larger value, including the children that needed no node. */
  width: number = 0;
  /**
   * For two unequal arrays that are matched by key, the left index of each right element, or -1.
   * `nodes` then has one node for each right element, followed by the removed ones.
   */
  leftIndices: readonly number[] | undefined = undefined;

  constructor(
    private readonly parent: Node,
    /** What holds the children. `"other"` cannot be rebuilt from them. */
    public container: "array" | "object" | "map" | "other",
    /** Set this for an equality that accepts every value, and so has nothing to validate. */
    private readonly skipsIdentical: boolean = false,
  ) {}

  add(kind: Node["kind"], name: unknown, left: unknown, right: unknown, eq: Eq<never>): void {
    this.nodes.push(createNode(kind, left, right, eq, this.parent, name));
  }

  addElements(a: readonly unknown[], b: readonly unknown[], eq: Eq<never>): this {
    const length = Math.max(a.length, b.length);
    let holes = 0;
    for (let i = 0; i < length; i++) {
      const kind = i >= b.length ? "removed" : i >= a.length ? "added" : "changed";
      if (kind === "changed" && this.skipsIdentical && a[i] === b[i]) continue;
      this.add(kind, i, a[i], b[i], eq);
      if (b[i] === undefined && !(i in a || i in b) && ++holes > MAX_HOLES) {
        const problem = `an array has more than ${MAX_HOLES} holes (its length is ${length})`;
        throw new RangeError(`diff or share: ${problem}; use a Map for sparse data`);
      }
    }
    this.width += length;
    return this;
  }

  addFields(
    a: FieldValues,
    b: FieldValues,
    eq: Eq<never>,
    nameOf?: (key: string) => unknown,
  ): this {
    // Keys are usually in the same order. `for...in` and `Object.values` are faster than reading by name.
    const count = Object.keys(a).length;
    const otherKeys = Object.keys(b);
    const otherValues = Object.values(b);
    this.width += Math.max(count, otherKeys.length);
    let shared = 0;
    let i = -1;
    for (const key in a) {
      // Any further keys are inherited.
      if (++i === count) break;
      const value = a[key];
      const isSamePosition = key === otherKeys[i];
      if (isSamePosition || hasField(b, key)) {
        shared++;
        const other = isSamePosition ? otherValues[i] : b[key];
        if (this.skipsIdentical && value === other) continue;
        this.add("changed", nameOf ? nameOf(key) : key, value, other, eq);
      } else {
        this.add("removed", nameOf ? nameOf(key) : key, value, undefined, eq);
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
    this.width += Math.max(a.size, b.size);
    for (const [key, value] of a) {
      this.add(b.has(key) ? "changed" : "removed", key, value, b.get(key), eq);
    }
    for (const [key, value] of b) if (!a.has(key)) this.add("added", key, undefined, value, eq);
    return this;
  }
}
