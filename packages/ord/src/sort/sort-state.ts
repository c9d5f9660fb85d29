// The buffers of one sort, and a small pool that reuses them for short lists.

import { arrayLike, valuesFrom, type Values } from "./arrays.js";

const NONE: Values = [];

const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

/** The state of one sort. Its typed arrays may be longer than its input. */
export class SortState {
  /** The input, or a copy of it. */
  values: Values = NONE;
  size = 0;
  /**
   * For a partial sort, the index range of the result that is needed. The rest may stay unsorted.
   */
  from = 0;
  to = 0;

  /** The permutation being sorted: the input index of the row at each position. */
  readonly rows: Int32Array;
  /** Whether any row may have moved from its input position. */
  hasMoved = false;
  /** Whether no column so far had a shuffled run. */
  wasInOrder = true;
  /** Temporary storage for rows, valid for one step. */
  readonly scratchRows: Int32Array;

  /** By row: its number under the current key. */
  readonly numbers: Float64Array;
  /** By row: 1 if it is about to be moved to an end of its run. */
  readonly isMarked: Uint8Array;

  /** The nesting depth of the current key. */
  depth = 0;
  /** For each depth, the buffer that its keys read their values into. */
  keyValuesByDepth: unknown[][] | undefined = undefined;

  /**
   * For a radix sort: the number at each index, which moves with its row so that a pass reads
   * sequentially. Allocated on first use, which never happens for sorted input.
   */
  numberAt = NO_NUMBERS;
  /** Temporary storage for those numbers, parallel to `scratchRows`. */
  scratchNumbers = NO_NUMBERS;

  /** The rows being read or compared, for errors. */
  row = 0;
  otherRow = 0;
  /** The result of `prefetch`, stored only to prevent dead code elimination. */
  prefetched = 0;

  constructor(capacity: number) {
    this.rows = new Int32Array(capacity);
    this.scratchRows = new Int32Array(capacity);
    this.numbers = new Float64Array(capacity);
    this.isMarked = new Uint8Array(capacity);
  }
}

/**
 * Allocating typed arrays takes longer than a short sort. Pooling longer ones would retain memory.
 */
const POOLED_CAPACITY = 2048;

/** A sort may start a nested one, for its distinct strings. */
const MAX_POOL_SIZE = 2;

/** The pool of unused states. They hold only stale numbers, and no user's values. */
const pool: SortState[] = [];

export function acquireState(input: Values): SortState {
  const values = valuesFrom(input);
  const size = values.length;
  const state =
    size > POOLED_CAPACITY ? new SortState(size) : (pool.pop() ?? new SortState(POOLED_CAPACITY));
  state.values = values;
  state.size = state.to = size;
  state.from = 0;
  state.hasMoved = false;
  state.wasInOrder = true;
  fillWithIndices(state.rows, size);
  return state;
}

function fillWithIndices(rows: Int32Array, size: number): void {
  for (let row = 0; row < size; row++) rows[row] = row;
}

/** Returns a state to the pool. The state of a sort that threw is discarded. */
export function releaseState(state: SortState): void {
  state.values = NONE;
  state.keyValuesByDepth = undefined;
  if (state.size <= POOLED_CAPACITY && pool.length < MAX_POOL_SIZE) pool.push(state);
}

/** Returns the needed rows, in order. */
export function rowsOf({ rows, from, to }: SortState): number[] {
  const list = new Array<number>(to - from);
  for (let at = from; at < to; at++) list[at - from] = rows[at]!;
  return list;
}

/** Returns the values of the needed rows, in order. */
export function valuesOf(state: SortState, input: Values): unknown[] {
  const { values, rows, from, to, size, hasMoved } = state;
  if (to - from < size) return rowsOf(state).map((row) => values[row]);
  if (!hasMoved) return values === input ? [...values] : (values as unknown[]);
  const list = arrayLike(values);
  for (let at = 0; at < size; at++) list[at] = values[rows[at]!];
  return list;
}
