// Where strings repeat, only the distinct ones are sorted, and the rows go by the rank of theirs.
import { bucketsOf, radixSort } from "./radix.js";
import { eachRow, readingOrder } from "./reading.js";
import { countRows, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Texts } from "./arrays.js";

/** Among fewer rows than this, looking for repeats takes longer than it saves. */
const ROWS_WORTH_SEARCHING = 256;

/** V8 hashes a very long string by its length alone, so a Map of them would be quadratic. */
const MAX_HASHED_LENGTH = 8192;

/**
 * Lists each string of some runs once, unless they occur less than `repeats` times on average.
 * Each row's number becomes the index of its string.
 */
export function listDistinct(
  sorting: Sorting,
  texts: Texts,
  among: Runs,
  repeats: number,
): Texts | undefined {
  const count = countRows(among);
  if (count < ROWS_WORTH_SEARCHING) return undefined;
  const { numbers } = sorting;
  const indexOf = new Map<string, number>();
  const { rows, runs } = readingOrder(sorting, among);
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      const text = texts[rows[at]!]!;
      let index = indexOf.get(text);
      if (index === undefined) {
        index = indexOf.size;
        if (index > count / repeats || text.length > MAX_HASHED_LENGTH) return undefined;
        indexOf.set(text, index);
      }
      numbers[rows[at]!] = index;
    }
  }
  return [...indexOf.keys()];
}

/** The same, but it lists the string of every row, repeats and all. */
export function listAll(sorting: Sorting, texts: Texts, runs: Runs): Texts {
  const all: string[] = [];
  eachRow(sorting, runs, (row) => {
    sorting.numbers[row] = all.length;
    all.push(texts[row]!);
  });
  return all;
}

/** Sorts runs whose strings have been listed. `ranks` has a rank for each string of the list. */
export function sortByRanks(
  sorting: Sorting,
  ranks: ArrayLike<number>,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const { rows, numbers } = sorting;
  const { numberAt } = bucketsOf(sorting);
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    for (let at = start; at < end; at++) numberAt[at] = direction * ranks[numbers[rows[at]!]!]!;
    radixSort(sorting, start, end, true, ties);
  }
}
