// Keys that have keys within them. Their parts become the values of an inner plan.
import type { Key, Plan, TypeNamed, Unfolding } from "@x/internal";
import { reversed } from "../plan/build.js";
import { sortByColumn } from "./column.js";
import { sortByComparing } from "./compared.js";
import { sortByPlan } from "./keys.js";
import { NumberColumn } from "./numbers.js";
import { checkLoneRows, type Parts } from "./parts.js";
import { eachRow } from "./reading.js";
import { countRows, type Runs } from "./runs.js";
import type { Sorting, Values } from "./sorting.js";

/** Each depth takes an array, and `lazy` nests as the data does. Deeper keys are compared. */
const MAX_DEPTH = 16;

/** Sorts by a plan that orders a key's parts as the key does, or without one by comparing them. */
export function sortWithin(
  sorting: Sorting,
  key: Key,
  plan: Plan | undefined,
  read: Parts,
  ties: Runs | undefined,
): void {
  if (!plan || sorting.depth === MAX_DEPTH) {
    return sortByComparing(sorting, key, checkLoneRows(sorting, key, read), ties);
  }
  sorting.depth++;
  sortByPlan(sorting, key.direction > 0 ? plan : reversed(plan), read.parts, read.runs, ties);
  sorting.depth--;
}

/** Sorts by the plan that a key has for just these parts, such as the places of their arrays. */
export function sortByUnfolding(
  sorting: Sorting,
  key: Key,
  { planFor }: Unfolding,
  read: Parts,
  ties: Runs | undefined,
): void {
  const tied = checkLoneRows(sorting, key, read);
  if (tied.runs.length > 0) sortWithin(sorting, key, planFor(listParts(sorting, tied)), tied, ties);
}

function listParts(sorting: Sorting, { parts, runs }: Parts): Values {
  if (countRows(runs) === sorting.size) return parts;
  const list: unknown[] = [];
  eachRow(sorting, runs, (row) => list.push(parts[row]));
  return list;
}

/** Sorts by the number of each row's variant, then the rows of each variant by its own plan. */
export function sortByVariant(
  sorting: Sorting,
  key: Key,
  { variantOf, plans }: TypeNamed<"variants">,
  { parts, runs }: Parts,
  ties: Runs | undefined,
): void {
  const { rows, numbers } = sorting;
  const { direction } = key;
  eachRow(sorting, runs, (row) => {
    numbers[row] = direction * variantOf(parts[row]);
  });
  sortByColumn(sorting, new NumberColumn(sorting), runs, undefined);

  const runsByVariant = new Array<Runs | undefined>(plans.length);
  for (let i = 0; i < runs.length; i += 2) {
    for (let start = runs[i]!, end = runs[i + 1]!; start < end;) {
      const number = numbers[rows[start]!]!;
      let stop = start + 1;
      while (stop < end && numbers[rows[stop]!] === number) stop++;
      (runsByVariant[Math.abs(number)] ??= []).push(start, stop);
      start = stop;
    }
  }
  for (let variant = 0; variant < plans.length; variant++) {
    const own = runsByVariant[variant];
    if (own) sortWithin(sorting, key, plans[variant], { parts, runs: own }, ties);
  }
}
