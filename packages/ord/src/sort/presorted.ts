// Rows that are in order already, in reverse order, or in order but for a short tail, need no more
// than one comparison each.
import { bisect, timeOf, type Plan } from "@x/internal";
import { compareInLane, type Lane } from "../compare.js";

import { hidesFunction } from "../plan.js";
import { compareRows, lanesOf, refill, rowOf, type Lanes, type Row } from "../row.js";
import type { Values } from "./column.js";

export const AS_IS = "as is";

/** Fewer rows than this are not checked. Set by the matrix at 100. */
const WORTH_CHECKING = 64;

/** A tail may have one row in this many. Set by "sorted with 1% appended". */
const ROWS_PER_STRAGGLER = 16;

/** Pairs of neighbours checked together, so that the processor fetches many rows at once. */
const BLOCK = 128;

/** The row numbers in order, if the input is of those kinds. If not, no key has been read twice. */
export function presorted(values: Values, plan: Plan): Int32Array | typeof AS_IS | undefined {
  const { length } = values;
  if (length < WORTH_CHECKING || plan.some(hidesFunction)) return undefined;
  const lanes = lanesOf(plan);
  const { direction, end, ties } = scan(values, lanes);
  if (direction < 0) return end === length ? turnedRound(length, ties) : undefined;
  if (end === length) return AS_IS;
  return (length - end) * ROWS_PER_STRAGGLER <= length ? mergeTail(values, lanes, end) : undefined;
}

/** How far the rows go one way. */
interface Slope {
  /** 1 or -1, as the first two rows that differ ascend or descend. */
  direction: number;
  end: number;
  /** Unless the rows ascend, those that tie with the row before. */
  readonly ties: number[];
}

/** Takes a block of rows through one key after another, and then the next block. */
function scan(values: Values, lanes: Lanes): Slope {
  const slope: Slope = { direction: 0, end: values.length, ties: [] };
  /** The pairs in the block that still tie, each by the place of its first row. */
  const pairs: number[] = [];
  /** One key of the rows in the block, by place. */
  const parts: unknown[] = [];
  /** The keys that have been read of the block's first row, which was the last of the one before. */
  let known: unknown[] = [];
  // Blocks are single pairs until the direction is known, and then grow: most input is not sorted.
  for (let start = 0, size = 1; start + 1 < slope.end;) {
    let count = (size = Math.min(size, slope.end - start - 1));
    for (let i = 0; i < size; i++) pairs[i] = i;
    const carried: unknown[] = [];
    for (let k = 0; k < lanes.length && count > 0; k++) {
      const lane = lanes[k]!;
      parts[0] = known[k];
      for (let j = 0, latest = k < known.length ? 0 : -1; j < count; j++) {
        const i = pairs[j]!;
        if (i !== latest) parts[i] = lane.read(values[start + i]);
        latest = i + 1;
        parts[latest] = lane.read(values[start + latest]);
      }
      if (pairs[count - 1] === size - 1) carried.push(parts[size]);
      count = keepTies(lane, parts, pairs, count, start, slope);
    }
    for (let j = 0; j < count && slope.direction <= 0; j++) slope.ties.push(start + pairs[j]! + 1);
    known = carried;
    start += size;
    if (slope.direction !== 0) size = Math.min(2 * size, BLOCK);
  }
  return slope;
}

/** Compares `count` pairs, up to the first that goes the wrong way. Keeps and counts those that tie. */
function keepTies(
  lane: Lane,
  parts: Values,
  pairs: number[],
  count: number,
  start: number,
  slope: Slope,
): number {
  // A Date's time is two more fetches away, which overlap only in a loop that does nothing else.
  for (let j = lane.key.type === "date" ? 0 : count; j < count; j++) timeOf(parts[pairs[j]! + 1]);
  let kept = 0;
  for (let j = 0; j < count; j++) {
    const i = pairs[j]!;
    const order = compareInLane(lane, parts[i], parts[i + 1]);
    if (order === 0) pairs[kept++] = i;
    else if (order === (slope.direction ||= -order)) {
      slope.end = start + i + 1;
      break;
    }
  }
  return kept;
}

/** The row numbers from last to first, but for `ties`, which keep their order. */
function turnedRound(length: number, ties: number[]): Int32Array {
  const rows = new Int32Array(length);
  for (let last = length - 1, at = 0; last >= 0;) {
    let first = last;
    for (; ties.at(-1) === first; ties.pop()) first--;
    for (let row = first; row <= last; row++) rows[at++] = row;
    last = first - 1;
  }
  return rows;
}

/** Sorts the rows from `sorted` on, and finds their places by halving the rest, which reads few. */
function mergeTail(values: Values, lanes: Lanes, sorted: number): Int32Array {
  const tail: Row[] = [];
  for (let index = sorted; index < values.length; index++) tail.push(rowOf(values[index], index));
  tail.sort((a, b) => compareRows(lanes, a, b));

  const rows = new Int32Array(values.length);
  const probe = rowOf<unknown>(undefined, 0);
  const merge = (start: number, end: number, tailStart: number, tailEnd: number): void => {
    if (start === end || tailStart === tailEnd) {
      for (let row = start; row < end; row++) rows[row + tailStart] = row;
      for (let i = tailStart; i < tailEnd; i++) rows[start + i] = tail[i]!.index;
      return;
    }
    const middle = (start + end) >>> 1;
    refill(probe, values[middle], middle);
    const split = bisect(tailStart, tailEnd, (i) => compareRows(lanes, probe, tail[i]!) <= 0);
    rows[middle + split] = middle;
    merge(start, middle, tailStart, split);
    merge(middle + 1, end, split, tailEnd);
  };
  merge(0, sorted, 0, tail.length);
  return rows;
}
