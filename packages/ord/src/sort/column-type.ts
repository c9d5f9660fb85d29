import type { Runs } from "./runs.js";

/**
 * One key's part of each row, ready to be compared. Each kind of column has its own copy of these
 * loops, with its comparison written out: one loop for all kinds would pay for a call at every row.
 */
export interface Column {
  /** Negative, zero or positive, as the row `a` comes before `b`, ties with it or comes after it. */
  compare(a: number, b: number): number;
  /**
   * Goes on from the place `start` while the rows ascend (`way` is 1) or descend (-1), and lists
   * the ties that it passes. Gives the first place that goes the other way, or else `end`.
   */
  scan(start: number, end: number, way: number, ties: Runs | undefined): number;
  /** Sorts a short stretch, which is in order up to the place `next`. */
  insert(start: number, next: number, end: number): void;
  /** Lists the ties of a stretch that is in order. */
  listTies(start: number, end: number, ties: Runs): void;
  /** Sorts runs that are long and in no order. */
  sortShuffled(runs: Runs, ties: Runs | undefined): void;
}
