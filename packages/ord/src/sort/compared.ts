// The column of parts that only their key's `compare` can order.
import type { Key } from "@x/internal";
import { sortByColumn } from "./column.js";
import type { Column } from "./column-type.js";
import type { Parts } from "./parts.js";
import { addTie, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

/** `withoutComparing` is a way to sort long shuffled runs, for which it is worth setting up. */
export function sortByComparing(
  sorting: Sorting,
  key: Key,
  { parts, runs }: Parts,
  ties: Runs | undefined,
  withoutComparing?: Column["sortShuffled"],
): void {
  if (runs.length === 0) return;
  sortByColumn(sorting, new ComparedColumn(sorting, parts, key, withoutComparing), runs, ties);
}

class ComparedColumn implements Column {
  constructor(
    private readonly sorting: Sorting,
    private readonly parts: Values,
    private readonly key: Key,
    private readonly withoutComparing?: Column["sortShuffled"],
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
      for (let high = next; low < high;) {
        const middle = (low + high) >>> 1;
        if (this.compare(rows[middle]!, row) > 0) high = middle;
        else low = middle + 1;
      }
      for (let at = next; at > low; at--) rows[at] = rows[at - 1]!;
      rows[low] = row;
    }
  }

  listTies(start: number, end: number, ties: Runs): void {
    this.scan(start, end, 1, ties);
  }

  sortShuffled(runs: Runs, ties: Runs | undefined): void {
    if (this.withoutComparing) return this.withoutComparing(runs, ties);
    const { rows } = this.sorting;
    for (let i = 0; i < runs.length; i += 2) {
      const start = runs[i]!;
      const end = runs[i + 1]!;
      const sorted = [...rows.subarray(start, end)].sort((a, b) => this.compare(a, b));
      rows.set(sorted, start);
      if (ties) this.listTies(start, end, ties);
    }
  }
}
