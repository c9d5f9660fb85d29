// MSD radix sort of strings: skips a run's common prefix, sorts on the next few code units packed
// into a number, and repeats within each tie.
import type { Texts } from "./arrays.js";
import type { Column } from "./column-type.js";
import { allocateBuckets, radixSort } from "./radix.js";
import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

interface TextColumn extends Column {
  readonly state: SortState;
  readonly texts: Texts;
  readonly direction: number;
}

/** Up to this many strings, insertion sort is faster than packing them. */
const MAX_INSERTION_STRINGS = 6;

/**
 * How many code units fit in a safe integer, as digits in which base. The digit 0 ends the string.
 */
interface Packing {
  readonly width: number;
  readonly base: number;
}

const LATIN: Packing = { width: 6, base: 0x100 + 1 };
const WIDE: Packing = { width: 3, base: 0x10000 + 1 };

/** Runs in each of which the strings have a common prefix of length `shared`. */
interface Work {
  readonly runs: Runs;
  readonly shared: number;
}

export function sortByCodeUnits(column: TextColumn, runs: Runs, ties: Runs | undefined): void {
  allocateBuckets(column.state);
  // An explicit stack, because recursion on very long strings would overflow the call stack.
  const pending: Work[] = [{ runs, shared: 0 }];
  for (let work = pending.pop(); work; work = pending.pop()) {
    for (let i = 0; i < work.runs.length; i += 2) {
      const rest = sortRun(column, work.runs[i]!, work.runs[i + 1]!, work.shared, ties);
      if (rest) pending.push(rest);
    }
  }
}

/** Sorts one run on one packed number, and returns the remaining work. */
function sortRun(
  column: TextColumn,
  start: number,
  end: number,
  shared: number,
  ties: Runs | undefined,
): Work | undefined {
  if (end - start <= MAX_INSERTION_STRINGS) {
    // Most short runs are one repeated string, which the scan detects without sorting.
    column.insert(start, column.scan(start, end, 1, undefined), end);
    if (ties) column.listTies(start, end, ties);
    return undefined;
  }
  const from = firstDifference(column, start, end, shared);
  if (from === undefined) {
    addTie(ties, start, end);
    return undefined;
  }
  const isLatin = pack(column, start, end, from, LATIN);
  if (!isLatin) pack(column, start, end, from, WIDE);
  const runs: Runs = [];
  radixSort(column.state, start, end, true, runs);
  return runs.length > 0 ? { runs, shared: from + (isLatin ? LATIN : WIDE).width } : undefined;
}

/**
 * Returns the first index, from `known`, at which a run's strings differ, or `undefined` if they
 * are equal.
 */
function firstDifference(
  { state: { rows }, texts }: TextColumn,
  start: number,
  end: number,
  known: number,
): number | undefined {
  const first = texts[rows[start]!]!;
  let shared: number | undefined;
  let prefix = "";
  for (let at = start + 1; at < end && shared !== known; at++) {
    const text = texts[rows[at]!]!;
    if (shared === undefined ? text === first : text.slice(known, shared) === prefix) continue;
    const limit = Math.min(text.length, first.length);
    shared = known;
    while (shared < limit && text.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    prefix = first.slice(known, shared);
  }
  return shared;
}

/**
 * Packs each string's code units from index `from` into a number. Returns whether all of them fit.
 */
function pack(
  { state, texts, direction }: TextColumn,
  start: number,
  end: number,
  from: number,
  { width, base }: Packing,
): boolean {
  const { rows, numberAt } = state;
  for (let at = start; at < end; at++) {
    const text = texts[rows[at]!]!;
    const { length } = text;
    let number = 0;
    for (let i = from; i < from + width; i++) {
      const digit = i < length ? text.charCodeAt(i) + 1 : 0;
      if (digit >= base) return false;
      number = number * base + digit;
    }
    numberAt[at] = direction * number;
  }
  return true;
}
