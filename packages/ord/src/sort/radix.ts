// MSD radix sort of numbers: distributes them into buckets, and recurses into each large bucket.
// Each pass divides the range that its numbers actually span, so constant digits cost nothing, and
// a small range of integers takes one counting sort pass.
//
// Each loop is a small function of its own. V8 optimises those within a first sort, and does not
// discard them when the code after the loop first runs.
import { addTie, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";

/** Up to this length, setting up buckets takes longer than insertion sort. */
const INSERTION_LIMIT = 32;

/** More buckets scatter rows beyond the processor's cache. Fewer need more passes. */
const MAX_BUCKETS = 2048;

/** Numbers that are still clustered after this many passes fall back to a comparison sort. */
const MAX_PASSES = 8;

/** The size of each bucket, and then the index of its next row. No user's code runs during a pass. */
const buckets = /* @__PURE__ */ new Int32Array(MAX_BUCKETS);

/** The least and greatest number of a pass. */
const bounds = /* @__PURE__ */ new Float64Array(2);

/** Call this before filling `numberAt`. */
export function allocateBuckets(state: SortState): void {
  if (state.numberAt.length > 0) return;
  state.numberAt = new Float64Array(state.rows.length);
  state.scratchNumbers = new Float64Array(state.rows.length);
}

/**
 * Sorts the rows from `start` to `end` by `numberAt`, which the caller has filled with finite
 * numbers. The caller sets `areIntegers` only if none has a fraction.
 */
export function radixSort(
  state: SortState,
  start: number,
  end: number,
  areIntegers: boolean,
  ties: Runs | undefined,
  pass: number = 0,
): void {
  const { rows, scratchRows, numberAt, scratchNumbers } = state;
  if (end - start <= INSERTION_LIMIT) return sortRange(state, rows, numberAt, start, end, ties);

  findBounds(numberAt, start, end);
  const min = bounds[0]!;
  const range = bounds[1]! - min;
  if (range === 0) return addTie(ties, start, end);

  const maxBuckets = Math.min(end - start, MAX_BUCKETS);
  const isOneNumberEach = areIntegers && range < maxBuckets;
  const count = isOneNumberEach ? (range + 1) | 0 : maxBuckets;
  const scale = isOneNumberEach ? 1 : (count - 0.5) / range;
  if (pass === MAX_PASSES || scale === 0 || scale === Infinity) {
    return comparisonSort(state, start, end, ties);
  }

  const large: Runs = [];
  buckets.fill(0, 0, count);
  countSizes(numberAt, start, end, min, scale);
  if (isOneNumberEach) sumSizes(start, count, 1, ties);
  else sumSizes(start, count, INSERTION_LIMIT, large);
  scatter(state, start, end, min, scale);
  if (isOneNumberEach) return copyBack(state, start, end);

  // Adjacent small buckets share one insertion sort, which is cheaper.
  for (let i = 0; i < large.length; i += 2) {
    const first = large[i]!;
    sortRange(state, scratchRows, scratchNumbers, start, first, ties);
    start = large[i + 1]!;
    copyBack(state, first, start);
    const isNeeded = start > state.from && first < state.to;
    if (isNeeded) radixSort(state, first, start, areIntegers, ties, pass + 1);
  }
  sortRange(state, scratchRows, scratchNumbers, start, end, ties);
}

function findBounds(numberAt: Float64Array, start: number, end: number): void {
  bounds[0] = bounds[1] = numberAt[start]!;
  for (let at = start + 1; at < end; at++) {
    const number = numberAt[at]!;
    if (number < bounds[0]) bounds[0] = number;
    else if (number > bounds[1]) bounds[1] = number;
  }
}

function countSizes(
  numberAt: Float64Array,
  start: number,
  end: number,
  min: number,
  scale: number,
): void {
  for (let at = start; at < end; at++) buckets[((numberAt[at]! - min) * scale) | 0]!++;
}

/** Replaces each bucket's size with its start, and records in `found` those larger than `limit`. */
function sumSizes(start: number, count: number, limit: number, found: Runs | undefined): void {
  for (let bucket = 0; bucket < count; bucket++) {
    const size = buckets[bucket]!;
    buckets[bucket] = start;
    if (size > limit) found?.push(start, start + size);
    start += size;
  }
}

/** Moves each row and its number into its bucket, in the scratch arrays. */
function scatter(state: SortState, start: number, end: number, min: number, scale: number): void {
  const { rows, scratchRows, numberAt, scratchNumbers } = state;
  for (let at = start; at < end; at++) {
    const number = numberAt[at]!;
    const to = buckets[((number - min) * scale) | 0]!++;
    scratchRows[to] = rows[at]!;
    scratchNumbers[to] = number;
  }
}

function copyBack(state: SortState, start: number, end: number): void {
  state.rows.set(state.scratchRows.subarray(start, end), start);
  state.numberAt.set(state.scratchNumbers.subarray(start, end), start);
}

/** Sorts a range of `fromRows` and `fromNumbers` into the same range of the state's arrays. */
function sortRange(
  state: SortState,
  fromRows: Int32Array,
  fromNumbers: Float64Array,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  insert(state, fromRows, fromNumbers, start, end);
  if (ties) listTies(state.numberAt, start, end, ties);
}

function insert(
  { rows, numberAt }: SortState,
  fromRows: Int32Array,
  fromNumbers: Float64Array,
  start: number,
  end: number,
): void {
  for (let next = start; next < end; next++) {
    const number = fromNumbers[next]!;
    const row = fromRows[next]!;
    let at = next;
    for (; at > start && numberAt[at - 1]! > number; at--) {
      numberAt[at] = numberAt[at - 1]!;
      rows[at] = rows[at - 1]!;
    }
    numberAt[at] = number;
    rows[at] = row;
  }
}

function listTies(numberAt: Float64Array, start: number, end: number, ties: Runs): void {
  for (let at = start + 1; at <= end; at++) {
    if (at < end && numberAt[at] === numberAt[start]) continue;
    if (at - start > 1) ties.push(start, at);
    start = at;
  }
}

/** The fallback for numbers that buckets cannot separate, such as the powers of two. */
function comparisonSort(
  state: SortState,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  const { rows, scratchRows, numberAt, scratchNumbers } = state;
  const indices = Array.from({ length: end - start }, (_, i) => start + i);
  indices.sort((a, b) => numberAt[a]! - numberAt[b]!);
  indices.forEach((index, i) => {
    scratchRows[start + i] = rows[index]!;
    scratchNumbers[start + i] = numberAt[index]!;
  });
  copyBack(state, start, end);
  if (ties) listTies(numberAt, start, end, ties);
}
