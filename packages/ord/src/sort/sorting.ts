import type { Buckets } from "./radix.js";

/** By row, the input of a sort, or the parts that one key found in it. */
export type Values = readonly unknown[];

const NONE: unknown[] = [];

/** The state of one sort. Its typed arrays may be longer than its input. */
export class Sorting {
  /** A copy of the input. */
  values: unknown[] = NONE;
  size = 0;
  /** The places of the result that are wanted. The rest may be left in any order. */
  from = 0;
  to = 0;

  /** The row at each place. Sorting these is the whole job. */
  readonly rows: Int32Array;
  /** Whether any row may have left its first place. */
  hasMoved = false;
  /** Where rows wait while others are moved. Nothing stays here from one step to the next. */
  readonly spareRows: Int32Array;

  /** By row: the number that it is being sorted by, ascending. */
  readonly numbers: Float64Array;
  /** By row: 1 if it is about to be moved to an end of its run. */
  readonly isApart: Uint8Array;

  /** How many keys the present one lies within. */
  depth = 0;
  /** For each depth, the array that its keys take turns to read their parts into. */
  partsByDepth: unknown[][] | undefined = undefined;

  /** These are made when first needed, which input that is in order never does. */
  buckets: Buckets | undefined = undefined;
  rowsToRead: Int32Array | undefined = undefined;

  /** The rows being read or compared, for an error to name. */
  row = 0;
  otherRow = 0;

  constructor(capacity: number) {
    this.rows = new Int32Array(capacity);
    this.spareRows = new Int32Array(capacity);
    this.numbers = new Float64Array(capacity);
    this.isApart = new Uint8Array(capacity);
  }
}

/** Making typed arrays takes longer than a short sort. Keeping longer ones would hold memory. */
const REUSED_CAPACITY = 2048;

/** A sort may start another, for its distinct strings. */
const MAX_IDLE = 2;

/** Those that no sort is using. They hold only numbers, which are never read again. */
const idle: Sorting[] = [];

export function startSorting(input: Values): Sorting {
  const values = copyOf(input);
  const size = values.length;
  const sorting =
    size > REUSED_CAPACITY ? new Sorting(size) : (idle.pop() ?? new Sorting(REUSED_CAPACITY));
  sorting.values = values;
  sorting.size = sorting.to = size;
  sorting.from = 0;
  sorting.hasMoved = false;
  const { rows } = sorting;
  for (let row = 0; row < size; row++) rows[row] = row;
  return sorting;
}

/**
 * A runtime stores arrays in several ways, as they hold whole numbers, fractions, holes or anything
 * else, and a loop that has met them all is several times slower. Holding `null` for a moment
 * leaves every copy stored in the same way.
 */
export function copyOf(input: Values): unknown[] {
  const copy = [...input];
  if (copy.length > 0) {
    const first = copy[0];
    copy[0] = null;
    copy[0] = first;
  }
  return copy;
}

/** Hands a sorting on to the next sort. One that failed is simply dropped. */
export function endSorting(sorting: Sorting): void {
  sorting.values = NONE;
  sorting.partsByDepth = undefined;
  if (sorting.size <= REUSED_CAPACITY && idle.length < MAX_IDLE) idle.push(sorting);
}

/** The wanted rows, in their order. */
export function rowsOf({ rows, from, to }: Sorting): number[] {
  const list = new Array<number>(to - from);
  for (let at = from; at < to; at++) list[at - from] = rows[at]!;
  return list;
}

/** The values of the wanted rows, in their order. */
export function valuesOf(sorting: Sorting): unknown[] {
  const { values, rows, from, to, size, hasMoved } = sorting;
  if (!hasMoved && to - from === size) return values;
  // Copying a short array is much quicker than making an empty one of its length.
  const list = values.slice(from, to);
  for (let at = from; at < to; at++) list[at - from] = values[rows[at]!];
  return list;
}
