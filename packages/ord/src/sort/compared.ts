// The comparison-sort column, for key values that only their key's `compare` can order.
import type { Key } from "@x/internal/plan";
import { sortByColumn } from "./column.js";
import type { Column } from "./column-type.js";
import { insertionSort } from "./insertion.js";
import type { KeyValues } from "./key-values.js";
import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

/** `withoutComparing` is a faster algorithm for long shuffled runs, which repay its setup cost. */
export function sortByComparing(
  state: SortState,
  key: Key,
  { keyValues, runs }: KeyValues,
  ties: Runs | undefined,
  withoutComparing?: Column["sortShuffled"],
): void {
  if (runs.length === 0) return;
  sortByColumn(state, new ComparedColumn(state, keyValues, key, withoutComparing), runs, ties);
}

class ComparedColumn implements Column {
  constructor(
    private readonly state: SortState,
    private readonly keyValues: Values,
    private readonly key: Key,
    private readonly withoutComparing?: Column["sortShuffled"],
  ) {}

  compare(a: number, b: number): number {
    const { state, keyValues, key } = this;
    state.row = a;
    state.otherRow = b;
    const order = key.compare(keyValues[a], keyValues[b]);
    return key.direction > 0 ? order : 0 - order;
  }

  scan(start: number, end: number, sign: number, ties: Runs | undefined): number {
    const { rows } = this.state;
    let tieStart = start;
    for (let at = start + 1; at < end; at++) {
      const order = this.compare(rows[at - 1]!, rows[at]!);
      if (order === 0) continue;
      if (order === sign) return at;
      addTie(ties, tieStart, at);
      tieStart = at;
    }
    addTie(ties, tieStart, end);
    return end;
  }

  insert(start: number, next: number, end: number): void {
    insertionSort(this.state.rows, start, next, end, this);
  }

  listTies(start: number, end: number, ties: Runs): void {
    this.scan(start, end, 1, ties);
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    if (this.withoutComparing) return this.withoutComparing(runs, ties);
    const { rows } = this.state;
    for (let i = 0; i < runs.length; i += 2) {
      const start = runs[i]!;
      const end = runs[i + 1]!;
      const sorted = [...rows.subarray(start, end)].sort((a, b) => this.compare(a, b));
      rows.set(sorted, start);
      if (ties) this.listTies(start, end, ties);
    }
  }
}
