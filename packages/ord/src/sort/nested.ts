// Prepares the parts of a key that has keys within it, to be the values of an inner plan.
import type { Key, TypeNamed } from "@x/internal";
import { sortByColumn } from "./column.js";
import { NumberColumn } from "./numbers.js";
import type { Parts } from "./parts.js";
import { eachRow } from "./reading.js";
import { countRows, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values } from "./arrays.js";

export function listParts(sorting: Sorting, { parts, runs }: Parts): Values {
  if (countRows(runs) === sorting.size) return parts;
  const list: unknown[] = [];
  eachRow(sorting, runs, (row) => list.push(parts[row]));
  return list;
}

/** Sorts by the number of each row's variant, and gives the runs of each variant that occurs. */
export function splitByVariant(
  sorting: Sorting,
  key: Key,
  { variantOf, plans }: TypeNamed<"variants">,
  { parts, runs }: Parts,
): Runs[] {
  const { rows, numbers } = sorting;
  const { direction } = key;
  eachRow(sorting, runs, (row) => {
    numbers[row] = direction * variantOf(parts[row]);
  });
  sortByColumn(sorting, new NumberColumn(sorting), runs, undefined);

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
