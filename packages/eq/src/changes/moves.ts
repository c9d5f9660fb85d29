// Reports the fewest moved elements for arrays that are matched by key. The elements that stay are a
// longest increasing subsequence of the left indices, found by patience sorting in O(n log n).

import { bisect } from "@x/internal/search";
import type { Part, PartList } from "../parts/part.js";

/** Returns the parts, with each moved element as one removed and one added. Removals come first. */
export function editsOf({ parts, leftIndices }: PartList): readonly Part[] {
  if (!leftIndices) return parts;
  const stays = longestIncreasing(leftIndices);
  const removed = parts.slice(leftIndices.length);
  const others = leftIndices.map((from, i): Part => {
    const part = parts[i]!;
    if (from < 0 || stays[i]) return part;
    removed.push({ ...part, kind: "removed", name: from, right: undefined });
    return { ...part, kind: "added", left: undefined };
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
