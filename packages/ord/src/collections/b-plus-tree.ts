// A counted B+ tree: each branch stores the sizes of its children, so access by index is O(log n).
// The tree does not compare values. It caches each value's first sort key for `search.ts` to use.

/** Larger nodes take longer to shift on insertion, and smaller ones make the tree deeper. */
const MAX_NODE_SIZE = 96;

/** A node with fewer entries is merged with a sibling, which frees memory. */
const MIN_NODE_SIZE = 40;

/** Bulk loading fills each node to at most this size, which leaves room to grow. */
const BULK_LOAD_SIZE = 80;

export interface Node {
  /** In a branch, the last value of each child, and its first key. */
  values: unknown[];
  firstKeys: unknown[];
  /** In a branch, the children. In a leaf of a map, the value that each key maps to. */
  payloads: unknown[] | undefined;
  /** In a branch, the number of values under each child. */
  sizes: number[] | undefined;
}

type NodeFactory = (start: number, end: number) => Node;

/** A search for one value, as the tree uses it. */
export interface TreeSearch {
  readonly value: unknown;
  readonly firstKey: unknown;
  indexIn(node: Node): number;
  tiesAt(node: Node, at: number): boolean;
}

// First keys are changed only through array methods. An assignment that saw both numbers and
// strings would make the JIT box every number.

function sliceOf({ values, firstKeys, payloads, sizes }: Node, start: number, end: number): Node {
  return {
    values: values.slice(start, end),
    firstKeys: firstKeys.slice(start, end),
    payloads: payloads?.slice(start, end),
    sizes: sizes?.slice(start, end),
  };
}

function concat(a: Node, b: Node): Node {
  return {
    values: a.values.concat(b.values),
    firstKeys: a.firstKeys.concat(b.firstKeys),
    payloads: a.payloads?.concat(b.payloads),
    sizes: a.sizes?.concat(b.sizes!),
  };
}

/** Divides a length into nodes of nearly equal size, none larger than `maxSize`. */
function partition(length: number, maxSize: number, createNode: NodeFactory): Node[] {
  const count = Math.max(1, Math.ceil(length / maxSize));
  const edge = (i: number): number => Math.round((i * length) / count);
  return Array.from({ length: count }, (_, i) => createNode(edge(i), edge(i + 1)));
}

function splitEvenly(node: Node): Node[] {
  return partition(node.values.length, MAX_NODE_SIZE, (start, end) => sliceOf(node, start, end));
}

function sizeOf({ values, sizes }: Node): number {
  return sizes ? sizes.reduce((sum, size) => sum + size, 0) : values.length;
}

function createBranch(children: Node[]): Node {
  const branch: Node = {
    values: [],
    firstKeys: children[0]!.firstKeys.slice(0, 0),
    payloads: [],
    sizes: [],
  };
  children.forEach((child, i) => replaceChildren(branch, i, 0, [child]));
  return branch;
}

/** Replaces `count` children of a branch, starting at `start`. */
function replaceChildren(branch: Node, start: number, count: number, children: Node[]): void {
  branch.values.splice(start, count, ...children.map(({ values }) => values.at(-1)));
  branch.firstKeys.splice(start, count, ...children.map(({ firstKeys }) => firstKeys.at(-1)));
  branch.payloads!.splice(start, count, ...children);
  branch.sizes!.splice(start, count, ...children.map(sizeOf));
}

const childOf = ({ payloads }: Node, i: number): Node => payloads![i] as Node;

/** Bulk-loads a tree of `size` values. `leafOf` creates the leaf for an index range. */
export function bulkLoad(size: number, leafOf: NodeFactory): Node {
  let level = partition(size, BULK_LOAD_SIZE, leafOf);
  while (level.length > 1) {
    const children = level;
    level = partition(children.length, BULK_LOAD_SIZE, (start, end) =>
      createBranch(children.slice(start, end)),
    );
  }
  return level[0]!;
}

/** Returns the leaf that contains an index, and the offset within that leaf. */
export function leafAt(node: Node, index: number): [leaf: Node, at: number] {
  while (node.sizes) {
    let i = 0;
    while (index >= node.sizes[i]!) index -= node.sizes[i++]!;
    node = childOf(node, i);
  }
  return [node, index];
}

function sizeBefore(sizes: readonly number[], i: number): number {
  let size = 0;
  for (let earlier = 0; earlier < i; earlier++) size += sizes[earlier]!;
  return size;
}

/** Returns where a search ends: the leaf, the offset in the leaf, and the index in the tree. */
export function find(node: Node, search: TreeSearch): { leaf: Node; at: number; index: number } {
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

/**
 * Inserts a value where its search ends, and returns its index. With `dropsTies`, an equal value
 * only has its payload replaced, and the result is -1. The caller must split `node` if it
 * overflows.
 */
export function insert(
  node: Node,
  search: TreeSearch,
  payload: unknown,
  dropsTies: boolean,
): number {
  const at = search.indexIn(node);
  const { sizes } = node;
  if (!sizes) {
    if (dropsTies && search.tiesAt(node, at)) {
      if (node.payloads) node.payloads[at] = payload;
      return -1;
    }
    node.values.splice(at, 0, search.value);
    node.firstKeys.splice(at, 0, search.firstKey);
    node.payloads?.splice(at, 0, payload);
    return at;
  }
  const isNewLast = at === sizes.length;
  const i = isNewLast ? at - 1 : at;
  const child = childOf(node, i);
  const index = insert(child, search, payload, dropsTies);
  if (index < 0) return index;
  sizes[i]!++;
  if (isNewLast) updateLastValue(node, i);
  if (child.values.length > MAX_NODE_SIZE) split(node, i);
  return sizeBefore(sizes, i) + index;
}

/**
 * Splits a child into two halves. They are copies, with no spare capacity. Using `splitEvenly`
 * would slow each insertion by a tenth.
 */
function split(branch: Node, i: number): void {
  const child = childOf(branch, i);
  const { length } = child.values;
  const half = length >> 1;
  replaceChildren(branch, i, 1, [sliceOf(child, 0, half), sliceOf(child, half, length)]);
}

/** Returns the root after an insertion, which is a new one if the old one overflowed. */
export function splitRootIfFull(root: Node): Node {
  return root.values.length > MAX_NODE_SIZE ? createBranch(splitEvenly(root)) : root;
}

/** Removes the value at an index, and returns the root, which changes if the tree got shorter. */
export function removeAt(root: Node, index: number): Node {
  removeUnder(root, index);
  return root.sizes?.length === 1 ? childOf(root, 0) : root;
}

function removeUnder(node: Node, index: number): void {
  const { sizes } = node;
  if (!sizes) {
    node.values.splice(index, 1);
    node.firstKeys.splice(index, 1);
    node.payloads?.splice(index, 1);
    return;
  }
  let i = 0;
  while (index >= sizes[i]!) index -= sizes[i++]!;
  const child = childOf(node, i);
  removeUnder(child, index);
  if (child.values.length < MIN_NODE_SIZE) {
    const left = Math.max(i - 1, 0);
    return replaceChildren(
      node,
      left,
      2,
      splitEvenly(concat(childOf(node, left), childOf(node, left + 1))),
    );
  }
  sizes[i]!--;
  const wasLast = index === sizes[i];
  if (wasLast) updateLastValue(node, i);
}

function updateLastValue(branch: Node, i: number): void {
  const { values, firstKeys } = childOf(branch, i);
  branch.values[i] = values.at(-1);
  branch.firstKeys.splice(i, 1, firstKeys.at(-1));
}
