import { arrayLike, valuesFrom, type Values } from "./arrays.js";

const NONE: Values = [];

/** The room that a radix sort works in. */
export interface Buckets {
  /** The number at each place. It moves with its row, so that a pass reads straight through. */
  readonly numberAt: Float64Array;
  /** Where the numbers wait, beside their rows in `spareRows`. */
  readonly spareNumbers: Float64Array;
  /** For each pass under way, the place where each of its buckets ends. */
  readonly endsByPass: Int32Array[];
}

/** The state of one sort. Its typed arrays may be longer than its input. */
export class Sorting {
  /** The input, or a copy of it. */
  values: Values = NONE;
  size = 0;
  /** The places of the result that are wanted. The rest may be left in any order. */
  from = 0;
  to = 0;

  /** The row at each place. Sorting these is the whole job. */
  readonly rows: Int32Array;
  /** Whether any row may have left its first place. */
  hasMoved = false;
  /** Whether the last column had no shuffled run, as when the input was sorted a moment ago. */
  wasInOrder = false;
  /** A list of rows that lasts for one step: those that wait to be moved, or to be read. */
  readonly spareRows: Int32Array;

  /** By row: the number that stands for its part under the present key. */
  readonly numbers: Float64Array;
  /** By row: 1 if it is about to be moved to an end of its run. */
  readonly isApart: Uint8Array;

  /** How many keys the present one lies within. */
  depth = 0;
  /** For each depth, the array that its keys take turns to read their parts into. */
  partsByDepth: unknown[][] | undefined = undefined;

  /** Made when first needed, which input that is in order never does. */
  buckets: Buckets | undefined = undefined;

  /** The rows being read or compared, for an error to name. */
  row = 0;
  otherRow = 0;
  /** What `prefetch` found, kept only so that the runtime cannot leave its work out. */
  prefetched = 0;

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
  const values = valuesFrom(input);
  const size = values.length;
  const sorting =
    size > REUSED_CAPACITY ? new Sorting(size) : (idle.pop() ?? new Sorting(REUSED_CAPACITY));
  sorting.values = values;
  sorting.size = sorting.to = size;
  sorting.from = 0;
  sorting.hasMoved = sorting.wasInOrder = false;
  const { rows } = sorting;
  for (let row = 0; row < size; row++) rows[row] = row;
  return sorting;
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
export function valuesOf(sorting: Sorting, input: Values): unknown[] {
  const { values, rows, from, to, size, hasMoved } = sorting;
  if (to - from < size) return rowsOf(sorting).map((row) => values[row]);
  if (!hasMoved) return values === input ? [...values] : (values as unknown[]);
  const list = arrayLike(values);
  for (let at = 0; at < size; at++) list[at] = values[rows[at]!];
  return list;
}
