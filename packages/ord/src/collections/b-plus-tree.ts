// A counted, copy-on-write B+ tree. Each branch stores the sizes of its children, so access by index
// is O(log n). A clone shares every node, and an update copies only the shared nodes on its path.
// The tree does not compare values. It caches each value's first sort key for `search.ts` to use.

import {
  bulkLoad,
  childOf,
  copyOf,
  createBranch,
  halvesOf,
  MAX_NODE_SIZE,
  MIN_NODE_SIZE,
  redistribute,
  replaceChildren,
  unshareValues,
  updateLastValue,
  type Node,
  type NodeFactory,
} from "./node.js";

/** A search for a position, as the tree uses it. */
export interface Locator {
  indexIn(node: Node): number;
}

/** The search for a value that is to be inserted. */
export interface Insertion extends Locator {
  readonly value: unknown;
  readonly firstKey: unknown;
  tiesAt(node: Node, at: number): boolean;
}

let lastOwner = 0;

export class BPlusTree {
  /** Counts the nodes that were replaced by copies, so that an iterator can tell its leaf is stale. */
  copies = 0;

  private constructor(
    public root: Node,
    public size: number,
    private owner: number,
  ) {}

  static bulkLoad(size: number, leafOf: NodeFactory): BPlusTree {
    const owner = ++lastOwner;
    return new BPlusTree(bulkLoad(size, owner, leafOf), size, owner);
  }

  /** Both trees get a new owner, so that neither can mutate a node that they share. */
  clone(): BPlusTree {
    this.owner = ++lastOwner;
    return new BPlusTree(this.root, this.size, ++lastOwner);
  }

  /** Returns the leaf that contains an index, and the offset within that leaf. */
  leafAt(index: number): [leaf: Node, at: number] {
    let node = this.root;
    while (node.sizes) {
      let i = 0;
      while (index >= node.sizes[i]!) index -= node.sizes[i++]!;
      node = childOf(node, i);
    }
    return [node, index];
  }

  /** Returns where a search ends: the leaf, the offset in the leaf, and the index in the tree. */
  find(search: Locator): { leaf: Node; at: number; index: number } {
    let node = this.root;
    let before = 0;
    while (node.sizes) {
      // A value greater than every child belongs at the end of the last one.
      const i = Math.min(search.indexIn(node), node.sizes.length - 1);
      before += sizeBefore(node.sizes, i);
      node = childOf(node, i);
    }
    const at = search.indexIn(node);
    return { leaf: node, at, index: before + at };
  }

  leaves(node: Node = this.root): Node[] {
    return node.sizes ? node.payloads!.flatMap((child) => this.leaves(child as Node)) : [node];
  }

  /**
   * Inserts a value where its search ends, and returns its index. With `dropsTies`, an equal value
   * only has its payload replaced, and the result is -1. If the search throws, no value has moved.
   */
  insert(search: Insertion, payload: unknown, dropsTies: boolean): number {
    const root = this.writableRoot();
    const index = this.insertUnder(root, search, payload, dropsTies);
    if (index >= 0) this.size++;
    if (root.values.length > MAX_NODE_SIZE) {
      this.root = createBranch(halvesOf(root, this.owner), this.owner);
    }
    return index;
  }

  /** Removes `count` values, starting at an index, one leaf at a time. */
  remove(index: number, count: number): void {
    while (count > 0) {
      const root = this.writableRoot();
      const removed = this.removeUnder(root, index, count);
      if (root.sizes?.length === 1) this.root = childOf(root, 0);
      this.size -= removed;
      count -= removed;
    }
  }

  /** Replaces the payload of every value, in order. */
  setPayloads(payloadOf: (value: unknown) => unknown): void {
    const replace = (node: Node): Node => ({
      ...copyOf(node, this.owner),
      payloads: node.sizes ? (node.payloads as Node[]).map(replace) : node.values.map(payloadOf),
    });
    this.root = replace(this.root);
    this.copies++;
  }

  private insertUnder(node: Node, search: Insertion, payload: unknown, dropsTies: boolean): number {
    const at = search.indexIn(node);
    const { sizes } = node;
    if (!sizes) {
      if (dropsTies && search.tiesAt(node, at)) {
        if (node.payloads) node.payloads[at] = payload;
        return -1;
      }
      unshareValues(node);
      node.values.splice(at, 0, search.value);
      node.firstKeys.splice(at, 0, search.firstKey);
      node.payloads?.splice(at, 0, payload);
      return at;
    }
    const isNewLast = at === sizes.length;
    const i = isNewLast ? at - 1 : at;
    const child = this.writableChild(node, i);
    const index = this.insertUnder(child, search, payload, dropsTies);
    if (index < 0) return index;
    sizes[i]!++;
    if (isNewLast) updateLastValue(node, i);
    if (child.values.length > MAX_NODE_SIZE) {
      replaceChildren(node, i, 1, halvesOf(child, this.owner));
    }
    return sizeBefore(sizes, i) + index;
  }

  /** Removes up to `count` values from one leaf, and returns how many. */
  private removeUnder(node: Node, index: number, count: number): number {
    const { sizes } = node;
    if (!sizes) {
      unshareValues(node);
      node.firstKeys.splice(index, count);
      node.payloads?.splice(index, count);
      return node.values.splice(index, count).length;
    }
    let i = 0;
    while (index >= sizes[i]!) index -= sizes[i++]!;
    const child = this.writableChild(node, i);
    const removed = this.removeUnder(child, index, count);
    if (child.values.length < MIN_NODE_SIZE) {
      const left = Math.max(i - 1, 0);
      const nodes = redistribute(childOf(node, left), childOf(node, left + 1), this.owner);
      replaceChildren(node, left, 2, nodes);
    } else {
      sizes[i]! -= removed;
      if (index === sizes[i]) updateLastValue(node, i);
    }
    return removed;
  }

  private writableRoot(): Node {
    return this.root.owner === this.owner ? this.root : (this.root = this.copy(this.root));
  }

  private writableChild(branch: Node, i: number): Node {
    const child = childOf(branch, i);
    return child.owner === this.owner ? child : (branch.payloads![i] = this.copy(child));
  }

  private copy(node: Node): Node {
    this.copies++;
    return copyOf(node, this.owner);
  }
}

function sizeBefore(sizes: readonly number[], i: number): number {
  let size = 0;
  for (let earlier = 0; earlier < i; earlier++) size += sizes[earlier]!;
  return size;
}
