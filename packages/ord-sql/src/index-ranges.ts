// Splits the rows after a cursor into a few index ranges. A single predicate for all of them would
// make most databases scan.
import { throwInvalidCursor } from "./cursor.js";
import type { Dialect } from "./dialects/dialect.js";
import { defaultNullSide } from "./ordering.js";
import type { SortColumn } from "./sort-column.js";
import type { Position } from "./value.js";

/** The rows that tie with a cursor on the first `ties` keys, and a condition on the next key. */
export interface IndexRange {
  readonly ties: number;
  readonly next: "past" | "null" | "present" | "any";
}

/**
 * Returns the ranges after a position, nearest first. If the position is just before some rows,
 * they are included going forwards, and not going backwards.
 */
export function rangesAfter(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  { isRow, values }: Position,
  isBackwards: boolean,
): IndexRange[] {
  const ranges: IndexRange[] = isRow || isBackwards ? [] : [{ ties: values.length, next: "any" }];
  for (let ties = values.length - 1; ties >= 0; ties--) {
    const sortColumn = sortColumns[ties]!;
    // Nulls that the order rejects are still selected, so that `read` finds them and throws.
    const side = sortColumn.missing || defaultNullSide(dialect, sortColumn);
    const value = values[ties]!;
    if (value === null) {
      if (sortColumn.missing === 0) throwInvalidCursor("lacks a value", sortColumn.field);
      if (side < 0) ranges.push({ ties, next: "present" });
    } else {
      const isUnlisted =
        sortColumn.kind === "text" &&
        sortColumn.ranking?.listed.every(([listed]) => listed !== value.text);
      if (isUnlisted) throwInvalidCursor("holds a value that is not listed", value.text);
      ranges.push({ ties, next: "past" });
      if (side > 0 && sortColumn.kind !== "rank") ranges.push({ ties, next: "null" });
    }
  }
  return ranges;
}

/**
 * Queries one range after another, until there is one row more than the page size. That row shows
 * whether another page follows.
 */
export async function fillPage<Range, Row>(
  size: number,
  ranges: readonly Range[],
  query: (range: Range, limit: number) => PromiseLike<readonly Row[]>,
): Promise<readonly Row[]> {
  let rows: readonly Row[] = [];
  for (const range of ranges) {
    if (rows.length > size) break;
    rows = rows.concat(await query(range, size + 1 - rows.length));
  }
  return rows;
}
