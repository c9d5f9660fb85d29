// Reports the fewest moved elements for arrays that are matched by key. The elements that stay are a
// longest increasing subsequence of the left indices, found by patience sorting in O(n log n).

import { bisect } from "@x/internal/search";
import type { Children, Node } from "../traversal/node.js";

/** A node of the kind `"moved"`. */
export interface Move extends Node {
  readonly from: number;
}

/**
 * Returns the nodes with the removals first. With `listsMoves`, a moved element is a move, followed by
 * its own node. Otherwise it is one removal and one addition.
 */
export function editsOf({ nodes, leftIndices }: Children, listsMoves: boolean): Node[] {
  if (!leftIndices) return nodes;
  const stays = longestIncreasing(leftIndices);
  const removed = nodes.slice(leftIndices.length);
  const others = leftIndices.flatMap((from, i): (Node | Move)[] => {
    const node = nodes[i]!;
    if (from < 0 || stays[i]) return [node];
    if (listsMoves) return [{ ...node, kind: "moved", from }, node];
    removed.push({ ...node, kind: "removed", name: from, right: undefined });
    return [{ ...node, kind: "added", left: undefined }];
  });
  return removed.sort((a, b) => (a.name as number) - (b.name as number)).concat(others);
}

/** Marks a longest increasing subsequence of the numbers that are not negative. */
function longestIncreasing(numbers: readonly number[]): Uint8Array {
  // `ends[k]` is the index of the least number that ends a subsequence of length k + 1.
  const ends: number[] = [];
  const previous = new Int32Array(numbers.length);
  numbers.forEach((number, i) => {
    if (number < 0) return;
    const length = bisect(0, ends.length, (k) => numbers[ends[k]!]! > number);
    previous[i] = length > 0 ? ends[length - 1]! : -1;
    ends[length] = i;
  });
  const isMember = new Uint8Array(numbers.length);
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]!) isMember[i] = 1;
  return isMember;
}
