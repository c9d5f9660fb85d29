// The source of a sort for one order, with its comparison inlined. Like the engine, it sorts a list
// by what it looks like: in order, reversed, short, or nearly in order.
import type { Program } from "./program.js";

/** Stretches of this many values are sorted by binary insertion. Longer ones would move too many. */
const STRETCH = 16;

/** Up to this many shuffled values, merging beats the engine, which must first read its columns. */
const WORTH_MERGING = 128;

/** With more than one stray in this many values, and a few to start with, the engine does better. */
const VALUES_PER_STRAY = 8;
const EARLY_STRAYS = 8;

/**
 * Defines a function that sorts the array that it is given, and may use it up. It gives `undefined`
 * for one that is long and shuffled. `compare` names a function of two elements.
 */
export function defineSort(program: Program, compare: string): string {
  const turnRound = program.define(turnRoundSource(compare));
  const mergeSort = program.define(mergeSortSource(compare));
  const placeStrays = program.define(straysSource(compare));
  return program.define(`(list) => {
    const { length } = list;
    let inOrder = 1;
    while (inOrder < length && ${compare}(list[inOrder - 1], list[inOrder]) <= 0) inOrder++;
    if (inOrder === length || ${turnRound}(list, inOrder)) return list;
    const sorted = length > 2 * ${STRETCH} ? ${placeStrays}(list, inOrder) : undefined;
    return sorted ?? (length > ${WORTH_MERGING} ? undefined : ${mergeSort}(list, inOrder));
  }`);
}

/** Turns a descending list round, with its ties as they were, and tells whether it was one. */
function turnRoundSource(compare: string): string {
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

/** As `sort/strays.ts`: sets aside both values of each descent, sorts those, and puts them back. */
function straysSource(compare: string): string {
  return `(list, inOrder) => {
    const kept = [0, inOrder];
    const strays = [];
    for (let at = inOrder; at < list.length; ) {
      const last = kept.length - 1;
      if (last < 0 || ${compare}(list[kept[last] - 1], list[at]) <= 0) {
        const start = at++;
        while (at < list.length && ${compare}(list[at - 1], list[at]) <= 0) at++;
        kept.push(start, at);
        continue;
      }
      strays.push(--kept[last], at++);
      if (kept[last] === kept[last - 1]) kept.length -= 2;
      if (strays.length > ${EARLY_STRAYS} + at / ${VALUES_PER_STRAY}) return undefined;
    }
    strays.sort((a, b) => ${compare}(list[a], list[b]) || a - b);

    const sorted = list.slice();
    let filled = 0;
    let next = 0;
    for (let i = 0; i < kept.length; i += 2) {
      let at = kept[i];
      const end = kept[i + 1];
      for (; next < strays.length; next++) {
        const stray = strays[next];
        if ((${compare}(list[end - 1], list[stray]) || end - 1 - stray) < 0) break;
        let low = at;
        for (let high = end - 1; low < high; ) {
          const middle = (low + high) >>> 1;
          if ((${compare}(list[middle], list[stray]) || middle - stray) > 0) high = middle;
          else low = middle + 1;
        }
        while (at < low) sorted[filled++] = list[at++];
        sorted[filled++] = list[stray];
      }
      while (at < end) sorted[filled++] = list[at++];
    }
    while (next < strays.length) sorted[filled++] = list[strays[next++]];
    return sorted;
  }`;
}

function mergeSortSource(compare: string): string {
  return `(list, inOrder) => {
    const { length } = list;
    for (let start = 0; start < length; start += ${STRETCH}) {
      const end = Math.min(start + ${STRETCH}, length);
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
    for (let width = ${STRETCH}; width < length; width *= 2) {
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
