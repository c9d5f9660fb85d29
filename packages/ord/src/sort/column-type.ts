// The interface between the sort engine and one column of extracted key values.

import type { Runs } from "./runs.js";

/**
 * The values of one sort key for each row. Each kind of column has its own copy of these loops with
 * its comparison inlined, because a shared loop would make a polymorphic call for every row.
 */
export interface Column {
  /**
   * Returns a negative number, zero or a positive number, as row `a` is before, tied with or after
   * row `b`.
   */
  compare(a: number, b: number): number;
  /**
   * Scans from `start` while the rows ascend (`sign` 1) or descend (-1), and records the ties.
   * Returns the first index that breaks that direction, or `end`.
   */
  scan(start: number, end: number, sign: number, ties: Runs | undefined): number;
  /** Insertion-sorts a short range that is already sorted up to index `next`. */
  insert(start: number, next: number, end: number): void;
  /** Records the ties of a sorted range. */
  listTies(start: number, end: number, ties: Runs): void;
  /** Sorts runs that are long and shuffled. */
  sortShuffled(runs: Runs, ties: Runs | undefined): void;
}
