// Reads a plan as a sort. Rows are sorted by one key after another, and a key is read only for the
// rows that still tie. Those are the rows whose key any comparison sort would read, so the two throw
// on the same input.
import type { Hinted, Key, KeyType, Plan, TypeNamed } from "@x/internal";
import { reversed } from "../plan/build.js";
import { checkPart } from "../plan/compare.js";
import { sortByColumn } from "./column.js";
import { ComparedColumn } from "./compared.js";
import { NumberColumn, sortByNumbers } from "./numbers.js";
import { onParts, readParts, type Parts } from "./parts.js";
import { eachRow } from "./reading.js";
import { addTie, countRows, filterRuns, type Runs } from "./runs.js";
import type { Sorting, Values } from "./sorting.js";
import { readStrings, StringColumn, type Texts } from "./strings.js";
import { sortIfNumbers } from "./untyped.js";

/** Each depth takes an array, and `lazy` nests as the data does. Deeper keys are compared. */
const MAX_DEPTH = 16;

/**
 * Sorts each run by `plan`, and lists in `ties` what ties on all its keys. A run of one row may
 * come in, to have its leading key checked.
 */
export function sortByPlan(
  sorting: Sorting,
  plan: Plan,
  values: Values,
  runs: Runs,
  ties: Runs | undefined,
): void {
  if (plan.length === 0) {
    for (let i = 0; i < runs.length; i += 2) addTie(ties, runs[i]!, runs[i + 1]!);
    return;
  }
  const last = plan.length - 1;
  for (let k = 0; k < last && runs.length > 0; k++) {
    const stillTied: Runs = [];
    sortByKey(sorting, plan[k]!, values, runs, stillTied);
    runs = wantedAmong(sorting, stillTied);
  }
  if (runs.length > 0) sortByKey(sorting, plan[last]!, values, runs, ties);
}

function wantedAmong({ from, to, size }: Sorting, runs: Runs): Runs {
  return to - from === size ? runs : filterRuns(runs, (start, end) => end > from && start < to);
}

function sortByKey(
  sorting: Sorting,
  key: Key,
  values: Values,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const { type } = key;
  switch (type.name) {
    case "number":
    case "boolean":
    case "date":
    case "instant":
    case "calendar":
    case "rank":
      return sortByNumbers(sorting, key, type, values, runs, ties);
    case "string": {
      const read = readStrings(sorting, key, values, runs, ties);
      const column = new StringColumn(sorting, read.parts as Texts, key.direction);
      return sortByColumn(sorting, column, read.runs, ties);
    }
    case "natural":
    case "collated": {
      const read = readStrings(sorting, key, values, runs, ties);
      const column = new ComparedColumn(sorting, read.parts, key, type.rank);
      return sortByColumn(sorting, column, read.runs, ties);
    }
    case "deep": {
      const read = (type.plans.length === 0 ? sortIfNumbers : readParts)(sorting, key, values, runs, ties);
      return read && sortByParts(sorting, key, type, read, ties);
    }
    default:
      return sortByParts(sorting, key, type, readParts(sorting, key, values, runs, ties), ties);
  }
}

type NeedsParts = Exclude<
  KeyType,
  TypeNamed<"number" | "boolean" | "date" | "instant" | "calendar" | "rank" | "string" | "natural" | "collated">
>;

/** Sorts by what lies within a key's parts, or else by comparing them. */
function sortByParts(
  sorting: Sorting,
  key: Key,
  type: NeedsParts,
  read: Parts,
  ties: Runs | undefined,
): void {
  switch (type.name) {
    case "bigint":
    case "decimal":
    case "exactInstant":
      return sortByComparing(sorting, key, sortByHints(sorting, key, type, read, ties), ties);
    case "hinted":
      return sortWithin(sorting, key, type.plan, sortByHints(sorting, key, type, read, ties), ties);
    case "group":
      return sortWithin(sorting, key, type.plan, read, ties);
    case "lazy":
      return sortWithin(sorting, key, type.planOf(), checkLoneRows(sorting, key, read), ties);
    case "variants":
      return sortByVariant(sorting, key, type, read, ties);
    case "codePoint":
    case "list":
    case "record":
    case "deep": {
      const tied = checkLoneRows(sorting, key, read);
      if (tied.runs.length === 0) return;
      return sortWithin(sorting, key, type.planFor(listParts(sorting, tied)), tied, ties);
    }
    case "opaque":
      return sortByComparing(sorting, key, checkLoneRows(sorting, key, read), ties);
    default:
      return type satisfies never;
  }
}

/** Sorts by a plan that orders a key's parts as the key does, or without one by comparing them. */
function sortWithin(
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

function sortByComparing(sorting: Sorting, key: Key, read: Parts, ties: Runs | undefined): void {
  if (read.runs.length === 0) return;
  sortByColumn(sorting, new ComparedColumn(sorting, read.parts, key), read.runs, ties);
}

/** Checks the type of each part that will meet no other, and leaves the runs that have more. */
function checkLoneRows(sorting: Sorting, key: Key, read: Parts): Parts {
  const { parts } = read;
  if (read.runs.length === 2 && read.runs[1]! - read.runs[0]! > 1) return read;
  const runs = filterRuns(read.runs, (start, end) => {
    if (end - start > 1) return true;
    sorting.row = sorting.otherRow = sorting.rows[start]!;
    checkPart(key, parts[sorting.row]);
    return false;
  });
  return { parts, runs };
}

function listParts(sorting: Sorting, { parts, runs }: Parts): Values {
  if (countRows(runs) === sorting.size) return parts;
  const list: unknown[] = [];
  eachRow(sorting, runs, (row) => list.push(parts[row]));
  return list;
}

/** Sorts by numbers that may tie where the parts do not, and leaves the runs that are in doubt. */
function sortByHints(
  sorting: Sorting,
  key: Key,
  type: KeyType & Hinted,
  { parts, runs }: Parts,
  ties: Runs | undefined,
): Parts {
  const { rows, numbers } = sorting;
  const sharingHint: Runs = [];
  sortByNumbers(sorting, onParts(key), type, parts, runs, sharingHint);
  const inDoubt = filterRuns(sharingHint, (start, end) => {
    const isTie = type.isExact(key.direction * numbers[rows[start]!]!);
    if (isTie) addTie(ties, start, end);
    return !isTie;
  });
  return { parts, runs: inDoubt };
}

/** Sorts by the number of each row's variant, then the rows of each variant by its own plan. */
function sortByVariant(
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
    for (let start = runs[i]!, end = runs[i + 1]!; start < end; ) {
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
