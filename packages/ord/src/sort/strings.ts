// The string column of the sort engine, ordered by UTF-16 code unit.
import { sortByCodeUnits } from "./code-units.js";
import type { Column } from "./column-type.js";
import { listDistinct, sortByRanks } from "./distinct.js";
import { addTie, type Runs } from "./runs.js";
import { releaseState, rowsOf, acquireState, type SortState } from "./sort-state.js";
import type { Texts } from "./arrays.js";

export class StringColumn implements Column {
  constructor(
    readonly state: SortState,
    readonly texts: Texts,
    readonly direction: number,
  ) {}

  compare(a: number, b: number): number {
    const { texts, direction } = this;
    return texts[a] === texts[b] ? 0 : texts[a]! < texts[b]! ? -direction : direction;
  }

  scan(start: number, end: number, sign: number, ties: Runs | undefined): number {
    const { texts } = this;
    const { rows } = this.state;
    const shouldGrow = sign === this.direction;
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
    const { rows } = this.state;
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
    const { rows } = this.state;
    for (let at = start + 1; at < end; at++) {
      if (texts[rows[at]!] === texts[rows[start]!]) continue;
      addTie(ties, start, at);
      start = at;
    }
    addTie(ties, start, end);
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    const { state, texts, direction } = this;
    const distinct = listDistinct(state, texts, runs);
    if (!distinct) return sortByCodeUnits(this, runs, ties);
    const ranks = new Array<number>(distinct.length);
    indicesByCodeUnit(distinct).forEach((index, rank) => (ranks[index] = rank));
    sortByRanks(state, ranks, direction, runs, ties);
  }
}

/** Returns the indices of some strings, sorted by code unit. */
export function indicesByCodeUnit(texts: Texts): number[] {
  const state = acquireState(texts);
  sortByCodeUnits(new StringColumn(state, state.values as Texts, 1), [0, texts.length], undefined);
  const indices = rowsOf(state);
  releaseState(state);
  return indices;
}
