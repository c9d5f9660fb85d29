// Sorts numbers by dealing them into buckets, and each large bucket into buckets again. Each pass
// spreads the range that its numbers really span, so digits that never vary cost nothing, and a
// small range of whole numbers takes one pass.
import { addTie, type Runs } from "./runs.js";
import type { Buckets, Sorting } from "./sorting.js";

/** Up to this many numbers, insertion is over before another pass has set up its buckets. */
const INSERTION_LIMIT = 32;

/** More buckets than this scatter rows beyond the processor's cache. Fewer take more passes. */
const MAX_BUCKETS = 2048;

/** Numbers that are still bunched after this many passes are compared instead. */
const MAX_PASSES = 8;

export function bucketsOf(sorting: Sorting): Buckets {
  const { length } = sorting.rows;
  return (sorting.buckets ??= {
    numberAt: new Float64Array(length),
    spareNumbers: new Float64Array(length),
    endsByPass: [],
  });
}

/**
 * Sorts the rows from `start` to `end` by `numberAt`, which the caller has filled with finite
 * numbers. `areWhole` is the caller's word that none has a fraction.
 */
export function radixSort(
  sorting: Sorting,
  start: number,
  end: number,
  areWhole: boolean,
  ties: Runs | undefined,
  pass: number = 0,
): void {
  const { numberAt, endsByPass } = bucketsOf(sorting);
  if (end - start <= INSERTION_LIMIT) {
    return insert(sorting, sorting.rows, numberAt, start, end, ties);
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
  const most = Math.min(end - start, MAX_BUCKETS);
  const isOneNumberEach = areWhole && range < most;
  const count = isOneNumberEach ? (range + 1) | 0 : most;
  const scale = isOneNumberEach ? 1 : (count - 0.5) / range;
  if (pass === MAX_PASSES || scale === 0 || scale === Infinity) {
    return compareInstead(sorting, start, end, ties);
  }

  const ends = (endsByPass[pass] ??= new Int32Array(MAX_BUCKETS));
  deal(sorting, start, end, ends, count, min, scale);
  if (isOneNumberEach) {
    copyBack(sorting, start, end);
    for (let bucket = 0; ties && bucket < count; start = ends[bucket++]!) {
      addTie(ties, start, ends[bucket]!);
    }
  } else {
    sortBuckets(sorting, start, count, areWhole, ties, pass);
  }
}

/** Deals rows into `count` buckets in the spare arrays, and notes where each bucket ends. */
function deal(
  sorting: Sorting,
  start: number,
  end: number,
  ends: Int32Array,
  count: number,
  min: number,
  scale: number,
): void {
  const { rows, spareRows } = sorting;
  const { numberAt, spareNumbers } = bucketsOf(sorting);
  for (let bucket = 0; bucket < count; bucket++) ends[bucket] = 0;
  for (let at = start; at < end; at++) ends[((numberAt[at]! - min) * scale) | 0]!++;
  // From its size, each bucket's start follows. It is empty so far, so that is also its end.
  for (let bucket = 0, next = start; bucket < count; bucket++) {
    const size = ends[bucket]!;
    ends[bucket] = next;
    next += size;
  }
  for (let at = start; at < end; at++) {
    const number = numberAt[at]!;
    const to = ends[((number - min) * scale) | 0]!++;
    spareRows[to] = rows[at]!;
    spareNumbers[to] = number;
  }
}

/** Sorts what a pass has dealt. Neighbouring small buckets share one insertion, which costs less than many. */
function sortBuckets(
  sorting: Sorting,
  start: number,
  count: number,
  areWhole: boolean,
  ties: Runs | undefined,
  pass: number,
): void {
  const { spareRows, from, to } = sorting;
  const { spareNumbers, endsByPass } = bucketsOf(sorting);
  const ends = endsByPass[pass]!;
  let finished = start;
  for (let bucket = 0; bucket < count; start = ends[bucket++]!) {
    const end = ends[bucket]!;
    if (end - start <= INSERTION_LIMIT) continue;
    insert(sorting, spareRows, spareNumbers, finished, start, ties);
    copyBack(sorting, start, end);
    const isWanted = end > from && start < to;
    if (isWanted) radixSort(sorting, start, end, areWhole, ties, pass + 1);
    finished = end;
  }
  insert(sorting, spareRows, spareNumbers, finished, start, ties);
}

function copyBack(sorting: Sorting, start: number, end: number): void {
  const { rows, spareRows } = sorting;
  const { numberAt, spareNumbers } = bucketsOf(sorting);
  for (let at = start; at < end; at++) {
    rows[at] = spareRows[at]!;
    numberAt[at] = spareNumbers[at]!;
  }
}

/** Sorts a stretch of `fromRows` and `fromNumbers` into the same stretch of the sorting's own. */
function insert(
  sorting: Sorting,
  fromRows: Int32Array,
  fromNumbers: Float64Array,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  const { rows } = sorting;
  const { numberAt } = bucketsOf(sorting);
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

/** The way out for numbers that no pass can spread, such as the powers of two. */
function compareInstead(
  sorting: Sorting,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  const { rows, spareRows } = sorting;
  const { numberAt, spareNumbers } = bucketsOf(sorting);
  const places = Array.from({ length: end - start }, (_, i) => start + i);
  places.sort((a, b) => numberAt[a]! - numberAt[b]!);
  places.forEach((place, i) => {
    spareRows[start + i] = rows[place]!;
    spareNumbers[start + i] = numberAt[place]!;
  });
  copyBack(sorting, start, end);
  if (ties) listTies(numberAt, start, end, ties);
}
