// The column of parts that only their key's `compare` can order.
import type { Key, Ranked } from "@x/internal";
import type { Column } from "./column.js";
import { listAll, listDistinct, sortByRanks } from "./distinct.js";
import { addTie, type Runs } from "./runs.js";
import type { Sorting, Values } from "./sorting.js";
import { indicesByCodeUnit, type Texts } from "./strings.js";

/** Ranking only the distinct strings pays if each occurs this often on average. */
const REPEATS_WORTH_RANKING = 8;

export class ComparedColumn implements Column {
  /** `rank` is given for strings that can be ranked faster than by comparing them. */
  constructor(
    private readonly sorting: Sorting,
    private readonly parts: Values,
    private readonly key: Key,
    private readonly rank?: Ranked["rank"],
  ) {}

  compare(a: number, b: number): number {
    const { sorting, parts, key } = this;
    sorting.row = a;
    sorting.otherRow = b;
    const order = key.compare(parts[a], parts[b]);
    return key.direction > 0 ? order : 0 - order;
  }

  scan(start: number, end: number, way: number, ties: Runs | undefined): number {
    const { rows } = this.sorting;
    let tieStart = start;
    for (let at = start + 1; at < end; at++) {
      const order = this.compare(rows[at - 1]!, rows[at]!);
      if (order === 0) continue;
      if (order === way) return at;
      addTie(ties, tieStart, at);
      tieStart = at;
    }
    addTie(ties, tieStart, end);
    return end;
  }

  insert(start: number, next: number, end: number): void {
    const { rows } = this.sorting;
    for (; next < end; next++) {
      const row = rows[next]!;
      let low = start;
      for (let high = next; low < high; ) {
        const middle = (low + high) >>> 1;
        if (this.compare(rows[middle]!, row) > 0) high = middle;
        else low = middle + 1;
      }
      for (let at = next; at > low; at--) rows[at] = rows[at - 1]!;
      rows[low] = row;
    }
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    if (this.rank) return this.sortByRank(this.rank, runs, ties);
    const { rows } = this.sorting;
    for (let i = 0; i < runs.length; i += 2) {
      const start = runs[i]!;
      const end = runs[i + 1]!;
      const sorted = [...rows.subarray(start, end)].sort((a, b) => this.compare(a, b));
      rows.set(sorted, start);
      if (ties) this.scan(start, end, 1, ties);
    }
  }

  private sortByRank(rank: Ranked["rank"], runs: Runs, ties: Runs | undefined): void {
    const { sorting, key } = this;
    const texts = this.parts as Texts;
    const listing =
      listDistinct(sorting, texts, runs, REPEATS_WORTH_RANKING) ?? listAll(sorting, texts, runs);
    const ranks = rank(listing.texts, indicesByCodeUnit);
    sortByRanks(sorting, listing, ranks, key.direction, runs, ties);
  }
}
