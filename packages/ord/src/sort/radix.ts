import { sortByComparing } from "./comparison.js";
import { MAX_BUCKETS, MAX_PASSES, type Runs, type Table } from "./table.js";

/** Up to this many keys, insertion beats another radix pass. Set by "records by one float". */
const INSERTION_LIMIT = 32;

/**
 * Stably sorts the rows from `start` to `end` by their `keys`, which are finite, and adds the runs
 * of equal keys to `ties`. `areWhole` is the caller's word that no key has a fraction.
 *
 * Each pass spreads the range that the keys really span over its buckets, so digits that never
 * vary cost nothing, and a small range of whole numbers takes one pass.
 */
export function radixSort(
  table: Table,
  start: number,
  end: number,
  areWhole: boolean,
  ties: Runs | undefined,
  pass: number = 0,
  base: number = 0,
): void {
  const { rows, keys, spareRows, spareKeys, counts } = table;
  if (end - start <= INSERTION_LIMIT) return insert(table, rows, keys, start, end, ties);

  let min = keys[start]!;
  let max = min;
  for (let at = start + 1; at < end; at++) {
    const key = keys[at]!;
    if (key < min) min = key;
    if (key > max) max = key;
  }
  if (min === max) {
    ties?.push(start, end);
    return;
  }

  const range = max - min;
  const most = Math.min(end - start, MAX_BUCKETS);
  const isOneKeyEach = areWhole && range < most;
  const buckets = isOneKeyEach ? (range + 1) | 0 : most;
  const scale = isOneKeyEach ? 1 : (buckets - 0.5) / range;
  if (pass === MAX_PASSES || scale === 0 || scale === Infinity) {
    return compareInstead(table, start, end, ties);
  }
  const top = base + buckets;
  scatter(table, start, end, base, top, min, scale);

  if (isOneKeyEach) {
    copyBack(table, start, end);
    for (let bucket = base; ties && bucket < top; start = counts[bucket++]!) {
      if (counts[bucket]! - start > 1) ties.push(start, counts[bucket]!);
    }
    return;
  }

  // Neighbouring small buckets are finished together: one long insertion costs less than many.
  let finished = start;
  for (let bucket = base; bucket < top; start = counts[bucket++]!) {
    const next = counts[bucket]!;
    if (next - start <= INSERTION_LIMIT) continue;
    insert(table, spareRows, spareKeys, finished, start, ties);
    copyBack(table, start, next);
    const isWanted = next > table.from && start < table.to;
    if (isWanted) radixSort(table, start, next, areWhole, ties, pass + 1, top);
    finished = next;
  }
  insert(table, spareRows, spareKeys, finished, end, ties);
}

/** Deals rows into buckets in the spare arrays, and leaves each bucket's end in `counts`. */
function scatter(
  { rows, keys, spareRows, spareKeys, counts }: Table,
  start: number,
  end: number,
  base: number,
  top: number,
  min: number,
  scale: number,
): void {
  for (let bucket = base; bucket < top; bucket++) counts[bucket] = 0;
  for (let at = start; at < end; at++) counts[base + (((keys[at]! - min) * scale) | 0)]!++;
  for (let bucket = base, next = start; bucket < top; bucket++) {
    const count = counts[bucket]!;
    counts[bucket] = next;
    next += count;
  }
  for (let at = start; at < end; at++) {
    const key = keys[at]!;
    const to = counts[base + (((key - min) * scale) | 0)]!++;
    spareRows[to] = rows[at]!;
    spareKeys[to] = key;
  }
}

function copyBack({ rows, keys, spareRows, spareKeys }: Table, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    rows[at] = spareRows[at]!;
    keys[at] = spareKeys[at]!;
  }
}

/** Insertion-sorts a stretch of `fromRows` and `fromKeys` into the same stretch of the table. */
function insert(
  { rows, keys }: Table,
  fromRows: Int32Array,
  fromKeys: Float64Array,
  start: number,
  end: number,
  ties: Runs | undefined,
): void {
  for (let next = start; next < end; next++) {
    const key = fromKeys[next]!;
    const row = fromRows[next]!;
    let at = next;
    for (; at > start && keys[at - 1]! > key; at--) {
      keys[at] = keys[at - 1]!;
      rows[at] = rows[at - 1]!;
    }
    keys[at] = key;
    rows[at] = row;
  }
  for (let at = start + 1; ties && at <= end; at++) {
    if (at < end && keys[at] === keys[start]) continue;
    if (at - start > 1) ties.push(start, at);
    start = at;
  }
}

/** The way out for keys that radix passes cannot spread, such as the powers of two. */
function compareInstead(table: Table, start: number, end: number, ties: Runs | undefined): void {
  const { rows, keys } = table;
  const byRow = new Map<number, number>();
  for (let at = start; at < end; at++) byRow.set(rows[at]!, keys[at]!);
  sortByComparing(table, start, end, (a, b) => byRow.get(a)! - byRow.get(b)!, ties);
  keys.subarray(start, end).sort();
}
