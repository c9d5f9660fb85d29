// The nodes of the B+ tree, and the operations that copy, split and merge them.

/** Larger nodes take longer to shift and to copy, and smaller ones make the tree deeper. */
export const MAX_NODE_SIZE = 64;

/** A node with fewer entries is merged with a sibling, which frees memory. */
export const MIN_NODE_SIZE = 26;

/** Bulk loading fills each node to at most this size, which leaves room to grow. */
const BULK_LOAD_SIZE = 52;

export interface Node {
  /** The only tree that may mutate this node. Any other tree copies it first. */
  readonly owner: number;
  /** In a branch, the last value of each child, and its first key. */
  values: unknown[];
  firstKeys: unknown[];
  /** Whether `values` and `firstKeys` still belong to the node that this one is a copy of. */
  sharesValues: boolean;
  /** In a branch, the children. In a leaf of a map, the value that each key maps to. */
  readonly payloads: unknown[] | undefined;
  /** In a branch, the number of values under each child. */
  readonly sizes: number[] | undefined;
}

/** Creates the node for an index range. */
export type NodeFactory = (owner: number, start: number, end: number) => Node;

// First keys are changed only through array methods. An assignment that saw both numbers and
// strings would make the JIT box every number.

export function sliceOf(node: Node, owner: number, start: number, end: number): Node {
  return {
    owner,
    values: node.values.slice(start, end),
    firstKeys: node.firstKeys.slice(start, end),
    sharesValues: false,
    payloads: node.payloads?.slice(start, end),
    sizes: node.sizes?.slice(start, end),
  };
}

/** Most updates leave a branch's values as they are, so those are copied only when one changes. */
export function copyOf(node: Node, owner: number): Node {
  return {
    owner,
    values: node.values,
    firstKeys: node.firstKeys,
    sharesValues: true,
    payloads: node.payloads?.slice(),
    sizes: node.sizes?.slice(),
  };
}

/** Call this before changing a node's `values` or `firstKeys`. */
export function unshareValues(node: Node): void {
  if (!node.sharesValues) return;
  node.values = node.values.slice();
  node.firstKeys = node.firstKeys.slice();
  node.sharesValues = false;
}

/** Merges two siblings, and splits the result evenly if it is too large for one node. */
export function redistribute(a: Node, b: Node, owner: number): Node[] {
  const merged: Node = {
    owner,
    values: a.values.concat(b.values),
    firstKeys: a.firstKeys.concat(b.firstKeys),
    sharesValues: false,
    payloads: a.payloads?.concat(b.payloads),
    sizes: a.sizes?.concat(b.sizes!),
  };
  return merged.values.length > MAX_NODE_SIZE ? halvesOf(merged, owner) : [merged];
}

/** The halves are copies, so they have no spare capacity. */
export function halvesOf(node: Node, owner: number): Node[] {
  const { length } = node.values;
  const half = length >> 1;
  return [sliceOf(node, owner, 0, half), sliceOf(node, owner, half, length)];
}

export function sizeOf({ values, sizes }: Node): number {
  return sizes ? sizes.reduce((sum, size) => sum + size, 0) : values.length;
}

export const childOf = ({ payloads }: Node, i: number): Node => payloads![i] as Node;

export function createBranch(children: Node[], owner: number): Node {
  const firstKeys = children[0]!.firstKeys.slice(0, 0);
  const branch: Node = {
    owner,
    values: [],
    firstKeys,
    sharesValues: false,
    payloads: [],
    sizes: [],
  };
  children.forEach((child, i) => replaceChildren(branch, i, 0, [child]));
  return branch;
}

/** Replaces `count` children of a branch, starting at `start`. */
export function replaceChildren(
  branch: Node,
  start: number,
  count: number,
  children: Node[],
): void {
  unshareValues(branch);
  branch.values.splice(start, count, ...children.map(({ values }) => values.at(-1)));
  branch.firstKeys.splice(start, count, ...children.map(({ firstKeys }) => firstKeys.at(-1)));
  branch.payloads!.splice(start, count, ...children);
  branch.sizes!.splice(start, count, ...children.map(sizeOf));
}

export function updateLastValue(branch: Node, i: number): void {
  const { values, firstKeys } = childOf(branch, i);
  unshareValues(branch);
  branch.values[i] = values.at(-1);
  branch.firstKeys.splice(i, 1, firstKeys.at(-1));
}

/** Bulk-loads a tree of `size` values from the bottom up, and returns its root. */
export function bulkLoad(size: number, owner: number, leafOf: NodeFactory): Node {
  let level = partition(size, owner, leafOf);
  while (level.length > 1) {
    const children = level;
    level = partition(children.length, owner, (_, start, end) =>
      createBranch(children.slice(start, end), owner),
    );
  }
  return level[0]!;
}

/** Divides a length into nodes of nearly equal size. */
function partition(length: number, owner: number, createNode: NodeFactory): Node[] {
  if (length <= BULK_LOAD_SIZE) return [createNode(owner, 0, length)];
  const count = Math.ceil(length / BULK_LOAD_SIZE);
  const edge = (i: number): number => Math.round((i * length) / count);
  return Array.from({ length: count }, (_, i) => createNode(owner, edge(i), edge(i + 1)));
}
