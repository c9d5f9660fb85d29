// Where strings repeat, only the distinct ones are sorted, and the rows go by the rank of theirs.
import { NumberColumn } from "./numbers.js";
import { eachRow, readingOrder } from "./reading.js";
import { countRows, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Texts } from "./strings.js";

/** Among fewer rows than this, looking for repeats takes longer than it saves. */
const ROWS_WORTH_SEARCHING = 256;

/** V8 hashes a very long string by its length alone, so a Map of them would be quadratic. */
const MAX_HASHED_LENGTH = 8192;

/** The strings of some runs. */
export interface Listing {
  readonly texts: Texts;
  /** For each row, in the order of `eachRow`, the index of its string in `texts`. */
  readonly indices: readonly number[] | Int32Array;
}

/** Lists each string once, unless they occur less than `repeats` times on average. */
export function listDistinct(
  sorting: Sorting,
  texts: Texts,
  runs: Runs,
  repeats: number,
): Listing | undefined {
  const count = countRows(runs);
  if (count < ROWS_WORTH_SEARCHING) return undefined;
  const indexOf = new Map<string, number>();
  const indices = new Int32Array(count);
  const { rows, runs: toRead } = readingOrder(sorting, runs);
  for (let i = 0, listed = 0; i < toRead.length; i += 2) {
    for (let at = toRead[i]!, end = toRead[i + 1]!; at < end; at++) {
      const text = texts[rows[at]!]!;
      let index = indexOf.get(text);
      if (index === undefined) {
        index = indexOf.size;
        if (index > count / repeats || text.length > MAX_HASHED_LENGTH) return undefined;
        indexOf.set(text, index);
      }
      indices[listed++] = index;
    }
  }
  return { texts: [...indexOf.keys()], indices };
}

/** Lists the string of every row, repeats and all. */
export function listAll(sorting: Sorting, texts: Texts, runs: Runs): Listing {
  const all: string[] = [];
  eachRow(sorting, runs, (row) => all.push(texts[row]!));
  return { texts: all, indices: all.map((_, index) => index) };
}

/** Sorts the runs of a listing. `ranks` has a rank for each of its strings. */
export function sortByRanks(
  sorting: Sorting,
  { indices }: Listing,
  ranks: ArrayLike<number>,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const { numbers } = sorting;
  let listed = 0;
  eachRow(sorting, runs, (row) => {
    numbers[row] = direction * ranks[indices[listed++]!]!;
  });
  new NumberColumn(sorting).sortShuffled(runs, ties);
}
