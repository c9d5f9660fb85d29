// MSD radix sort of numbers: distributes them into buckets, and recurses into each large bucket.
// Each pass divides the range that its numbers actually span, so constant digits cost nothing, and
// a small range of integers takes one counting sort pass.
import { addTie, type Runs } from "./runs.js";
import type { Buckets, SortState } from "./sort-state.js";

/** Up to this length, setting up buckets takes longer than insertion sort. */
const INSERTION_LIMIT = 32;

/** More buckets scatter rows beyond the processor's cache. Fewer need more passes. */
const MAX_BUCKETS = 2048;

/** Numbers that are still clustered after this many passes fall back to a comparison sort. */
const MAX_PASSES = 8;

export function bucketsOf(state: SortState): Buckets {
  const { length } = state.rows;
  return (state.buckets ??= {
    numberAt: new Float64Array(length),
    scratchNumbers: new Float64Array(length),
    endsByPass: [],
  });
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
  const { numberAt, endsByPass } = bucketsOf(state);
  if (end - start <= INSERTION_LIMIT) {
    return insert(state, state.rows, numberAt, start, end, ties);
  }

  let min = numberAt[start]!;
  let max = min;
  for (let at = start + 1; at < end; at++) {
    const number = numberAt[at]!;
    if (number < min) min = number;
    if (number > max) max = number;
  }
  if (min === max) return addTie(ties, start, end);

  const range = max - min;
  const maxBuckets = Math.min(end - start, MAX_BUCKETS);
  const isOneNumberEach = areIntegers && range < maxBuckets;
  const count = isOneNumberEach ? (range + 1) | 0 : maxBuckets;
  const scale = isOneNumberEach ? 1 : (count - 0.5) / range;
  if (pass === MAX_PASSES || scale === 0 || scale === Infinity) {
    return comparisonSort(state, start, end, ties);
  }

  const ends = (endsByPass[pass] ??= new Int32Array(MAX_BUCKETS));
  distribute(state, start, end, ends, count, min, scale);
  if (isOneNumberEach) {
    copyBack(state, start, end);
    for (let bucket = 0; ties && bucket < count; start = ends[bucket++]!) {
      addTie(ties, start, ends[bucket]!);
    }
  } else {
    sortBuckets(state, start, count, areIntegers, ties, pass);
  }
}

/**
 * Distributes rows into `count` buckets in the scratch arrays, and records where each bucket ends.
 */
function distribute(
  state: SortState,
  start: number,
  end: number,
  ends: Int32Array,
  count: number,
  min: number,
  scale: number,
): void {
  const { rows, scratchRows } = state;
  const { numberAt, scratchNumbers } = bucketsOf(state);
  for (let bucket = 0; bucket < count; bucket++) ends[bucket] = 0;
  for (let at = start; at < end; at++) ends[((numberAt[at]! - min) * scale) | 0]!++;
  // A prefix sum turns the sizes into starts. Each bucket is still empty, so its start is also its
  // end.
  for (let bucket = 0, next = start; bucket < count; bucket++) {
    const size = ends[bucket]!;
    ends[bucket] = next;
    next += size;
  }
  for (let at = start; at < end; at++) {
    const number = numberAt[at]!;
    const to = ends[((number - min) * scale) | 0]!++;
    scratchRows[to] = rows[at]!;
    scratchNumbers[to] = number;
  }
}

/**
 * Sorts the buckets of a pass. Adjacent small buckets share one insertion sort, which is cheaper.
 */
function sortBuckets(
  state: SortState,
  start: number,
  count: number,
  areIntegers: boolean,
  ties: Runs | undefined,
  pass: number,
): void {
  const { scratchRows, from, to } = state;
  const { scratchNumbers, endsByPass } = bucketsOf(state);
  const ends = endsByPass[pass]!;
  let finished = start;
  for (let bucket = 0; bucket < count; start = ends[bucket++]!) {
    const end = ends[bucket]!;
    if (end - start <= INSERTION_LIMIT) continue;
    insert(state, scratchRows, scratchNumbers, finished, start, ties);
    copyBack(state, start, end);
    const isNeeded = end > from && start < to;
    if (isNeeded) radixSort(state, start, end, areIntegers, ties, pass + 1);
    finished = end;
  }
  insert(state, scratchRows, scratchNumbers, finished, start, ties);
}

function copyBack(state: SortState, start: number, end: number): void {
  const { rows, scratchRows } = state;
  const { numberAt, scratchNumbers } = bucketsOf(state);
  for (let at = start; at < end; at++) {
    rows[at] = scratchRows[at]!;
    numberAt[at] = scratchNumbers[at]!;
  }
}

/**
 * Insertion-sorts a range of `fromRows` and `fromNumbers` into the same range of the state's
 * arrays.
 */
function insert(
  state: SortState,
  fromRows: Int32Array,
  fromNumbers: Float64Array,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  const { rows } = state;
  const { numberAt } = bucketsOf(state);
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
  if (ties) listTies(numberAt, start, end, ties);
}

function listTies(numberAt: Float64Array, start: number, end: number, ties: Runs): void {
  for (let at = start + 1; at < end; at++) {
    if (numberAt[at] === numberAt[start]) continue;
    addTie(ties, start, at);
    start = at;
  }
  addTie(ties, start, end);
}

/** The fallback for numbers that buckets cannot separate, such as the powers of two. */
function comparisonSort(
  state: SortState,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  const { rows, scratchRows } = state;
  const { numberAt, scratchNumbers } = bucketsOf(state);
  const indices = Array.from({ length: end - start }, (_, i) => start + i);
  indices.sort((a, b) => numberAt[a]! - numberAt[b]!);
  indices.forEach((index, i) => {
    scratchRows[start + i] = rows[index]!;
    scratchNumbers[start + i] = numberAt[index]!;
  });
  copyBack(state, start, end);
  if (ties) listTies(numberAt, start, end, ties);
}
