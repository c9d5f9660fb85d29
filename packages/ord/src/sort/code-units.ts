import { sortByComparing } from "./comparison.js";
import { radixSort } from "./radix.js";
import type { Runs, Table } from "./table.js";

/** Up to this many strings, comparing them beats packing them. Set by "films, 30 rows". */
const WORTH_PACKING = 6;

/** How many code units fit a safe integer when all are below 256, and when not. */
const NARROW = 6;
const WIDE = 3;

/** Strings to be sorted. The table's `codes` give each row's place in `texts`. */
interface Strings {
  readonly table: Table;
  readonly texts: readonly string[];
  readonly direction: number;
}

/**
 * Sorts each run by code unit: past the prefix that a run shares, on the next few units packed into
 * a number, and so on within each tie.
 */
export function sortByCodeUnits(strings: Strings, runs: Runs, ties: Runs | undefined): void {
  const { table, texts, direction } = strings;
  const { codes } = table;
  const compare = (a: number, b: number): number => {
    const left = texts[codes[a]!]!;
    const right = texts[codes[b]!]!;
    return left === right ? 0 : left < right ? -direction : direction;
  };
  // A list of work rather than recursion, because strings may be longer than the stack is deep.
  const pending: { runs: Runs; known: number }[] = [];
  for (let work = { runs, known: 0 }; work; work = pending.pop()!) {
    for (let i = 0; i < work.runs.length; i += 2) {
      const start = work.runs[i]!;
      const end = work.runs[i + 1]!;
      if (end - start <= WORTH_PACKING) {
        sortByComparing(table, start, end, compare, ties);
        continue;
      }

      const from = firstDifference(strings, start, end, work.known);
      if (from < 0) {
        ties?.push(start, end);
        continue;
      }
      const width =
        pack(strings, start, end, from, NARROW, 257) ||
        pack(strings, start, end, from, WIDE, 65537);
      const next: Runs = [];
      radixSort(table, start, end, true, next);
      if (next.length > 0) pending.push({ runs: next, known: from + width });
    }
  }
}

/** The first place, from `known` on, at which a run's strings differ; -1 if they are all one. */
function firstDifference(strings: Strings, start: number, end: number, known: number): number {
  const { rows, codes } = strings.table;
  const first = strings.texts[codes[rows[start]!]!]!;
  let shared = -1;
  let prefix = first;
  for (let at = start + 1; at < end && shared !== known; at++) {
    const text = strings.texts[codes[rows[at]!]!]!;
    if (shared < 0 ? text === first : text.slice(known, shared) === prefix) continue;
    const most = Math.min(text.length, first.length);
    shared = known;
    while (shared < most && text.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    prefix = first.slice(known, shared);
  }
  return shared;
}

/**
 * Writes `width` units of each string as digits in base `radix`, 0 being the end of the string.
 * Gives `width`, or 0 if a unit is too large for a digit.
 */
function pack(
  { table, texts, direction }: Strings,
  start: number,
  end: number,
  from: number,
  width: number,
  radix: number,
): number {
  const { rows, codes, keys } = table;
  for (let at = start; at < end; at++) {
    const text = texts[codes[rows[at]!]!]!;
    const { length } = text;
    let key = 0;
    for (let i = from; i < from + width; i++) {
      const digit = i < length ? text.charCodeAt(i) + 1 : 0;
      if (digit >= radix) return 0;
      key = key * radix + digit;
    }
    keys[at] = direction * key;
  }
  return width;
}
