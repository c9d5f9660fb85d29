// Software prefetching. The objects of a long, previously sorted list are scattered in memory, so a
// sort mostly waits on cache misses. Those overlap only in a loop that does nothing else.

import { isObject, timeOf } from "@x/internal/values";
import type { Values } from "./arrays.js";
import type { SortState } from "./sort-state.js";

/** The processor can have about this many loads in flight. */
export const PREFETCH_COUNT = 64;

/** Touches the values of the next few rows. */
export function prefetch(state: SortState, values: Values, rows: Int32Array, start: number): void {
  const end = Math.min(start + PREFETCH_COUNT, state.size);
  let objects = 0;
  for (let at = start; at < end; at++) if (typeof values[rows[at]!] === "object") objects++;
  state.prefetched = objects;
}

/** A Date's time value is behind one more pointer. */
export function prefetchTimes(
  state: SortState,
  dates: Values,
  rows: Int32Array,
  start: number,
): void {
  const end = Math.min(start + PREFETCH_COUNT, state.size);
  let times = 0;
  for (let at = start; at < end; at++) {
    const date = dates[rows[at]!];
    if (isObject(date) && "getTime" in date && timeOf(date)! > 0) times++;
  }
  state.prefetched = times;
}
