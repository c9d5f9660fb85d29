// Dictionary encoding for repeated strings: sorts only the distinct ones, and then the rows by
// rank.
import { allocateBuckets, radixSort } from "./radix.js";
import { forEachRow, readingOrder } from "./reading-order.js";
import { countRows, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Texts } from "./arrays.js";

/** Below this many rows, looking for duplicates takes longer than it saves. */
const MIN_ROWS_TO_DEDUPLICATE = 256;

/** V8 hashes a very long string by its length alone, so a Map of them would be quadratic. */
const MAX_HASHED_LENGTH = 8192;

/** Ranking only the distinct strings pays off if each occurs this often on average. */
const MIN_AVERAGE_REPEATS = 8;

/**
 * Returns the distinct strings of some runs, or `undefined` if there are too many. Sets each
 * row's number to the index of its string.
 */
export function listDistinct(state: SortState, texts: Texts, among: Runs): Texts | undefined {
  const count = countRows(among);
  if (count < MIN_ROWS_TO_DEDUPLICATE) return undefined;
  const { numbers } = state;
  const indexOf = new Map<string, number>();
  const { rows, runs } = readingOrder(state, among);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      const row = rows[at]!;
      const text = texts[row]!;
      let index = indexOf.get(text);
      if (index === undefined) {
        index = indexOf.size;
        if (index > count / MIN_AVERAGE_REPEATS || text.length > MAX_HASHED_LENGTH) {
          return undefined;
        }
        indexOf.set(text, index);
      }
      numbers[row] = index;
    }
  }
  return [...indexOf.keys()];
}

/** The same, but returns the string of every row, including duplicates. */
export function listAll(state: SortState, texts: Texts, runs: Runs): Texts {
  const all: string[] = [];
  forEachRow(state, runs, (row) => {
    state.numbers[row] = all.length;
    all.push(texts[row]!);
  });
  return all;
}

/** Sorts runs whose strings have been listed. `ranks` has a rank for each string in that list. */
export function sortByRanks(
  state: SortState,
  ranks: ArrayLike<number>,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  allocateBuckets(state);
  for (let i = 0; i < runs.length; i += 2) {
    gatherRanks(state, ranks, direction, runs[i]!, runs[i + 1]!);
    radixSort(state, runs[i]!, runs[i + 1]!, true, ties);
  }
}

function gatherRanks(
  { rows, numbers, numberAt }: SortState,
  ranks: ArrayLike<number>,
  direction: number,
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at++) numberAt[at] = direction * ranks[numbers[rows[at]!]!]!;
}
