/**
 * Stretches of a table's `rows` whose members still tie: a start and an end for each, end to end.
 * Every step of a sort takes runs, orders the rows within each, and gives the runs that remain.
 */
export type Runs = number[];

/** The working memory of one sort. */
export interface Table {
  /** Row numbers, in the order reached so far. */
  readonly rows: Int32Array;
  /** A key for each row, by row number. */
  readonly column: Float64Array;
  /** The whole numbers being radix-sorted, in step with `rows`. */
  readonly keys: Float64Array;
  readonly spareRows: Int32Array;
  readonly spareKeys: Float64Array;
  /** Bucket counts, used as a stack by nested radix passes. */
  readonly counts: Int32Array;
}

/** More buckets than this scatter rows beyond the cache. Set by "records by one float". */
export const MAX_BUCKETS = 2048;

/** Keys span at most 54 bits, and the smallest radix pass uses up more than 4 of them. */
const MAX_PASSES = 14;

export function tableOf(size: number): Table {
  const rows = new Int32Array(size);
  for (let row = 0; row < size; row++) rows[row] = row;
  return {
    rows,
    column: new Float64Array(size),
    keys: new Float64Array(size),
    spareRows: new Int32Array(size),
    spareKeys: new Float64Array(size),
    counts: new Int32Array(Math.min(size, MAX_BUCKETS) * MAX_PASSES),
  };
}

export function eachRun(runs: Runs, visit: (start: number, end: number) => void): void {
  for (let i = 0; i < runs.length; i += 2) visit(runs[i]!, runs[i + 1]!);
}

/** Cuts a run wherever `continues` says that a place does not tie with the one before it. */
export function splitRun(
  start: number,
  end: number,
  continues: (at: number) => boolean,
  visit: (start: number, end: number) => void,
): void {
  for (let at = start + 1; at <= end; at++) {
    if (at < end && continues(at)) continue;
    visit(start, at);
    start = at;
  }
}

/**
 * The rows in `runs`, in input order: objects mostly lie in memory as they came, so their keys are
 * read much faster that way. The result is valid until the next radix pass.
 */
export function rowsIn({ rows, spareRows }: Table, runs: Runs): Int32Array {
  // A tie keeps input order, so one run of all the rows has not moved them.
  if (runs[1]! - runs[0]! === rows.length) return rows;
  spareRows.fill(0);
  eachRun(runs, (start, end) => {
    for (let at = start; at < end; at++) spareRows[rows[at]!] = 1;
  });
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (spareRows[row]) spareRows[count++] = row;
  return spareRows.subarray(0, count);
}
