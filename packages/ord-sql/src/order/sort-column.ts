// A sort column: one key of an order, as the database sees it.

import type { Key } from "@x/internal/plan";

/** A value of an `explicit` list that SQL can represent. */
export type Literal = string | number | bigint | boolean;

/** An `explicit` list, as ascending integer ranks. */
export interface Ranking {
  readonly listed: readonly (readonly [value: Literal, rank: number])[];
  readonly ofNull: number;
  readonly ofOthers: number;
}

/** The rank of a value that the order rejects. A row that has it causes an error. */
export const REJECTED_RANK = -3;

export interface SortColumn {
  /** The path to the field, joined by dots. */
  readonly field: string;
  readonly column: string;
  /** The programmer's own SQL for the column, used where a query is not wrapped. */
  readonly sql: string | undefined;
  readonly key: Key;
  readonly kind: "number" | "boolean" | "time" | "clock" | "bytes" | "text" | "rank";
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /** Where nulls go: -1 first, 1 last, and 0 if they are not allowed. */
  readonly missing: number;
  /**
   * A named collation, or the dialect's binary collation. With neither, the column's own order
   * applies.
   */
  readonly collation?: string | undefined;
  readonly isBytewise?: boolean;
  readonly ranking?: Ranking;
}

/** Returns whether a text key uses the column's own order, whatever the column's type. */
export function isInOwnOrder({ kind, isBytewise, collation }: SortColumn): boolean {
  return kind === "text" && !isBytewise && collation === undefined;
}

/** Returns the values of a list that come after this one, in the column's direction. */
export function laterIn<A>(values: readonly A[], value: A, { direction }: SortColumn): A[] {
  const at = values.indexOf(value);
  return direction > 0 ? values.slice(at + 1) : values.slice(0, at);
}
