import type { Textual } from "@x/internal";
import { sortByCodeUnits } from "./code-units.js";
import { readColumn, type Task } from "./column.js";
import { radixSort } from "./radix.js";
import { countRows } from "./runs.js";
import { closeTable, openTable, placesAt, type Runs } from "./table.js";

/** Strings are ranked if each occurs this often on average. Set by "flights by three keys". */
const REPEATS_WORTH_RANKING = 16;

/** Fewer rows than this are not searched for repeats. Set by "films: 300 rows". */
const ROWS_WORTH_RANKING = 256;

/** V8 hashes a very long string by its length alone, so a Map of them would be quadratic. */
const MAX_HASHED_LENGTH = 8192;

/** Sorts by the rank of each string among the distinct ones, or by code unit if few repeat. */
export function sortByStrings(task: Task, runs: Runs): void {
  const { table, key, direction, ties } = task;
  const { rows, keys, codes } = table;
  const { rank } = key as Textual;
  const count = countRows(runs);
  // Repeats are listed once, until the list passes this and looking them up stops.
  const limit = count < ROWS_WORTH_RANKING ? -1 : (count / REPEATS_WORTH_RANKING) * (rank ? 2 : 1);
  const texts: string[] = [];
  let places: Map<string, number> | undefined;
  let isListedTwice = false;
  runs = readColumn(task, runs, false, (row, part) => {
    // The order itself words the refusal.
    if (typeof part !== "string") key.compare(part, part);
    const text = part as string;
    isListedTwice ||= texts.length > limit || text.length > MAX_HASHED_LENGTH;
    let place = isListedTwice ? undefined : (places ??= new Map<string, number>()).get(text);
    if (place === undefined) {
      place = texts.push(text) - 1;
      if (!isListedTwice) places!.set(text, place);
    }
    codes[row] = place;
  });
  if (isListedTwice && !rank) return sortByCodeUnits({ table, texts, direction }, runs, ties);

  const ranks = rank ? rank(texts, sortIndices) : inverse(sortIndices(texts));
  for (let i = 0; i < runs.length; i += 2) {
    const start = runs[i]!;
    const end = runs[i + 1]!;
    for (let at = start; at < end; at++) keys[at] = direction * ranks[codes[rows[at]!]!]!;
    radixSort(table, start, end, true, ties);
  }
}

/** The places of some strings, in the order of their code units. */
function sortIndices(texts: readonly string[]): number[] {
  const table = openTable(texts.length);
  table.codes.set(table.rows);
  sortByCodeUnits({ table, texts, direction: 1 }, [0, texts.length], undefined);
  const places = placesAt(table);
  closeTable(table);
  return places;
}

function inverse(order: readonly number[]): number[] {
  const ranks = [...order];
  order.forEach((place, rank) => (ranks[place] = rank));
  return ranks;
}
