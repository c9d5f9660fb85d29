// A persistent rope: an immutable AVL tree whose leaves are short arrays.

import { bisect } from "@x/internal/search";

/** A list that is sliced and concatenated in O(log n). The results share most of its nodes. */
export type Rope<T> = readonly T[] | Branch<T>;

interface Branch<T> {
  readonly left: Rope<T>;
  readonly right: Rope<T>;
  readonly length: number;
  readonly height: number;
  readonly last: T;
}

/** Larger leaves take longer to copy on each update, and smaller ones make the tree deeper. */
const MAX_LEAF_SIZE = 32;

const isLeaf = <T>(rope: Rope<T>): rope is readonly T[] => Array.isArray(rope);
const heightOf = <T>(rope: Rope<T>): number => (isLeaf(rope) ? 0 : rope.height);

export function lastOf<T>(rope: Rope<T>): T | undefined {
  return isLeaf(rope) ? rope[rope.length - 1] : rope.last;
}

function branch<T>(left: Rope<T>, right: Rope<T>): Rope<T> {
  const height = 1 + Math.max(heightOf(left), heightOf(right));
  return { left, right, length: left.length + right.length, height, last: lastOf(right)! };
}

export function ropeOf<T>(
  items: readonly T[],
  start: number = 0,
  end: number = items.length,
): Rope<T> {
  if (end - start <= MAX_LEAF_SIZE) return items.slice(start, end);
  const middle = (start + end) >>> 1;
  return branch(ropeOf(items, start, middle), ropeOf(items, middle, end));
}

export function itemsOf<T>(rope: Rope<T>, items: T[] = []): T[] {
  if (!isLeaf(rope)) return itemsOf(rope.right, itemsOf(rope.left, items));
  for (const item of rope) items.push(item);
  return items;
}

export function itemAt<T>(rope: Rope<T>, index: number): T | undefined {
  if (isLeaf(rope)) return rope[index];
  const { left, right } = rope;
  return index < left.length ? itemAt(left, index) : itemAt(right, index - left.length);
}

/** Returns the index of the first item that satisfies a monotonic `predicate`, or the length. */
export function search<T>(rope: Rope<T>, predicate: (item: T) => boolean): number {
  let skipped = 0;
  while (!isLeaf(rope)) {
    const { left, right } = rope;
    const goesLeft = predicate(lastOf(left)!);
    if (!goesLeft) skipped += left.length;
    rope = goesLeft ? left : right;
  }
  const leaf = rope;
  return skipped + bisect(0, leaf.length, (i) => predicate(leaf[i] as T));
}

export function slice<T>(rope: Rope<T>, start: number, end: number): Rope<T> {
  if (start <= 0 && end >= rope.length) return rope;
  if (end <= 0 || start >= rope.length || start >= end) return [];
  if (isLeaf(rope)) return rope.slice(Math.max(start, 0), end);
  const { left, right } = rope;
  return join(slice(left, start, end), slice(right, start - left.length, end - left.length));
}

/** Returns the list with the items from `start` up to `end` replaced by a few others. */
export function splice<T>(rope: Rope<T>, start: number, end: number, items: readonly T[]): Rope<T> {
  if (isLeaf(rope)) return ropeOf([...rope.slice(0, start), ...items, ...rope.slice(end)]);
  const { left, right } = rope;
  const { length } = left;
  if (end <= length) return join(splice(left, start, end, items), right);
  if (start >= length) return join(left, splice(right, start - length, end - length, items));
  return join(splice(left, start, length, items), slice(right, end - length, right.length));
}

/** Concatenates two lists, keeping the heights of any two siblings within one of each other. */
export function join<T>(left: Rope<T>, right: Rope<T>): Rope<T> {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  if (isLeaf(left) && isLeaf(right) && left.length + right.length <= MAX_LEAF_SIZE) {
    return [...left, ...right];
  }
  const balance = heightOf(left) - heightOf(right);
  if (balance > 1) {
    return balanced((left as Branch<T>).left, join((left as Branch<T>).right, right));
  }
  if (balance < -1) {
    return balanced(join(left, (right as Branch<T>).left), (right as Branch<T>).right);
  }
  return branch(left, right);
}

/** Creates a branch from two lists whose heights differ by at most two, rotating if necessary. */
function balanced<T>(left: Rope<T>, right: Rope<T>): Rope<T> {
  const balance = heightOf(left) - heightOf(right);
  if (balance > 1) {
    const { left: outer, right: inner } = left as Branch<T>;
    if (isLeaf(inner) || heightOf(outer) >= inner.height) {
      return branch(outer, branch(inner, right));
    }
    return branch(branch(outer, inner.left), branch(inner.right, right));
  }
  if (balance < -1) {
    const { left: inner, right: outer } = right as Branch<T>;
    if (isLeaf(inner) || heightOf(outer) >= inner.height) return branch(branch(left, inner), outer);
    return branch(branch(left, inner.left), branch(inner.right, outer));
  }
  return branch(left, right);
}

const ropesOfCopies = /* @__PURE__ */ new WeakMap<readonly unknown[], Rope<unknown>>();

/** A set or a map that `cloneDeep` has copied has only a list of its items. Its rope is built once. */
export function ropeOfCopy<T>(items: readonly T[]): Rope<T> {
  if (!ropesOfCopies.has(items)) ropesOfCopies.set(items, ropeOf(items));
  return ropesOfCopies.get(items) as Rope<T>;
}
