// Prepares the values of a key that has nested keys, as the input of an inner plan.
import type { Key, TypeNamed } from "@x/internal/plan";
import { sortByColumn } from "./column.js";
import { NumberColumn } from "./numbers.js";
import type { KeyValues } from "./key-values.js";
import { forEachRow } from "./reading-order.js";
import { countRows, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values } from "./arrays.js";

export function listKeyValues(state: SortState, { keyValues, runs }: KeyValues): Values {
  if (countRows(runs) === state.size) return keyValues;
  const list: unknown[] = [];
  forEachRow(state, runs, (row) => list.push(keyValues[row]));
  return list;
}

/** Sorts by each row's variant, and returns the runs of each variant that occurs. */
export function splitByVariant(
  state: SortState,
  key: Key,
  { variantOf, plans }: TypeNamed<"variants">,
  { keyValues, runs }: KeyValues,
): Runs[] {
  const { rows, numbers } = state;
  const { direction } = key;
  forEachRow(state, runs, (row) => {
    numbers[row] = direction * variantOf(keyValues[row]);
  });
  sortByColumn(state, new NumberColumn(state), runs, undefined);

  const runsByVariant = new Array<Runs>(plans.length);
  for (let i = 0; i < runs.length; i += 2) {
    for (let start = runs[i]!, end = runs[i + 1]!; start < end;) {
      const number = numbers[rows[start]!]!;
      let stop = start + 1;
      while (stop < end && numbers[rows[stop]!] === number) stop++;
      (runsByVariant[Math.abs(number)] ??= []).push(start, stop);
      start = stop;
    }
  }
  return runsByVariant;
}
