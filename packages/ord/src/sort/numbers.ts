import { bits } from "@x/internal";
import { radixSort } from "./radix.js";
import { eachRun, type Runs, type Table } from "./table.js";

/** Turns a stretch of `keys` into safe integers, in place. */
type Encode = (keys: Float64Array, start: number, end: number) => void;

/** Sorts each run by the table's column: safe integers, or what `encode` turns into them. */
export function sortByColumn(table: Table, runs: Runs, direction: number, encode?: Encode): Runs {
  const { rows, keys, column } = table;
  const ties: Runs = [];
  eachRun(runs, (start, end) => {
    for (let at = start; at < end; at++) keys[at] = column[rows[at]!]!;
    encode?.(keys, start, end);
    if (direction < 0) for (let at = start; at < end; at++) keys[at] = -keys[at]!;
    radixSort(table, start, end, ties);
  });
  return ties;
}

/**
 * Sorts each run by the table's column of any numbers, NaN last. Without its sign, a double's 63
 * bits ascend as it does. They are too many for one safe integer: 52 go first, and 11 settle ties.
 */
export function sortByDoubles(table: Table, runs: Runs, direction: number): Runs {
  for (const isFirstPart of [true, false]) {
    runs = sortByColumn(table, runs, direction, (keys, start, end) => {
      for (let at = start; at < end; at++) {
        const value = keys[at]!;
        bits.setFloat64(0, Math.abs(value));
        const low = bits.getUint32(4);
        const magnitude = isFirstPart ? bits.getUint32(0) * 2 ** 21 + (low >>> 11) : low & 2047;
        keys[at] = value < 0 ? -1 - magnitude : value >= 0 ? magnitude : 2 ** 52;
      }
    });
  }
  return runs;
}
