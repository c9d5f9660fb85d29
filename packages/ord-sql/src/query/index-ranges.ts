// Splits the rows after a cursor into a few index ranges. A single predicate for all of them would
// make most databases scan.
import { throwInvalidCursor } from "../cursor/cursor.js";
import type { Capabilities } from "../dialects/dialect.js";
import { defaultNullSide } from "../order/ordering.js";
import type { SortColumn } from "../order/sort-column.js";
import type { Position } from "../cursor/value.js";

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
  dialect: Capabilities,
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
