// The column of strings that are ordered by code unit.
import type { Key } from "@x/internal";
import { sortByCodeUnits } from "./code-units.js";
import type { Column } from "./column-type.js";
import { listDistinct, sortByRanks } from "./distinct.js";
import type { Parts } from "./parts.js";
import { prefetch, PREFETCHED } from "./prefetch.js";
import { markIfMissing, partsArray, partOf, readerOf, readingOrder, setApart } from "./reading.js";
import { addTie, type Runs } from "./runs.js";
import { endSorting, rowsOf, startSorting, type Sorting } from "./sorting.js";
import type { Texts, Values } from "./arrays.js";

/** Reads each row's string under `key`. */
export function readStrings(
  sorting: Sorting,
  key: Key,
  values: Values,
  among: Runs,
  ties: Runs | undefined,
): Parts {
  const parts = key.path.length === 0 ? undefined : partsArray(sorting);
  const reader = readerOf(key);
  const mayLack = key.missing !== 0;
  const { rows, runs } = readingOrder(sorting, among);
  let hasMissing = false;
  for (let i = 0; i < runs.length; i += 2) {
    for (let at = runs[i]!, end = runs[i + 1]!; at < end; at++) {
      if (at % PREFETCHED === 0) prefetch(sorting, values, rows, at);
      const row = (sorting.row = sorting.otherRow = rows[at]!);
      const part = partOf(key, reader, values[row]);
      if (mayLack && markIfMissing(sorting, key, row, part)) hasMissing = true;
      // For a part of another type, `compare` words the refusal.
      else if (typeof part !== "string") key.compare(part, part);
      else if (parts) parts[row] = part;
    }
  }
  if (hasMissing) among = setApart(sorting, among, key.missing, ties);
  return { parts: parts ?? values, runs: among };
}

/** Ranking the distinct strings pays if each occurs this often on average. */
const REPEATS_WORTH_RANKING = 16;

export class StringColumn implements Column {
  constructor(
    readonly sorting: Sorting,
    readonly texts: Texts,
    readonly direction: number,
  ) {}

  compare(a: number, b: number): number {
    const { texts, direction } = this;
    return texts[a] === texts[b] ? 0 : texts[a]! < texts[b]! ? -direction : direction;
  }

  scan(start: number, end: number, way: number, ties: Runs | undefined): number {
    const { texts } = this;
    const { rows } = this.sorting;
    const shouldGrow = way === this.direction;
    let tieStart = start;
    let previous = texts[rows[start]!]!;
    for (let at = start + 1; at < end; at++) {
      const text = texts[rows[at]!]!;
      if (text === previous) continue;
      if (text > previous !== shouldGrow) return at;
      addTie(ties, tieStart, at);
      tieStart = at;
      previous = text;
    }
    addTie(ties, tieStart, end);
    return end;
  }

  insert(start: number, next: number, end: number): void {
    const { texts } = this;
    const { rows } = this.sorting;
    const isAscending = this.direction > 0;
    for (; next < end; next++) {
      const row = rows[next]!;
      const text = texts[row]!;
      let low = start;
      for (let high = next; low < high;) {
        const middle = (low + high) >>> 1;
        const other = texts[rows[middle]!]!;
        if (isAscending ? text < other : text > other) high = middle;
        else low = middle + 1;
      }
      for (let at = next; at > low; at--) rows[at] = rows[at - 1]!;
      rows[low] = row;
    }
  }

  listTies(start: number, end: number, ties: Runs): void {
    const { texts } = this;
    const { rows } = this.sorting;
    for (let at = start + 1; at < end; at++) {
      if (texts[rows[at]!] === texts[rows[start]!]) continue;
      addTie(ties, start, at);
      start = at;
    }
    addTie(ties, start, end);
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    const { sorting, texts, direction } = this;
    const distinct = listDistinct(sorting, texts, runs, REPEATS_WORTH_RANKING);
    if (!distinct) return sortByCodeUnits(this, runs, ties);
    const ranks = new Array<number>(distinct.length);
    indicesByCodeUnit(distinct).forEach((index, rank) => (ranks[index] = rank));
    sortByRanks(sorting, ranks, direction, runs, ties);
  }
}

/** The indices of some strings, in the order of their code units. */
export function indicesByCodeUnit(texts: Texts): number[] {
  const sorting = startSorting(texts);
  sortByCodeUnits(
    new StringColumn(sorting, sorting.values as Texts, 1),
    [0, texts.length],
    undefined,
  );
  const indices = rowsOf(sorting);
  endSorting(sorting);
  return indices;
}
