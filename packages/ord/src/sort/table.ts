/**
 * Stretches of a table's `rows` whose members still tie: a start and an end for each, end to end.
 * Every step of a sort takes runs, orders the rows within each, and lists the ties that remain.
 */
export type Runs = number[];

/** Row numbers that are in order from place `from` up to place `to`. */
export interface Sorted {
  readonly rows: Int32Array;
  from: number;
  to: number;
}

/** The state of one sort. Its typed arrays may be longer than its input. */
export interface Table extends Sorted {
  size: number;
  /** The numbers being sorted, in step with `rows`. */
  readonly keys: Float64Array;
  readonly spareRows: Int32Array;
  /** Between radix passes this is the column: the number of each row's key, by row number. */
  readonly spareKeys: Float64Array;
  /** By row number: `APART`, or else the number of the row's string or variant. */
  readonly codes: Int32Array;
  /** Bucket counts, used as a stack by nested radix passes. */
  readonly counts: Int32Array;
  /** For each level of nesting in the plan, its values by row number. */
  levels: unknown[][];
  /** The rows being read or compared, for an error to name. */
  row: number;
  rival: number;
}

/** The code of a row that goes to one end of its run, such as one whose key is missing. */
export const APART = -1;

/** More buckets than this scatter rows beyond the cache. Set by "records by one float". */
export const MAX_BUCKETS = 2048;

/** Keys that are still bunched after this many radix passes are compared instead. */
export const MAX_PASSES = 8;

/** Making typed arrays takes longer than a short sort, so those of this length are reused. */
const REUSED_LENGTH = 2048;

/** Tables that no sort is using. They hold only numbers, which are never read again. */
const idle: Table[] = [];

/** A sort may start another, for its distinct strings. */
const MAX_IDLE = 2;

function newTable(length: number): Table {
  return {
    size: 0,
    from: 0,
    to: 0,
    rows: new Int32Array(length),
    keys: new Float64Array(length),
    spareRows: new Int32Array(length),
    spareKeys: new Float64Array(length),
    codes: new Int32Array(length),
    counts: new Int32Array(MAX_BUCKETS * MAX_PASSES),
    levels: [],
    row: 0,
    rival: 0,
  };
}

export function openTable(size: number): Table {
  const table = size > REUSED_LENGTH ? newTable(size) : (idle.pop() ?? newTable(REUSED_LENGTH));
  table.size = table.to = size;
  table.from = 0;
  const { rows } = table;
  for (let row = 0; row < size; row++) rows[row] = row;
  return table;
}

export function closeTable(table: Table): void {
  table.levels = [];
  if (table.size <= REUSED_LENGTH && idle.length < MAX_IDLE) idle.push(table);
}

export function valuesAt<A>(values: readonly A[], { rows, from, to }: Sorted): A[] {
  const sorted = new Array<A>(to - from);
  for (let at = from; at < to; at++) sorted[at - from] = values[rows[at]!] as A;
  return sorted;
}

export function placesAt({ rows, to }: Sorted): number[] {
  const places = new Array<number>(to);
  for (let at = 0; at < to; at++) places[at] = rows[at]!;
  return places;
}
