// Generates an adaptive merge sort for one order, with its comparator inlined. Like the sort
// engine, it first detects input that is sorted, reversed or nearly sorted.
import type { Program } from "./program.js";

/**
 * Slices of this length are sorted by binary insertion sort. Longer ones would move too many
 * values.
 */
const INSERTION_LENGTH = 16;

/**
 * Up to this many shuffled values, merge sort beats the engine, which must first extract its
 * columns.
 */
const MAX_MERGE_SORT_LENGTH = 128;

/**
 * The engine is faster with more than one outlier in this many values, after an initial allowance.
 */
const VALUES_PER_OUTLIER = 8;
const INITIAL_OUTLIERS = 8;

/**
 * Defines a function that sorts an array, and may mutate it. That function returns `undefined` for
 * a long shuffled array. `compare` is the identifier of the comparator.
 */
export function defineSort(program: Program, compare: string): string {
  const reverseIfDescending = program.define(reverseSource(compare));
  const mergeSort = program.define(mergeSortSource(compare));
  const splitSort = program.define(splitSortSource(compare));
  return program.define(`(list) => {
    const { length } = list;
    let inOrder = 1;
    while (inOrder < length && ${compare}(list[inOrder - 1], list[inOrder]) <= 0) inOrder++;
    if (inOrder === length || ${reverseIfDescending}(list, inOrder)) return list;
    const sorted = length > 2 * ${INSERTION_LENGTH} ? ${splitSort}(list, inOrder) : undefined;
    return sorted ?? (length > ${MAX_MERGE_SORT_LENGTH} ? undefined : ${mergeSort}(list, inOrder));
  }`);
}

/**
 * Reverses a descending list, keeping ties in input order, and returns whether it was descending.
 */
function reverseSource(compare: string): string {
  return `(list, inOrder) => {
    if (inOrder > 1 && ${compare}(list[0], list[inOrder - 1]) !== 0) return false;
    const ties = inOrder > 1 ? [0, inOrder] : [];
    for (let at = inOrder + 1; at < list.length; at++) {
      const order = ${compare}(list[at - 1], list[at]);
      if (order < 0) return false;
      if (order > 0) continue;
      if (ties.length > 0 && ties[ties.length - 1] === at) ties[ties.length - 1]++;
      else ties.push(at - 1, at + 1);
    }
    ties.push(0, list.length);
    for (let i = 0; i < ties.length; i += 2) {
      for (let low = ties[i], high = ties[i + 1] - 1; low < high; low++, high--) {
        const value = list[low];
        list[low] = list[high];
        list[high] = value;
      }
    }
    return true;
  }`;
}

/**
 * Split sort, as in `sort/outliers.ts`: removes both values of each descent, sorts them, and
 * merges.
 */
function splitSortSource(compare: string): string {
  return `(list, inOrder) => {
    const kept = [0, inOrder];
    const outliers = [];
    for (let at = inOrder; at < list.length; ) {
      const last = kept.length - 1;
      if (last < 0 || ${compare}(list[kept[last] - 1], list[at]) <= 0) {
        const start = at++;
        while (at < list.length && ${compare}(list[at - 1], list[at]) <= 0) at++;
        kept.push(start, at);
        continue;
      }
      outliers.push(--kept[last], at++);
      if (kept[last] === kept[last - 1]) kept.length -= 2;
      if (outliers.length > ${INITIAL_OUTLIERS} + at / ${VALUES_PER_OUTLIER}) return undefined;
    }
    outliers.sort((a, b) => ${compare}(list[a], list[b]) || a - b);

    const sorted = list.slice();
    let filled = 0;
    let next = 0;
    for (let i = 0; i < kept.length; i += 2) {
      let at = kept[i];
      const end = kept[i + 1];
      for (; next < outliers.length; next++) {
        const outlier = outliers[next];
        if ((${compare}(list[end - 1], list[outlier]) || end - 1 - outlier) < 0) break;
        let low = at;
        for (let high = end - 1; low < high; ) {
          const middle = (low + high) >>> 1;
          if ((${compare}(list[middle], list[outlier]) || middle - outlier) > 0) high = middle;
          else low = middle + 1;
        }
        while (at < low) sorted[filled++] = list[at++];
        sorted[filled++] = list[outlier];
      }
      while (at < end) sorted[filled++] = list[at++];
    }
    while (next < outliers.length) sorted[filled++] = list[outliers[next++]];
    return sorted;
  }`;
}

function mergeSortSource(compare: string): string {
  return `(list, inOrder) => {
    const { length } = list;
    for (let start = 0; start < length; start += ${INSERTION_LENGTH}) {
      const end = Math.min(start + ${INSERTION_LENGTH}, length);
      for (let next = Math.max(start + 1, inOrder); next < end; next++) {
        const value = list[next];
        let low = start;
        for (let high = next === inOrder ? next - 1 : next; low < high; ) {
          const middle = (low + high) >>> 1;
          if (${compare}(list[middle], value) > 0) high = middle;
          else low = middle + 1;
        }
        for (let at = next; at > low; at--) list[at] = list[at - 1];
        list[low] = value;
      }
    }
    for (let width = ${INSERTION_LENGTH}; width < length; width *= 2) {
      for (let middle = width; middle < length; middle += 2 * width) {
        if (${compare}(list[middle - 1], list[middle]) <= 0) continue;
        const left = list.slice(middle - width, middle);
        const end = Math.min(middle + width, length);
        for (let i = 0, right = middle, at = middle - width; i < width; at++) {
          const isRightFirst = right < end && ${compare}(left[i], list[right]) > 0;
          list[at] = isRightFirst ? list[right++] : left[i++];
        }
      }
    }
    return list;
  }`;
}
