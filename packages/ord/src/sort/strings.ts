import { radixSort } from "./radix.js";
import { eachRun, type Runs, type Table } from "./table.js";

/** How many code units fit a safe integer when all are below 256, and when not. */
const NARROW = 6;
const WIDE = 3;

/**
 * Sorts each run by code unit, the table's column giving each row's place in `texts`: past the
 * prefix that a run shares, on the next few units packed into a number, and so on within each tie.
 */
export function sortStrings(table: Table, runs: Runs, direction: number, texts: string[]): Runs {
  const ties: Runs = [];
  // A list of work rather than recursion, because strings may be longer than the stack is deep.
  const pending: [runs: Runs, known: number][] = [[runs, 0]];
  for (const [level, known] of pending) {
    eachRun(level, (start, end) => {
      const from = firstDifference(table, start, end, texts, known);
      if (from < 0) return void ties.push(start, end);
      const width =
        pack(table, start, end, direction, texts, from, NARROW, 257) ||
        pack(table, start, end, direction, texts, from, WIDE, 65537);
      const next: Runs = [];
      radixSort(table, start, end, next);
      if (next.length) pending.push([next, from + width]);
    });
  }
  return ties;
}

/** The first place, from `known` on, at which a run's strings differ; -1 if they are all one. */
function firstDifference(
  { rows, column }: Table,
  start: number,
  end: number,
  texts: string[],
  known: number,
): number {
  const first = texts[column[rows[start]!]!]!;
  let shared = -1;
  let prefix = first;
  for (let at = start + 1; at < end && shared !== known; at++) {
    const text = texts[column[rows[at]!]!]!;
    if (shared < 0 ? text === first : text.slice(known, shared) === prefix) continue;
    shared = known;
    while (text.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    prefix = first.slice(known, shared);
  }
  return shared;
}

/**
 * Writes `width` units of each string as digits in base `radix`, 0 being the end of the string.
 * Gives `width`, or 0 if a unit is too large for a digit.
 */
function pack(
  { rows, column, keys }: Table,
  start: number,
  end: number,
  direction: number,
  texts: string[],
  from: number,
  width: number,
  radix: number,
): number {
  for (let at = start; at < end; at++) {
    const text = texts[column[rows[at]!]!]!;
    let key = 0;
    for (let i = from; i < from + width; i++) {
      const digit = i < text.length ? text.charCodeAt(i) + 1 : 0;
      if (digit >= radix) return 0;
      key = key * radix + digit;
    }
    keys[at] = direction * key;
  }
  return width;
}
