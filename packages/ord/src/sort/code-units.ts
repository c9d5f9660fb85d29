// Sorts strings by radix: past the prefix that a run shares, on the next few code units packed into
// a number, and so on within each tie.
import type { Texts } from "./arrays.js";
import type { Column } from "./column-type.js";
import { bucketsOf, radixSort } from "./radix.js";
import { addTie, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";

interface TextColumn extends Column {
  readonly sorting: Sorting;
  readonly texts: Texts;
  readonly direction: number;
}

/** Up to this many strings, comparing them is over before they are packed. */
const WORTH_PACKING = 6;

/** How many code units fit a safe integer, as digits in which base. The digit 0 is the string's end. */
interface Packing {
  readonly width: number;
  readonly base: number;
}

const LATIN: Packing = { width: 6, base: 0x100 + 1 };
const WIDE: Packing = { width: 3, base: 0x10000 + 1 };

/** Runs, in each of which the strings are known to share this many code units. */
interface Work {
  readonly runs: Runs;
  readonly shared: number;
}

export function sortByCodeUnits(column: TextColumn, runs: Runs, ties: Runs | undefined): void {
  // A list of work rather than recursion, because strings may be longer than the stack is deep.
  const pending: Work[] = [{ runs, shared: 0 }];
  for (let work = pending.pop(); work; work = pending.pop()) {
    for (let i = 0; i < work.runs.length; i += 2) {
      const rest = sortRun(column, work.runs[i]!, work.runs[i + 1]!, work.shared, ties);
      if (rest) pending.push(rest);
    }
  }
}

/** Sorts one run as far as one number reaches, and gives the work that this leaves. */
function sortRun(
  column: TextColumn,
  start: number,
  end: number,
  shared: number,
  ties: Runs | undefined,
): Work | undefined {
  if (end - start <= WORTH_PACKING) {
    // Most short runs are one string repeated, which the scan finds without ordering any.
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
  radixSort(column.sorting, start, end, true, runs);
  return runs.length > 0 ? { runs, shared: from + (isLatin ? LATIN : WIDE).width } : undefined;
}

/** The first code unit, from `known` on, in which a run's strings differ, if they do. */
function firstDifference(
  { sorting: { rows }, texts }: TextColumn,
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
    const most = Math.min(text.length, first.length);
    shared = known;
    while (shared < most && text.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    prefix = first.slice(known, shared);
  }
  return shared;
}

/** Packs each string's units, starting at `from`, for the radix sort. Tells whether all of them fit. */
function pack(
  { sorting, texts, direction }: TextColumn,
  start: number,
  end: number,
  from: number,
  { width, base }: Packing,
): boolean {
  const { rows } = sorting;
  const { numberAt } = bucketsOf(sorting);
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
