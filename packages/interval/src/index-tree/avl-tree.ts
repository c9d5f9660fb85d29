// An AVL interval tree: a balanced search tree by lower end, augmented with each subtree's maximum
// upper end. It supports insertion and deletion in O(log n).

import type { Cut } from "../cut.js";

/** An item and the ends of its interval. */
export interface Entry<Item> {
  readonly item: Item;
  readonly from: Cut<unknown>;
  readonly to: Cut<unknown>;
}

interface Node<Item> extends Entry<Item> {
  /** The insertion number, which breaks ties. */
  readonly serial: number;
  /** The previous node with the same item, if it was added more than once. */
  readonly duplicate: Node<Item> | undefined;
  left: Tree<Item>;
  right: Tree<Item>;
  height: number;
  /** The maximum upper end in this subtree. */
  maxEnd: Cut<unknown>;
}

type Tree<Item> = Node<Item> | undefined;

/** Has one node for each item. */
export class AvlIntervalTree<Item> {
  size = 0;
  #root: Tree<Item>;
  #serial = 0;
  readonly #latest = new Map<Item, Node<Item>>();
  readonly #compare: (a: Cut<unknown>, b: Cut<unknown>) => number;

  /** `entries` must be sorted by lower end. */
  constructor(entries: readonly Entry<Item>[], compare: (a: Cut<never>, b: Cut<never>) => number) {
    this.#compare = compare as (a: Cut<unknown>, b: Cut<unknown>) => number;
    const build = (start: number, end: number): Tree<Item> => {
      if (start === end) return undefined;
      const middle = (start + end) >>> 1;
      const left = build(start, middle);
      return this.#link(this.#createNode(entries[middle]!), left, build(middle + 1, end));
    };
    this.#root = build(0, entries.length);
  }

  add(entry: Entry<Item>): void {
    this.#root = this.#insert(this.#root, this.#createNode(entry));
  }

  delete(item: Item): boolean {
    const node = this.#latest.get(item);
    if (!node) return false;
    this.#root = this.#remove(this.#root!, node);
    if (node.duplicate) this.#latest.set(item, node.duplicate);
    else this.#latest.delete(item);
    this.size--;
    return true;
  }

  /** Returns every entry, by lower end and then in insertion order. */
  entries(): Entry<Item>[] {
    const entries: Entry<Item>[] = [];
    const visit = (node: Tree<Item>): void => {
      for (; node; node = node.right) {
        visit(node.left);
        entries.push(node);
      }
    };
    visit(this.#root);
    return entries;
  }

  /** Returns the items that start below `to` and end above `from`. */
  search(from: Cut<unknown>, to: Cut<unknown>): Item[] {
    const found: Item[] = [];
    const compare = this.#compare;
    const visit = (node: Tree<Item>): void => {
      for (; node && compare(node.maxEnd, from) > 0; node = node.right) {
        visit(node.left);
        if (compare(node.from, to) >= 0) return;
        if (compare(node.to, from) > 0) found.push(node.item);
      }
    };
    visit(this.#root);
    return found;
  }

  #createNode({ item, from, to }: Entry<Item>): Node<Item> {
    const [serial, duplicate] = [this.#serial++, this.#latest.get(item)];
    const node = {
      item,
      from,
      to,
      serial,
      duplicate,
      left: undefined,
      right: undefined,
      height: 1,
      maxEnd: to,
    };
    this.#latest.set(item, node);
    this.size++;
    return node;
  }

  #isBefore(a: Node<Item>, b: Node<Item>): boolean {
    return (this.#compare(a.from, b.from) || a.serial - b.serial) < 0;
  }

  #insert(tree: Tree<Item>, node: Node<Item>): Node<Item> {
    if (!tree) return node;
    const goesLeft = this.#isBefore(node, tree);
    const child = goesLeft ? tree.left : tree.right;
    const height = heightOf(child);
    const grown = this.#insert(child, node);
    if (grown !== child || grown.height !== height) {
      return goesLeft
        ? this.#balance(tree, grown, tree.right)
        : this.#balance(tree, tree.left, grown);
    }
    // No rotation is needed, so the other child is not read.
    if (this.#compare(node.to, tree.maxEnd) > 0) tree.maxEnd = node.to;
    return tree;
  }

  #remove(tree: Node<Item>, node: Node<Item>): Tree<Item> {
    const { left, right } = tree;
    if (tree !== node) {
      return this.#isBefore(node, tree)
        ? this.#balance(tree, this.#remove(left!, node), right)
        : this.#balance(tree, left, this.#remove(right!, node));
    }
    if (!left || !right) return left ?? right;
    let next = right;
    while (next.left) next = next.left;
    return this.#balance(next, left, this.#remove(right, next));
  }

  /** Sets the children of `node`, whose heights differ by at most two, and rotates to rebalance. */
  #balance(node: Node<Item>, left: Tree<Item>, right: Tree<Item>): Node<Item> {
    if (left && left.height > heightOf(right) + 1) {
      const { left: outer, right: inner } = left;
      if (!inner || heightOf(outer) >= inner.height) {
        return this.#link(left, outer, this.#link(node, inner, right));
      }
      return this.#link(
        inner,
        this.#link(left, outer, inner.left),
        this.#link(node, inner.right, right),
      );
    }
    if (right && right.height > heightOf(left) + 1) {
      const { left: inner, right: outer } = right;
      if (!inner || heightOf(outer) >= inner.height) {
        return this.#link(right, this.#link(node, left, inner), outer);
      }
      return this.#link(
        inner,
        this.#link(node, left, inner.left),
        this.#link(right, inner.right, outer),
      );
    }
    return this.#link(node, left, right);
  }

  #link(node: Node<Item>, left: Tree<Item>, right: Tree<Item>): Node<Item> {
    node.left = left;
    node.right = right;
    node.height = 1 + Math.max(heightOf(left), heightOf(right));
    node.maxEnd = node.to;
    if (left && this.#compare(left.maxEnd, node.maxEnd) > 0) node.maxEnd = left.maxEnd;
    if (right && this.#compare(right.maxEnd, node.maxEnd) > 0) node.maxEnd = right.maxEnd;
    return node;
  }
}

function heightOf<Item>(tree: Tree<Item>): number {
  return tree ? tree.height : 0;
}
