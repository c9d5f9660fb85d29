// The objects of a long list that was sorted before lie anywhere in memory, and most of a sort is
// spent waiting for them. Those waits overlap only in a loop that does nothing else.
import { isObject, timeOf } from "@x/internal";
import { CACHED_ROWS } from "./reading.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

/** The processor can wait for about this many objects at once. */
export const PREFETCHED = 64;

/** Touches the values of the next few places. */
export function prefetch(sorting: Sorting, values: Values, rows: Int32Array, start: number): void {
  if (sorting.size <= CACHED_ROWS) return;
  const end = Math.min(start + PREFETCHED, sorting.size);
  let objects = 0;
  for (let at = start; at < end; at++) if (typeof values[rows[at]!] === "object") objects++;
  sorting.prefetched = objects;
}

/** Whether Dates are worth reading into parts first, so that `prefetchTimes` can touch them. */
export function hasScatteredRows({ size, wasInOrder }: Sorting): boolean {
  return wasInOrder && size > CACHED_ROWS;
}

/** A Date's time is one more object away. */
export function prefetchTimes(
  sorting: Sorting,
  dates: Values,
  rows: Int32Array,
  start: number,
): void {
  const end = Math.min(start + PREFETCHED, sorting.size);
  let times = 0;
  for (let at = start; at < end; at++) {
    const date = dates[rows[at]!];
    if (isObject(date) && "getTime" in date && timeOf(date)! > 0) times++;
  }
  sorting.prefetched = times;
}
