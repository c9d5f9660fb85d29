// Reads a plan as a sort. Rows are sorted by one key after another, and a key is read only for the
// rows that still tie. Those are the rows whose key any comparison sort would read, so the two throw
// on the same input.
import type { Key, Plan, TypeNamed, Unfolding } from "@x/internal";
import { reversed } from "../plan/build.js";
import { sortByColumn } from "./column.js";
import { sortByComparing } from "./compared.js";
import { sortByHints } from "./hints.js";
import { listParts, splitByVariant } from "./nested.js";
import { sortByNumbers } from "./numbers.js";
import { checkLoneRows, onParts, readParts, type Parts } from "./parts.js";
import { hasScatteredRows } from "./prefetch.js";
import { sortByRanking } from "./ranked.js";
import { addTie, filterRuns, type Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import type { Values, Texts } from "./arrays.js";
import { readStrings, StringColumn } from "./strings.js";
import { sortIfNumbers } from "./untyped.js";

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
    case "instant":
    case "calendar":
    case "timeOfDay":
    case "rank":
      return sortByNumbers(sorting, key, type, values, runs, ties);
    case "date": {
      if (!hasScatteredRows(sorting)) return sortByNumbers(sorting, key, type, values, runs, ties);
      const read = readParts(sorting, key, values, runs, ties);
      return sortByNumbers(sorting, onParts(key), type, read.parts, read.runs, ties);
    }
    case "string": {
      const read = readStrings(sorting, key, values, runs, ties);
      const column = new StringColumn(sorting, read.parts as Texts, key.direction);
      return sortByColumn(sorting, column, read.runs, ties);
    }
    case "deep": {
      const isPlain = type.plans.length === 0;
      const read = (isPlain ? sortIfNumbers : readParts)(sorting, key, values, runs, ties);
      return read && sortByUnfolding(sorting, key, type, read, ties);
    }

    // These compare quickly enough for a run that is short or nearly in order, but not for the rest.
    case "natural":
    case "collated": {
      const read = readStrings(sorting, key, values, runs, ties);
      return sortByComparing(sorting, key, read, ties, (shuffled, ties) =>
        sortByRanking(sorting, type, read.parts as Texts, key.direction, shuffled, ties),
      );
    }
    case "codePoint": {
      const read = readStrings(sorting, key, values, runs, ties);
      return sortByComparing(sorting, key, read, ties, (shuffled, ties) =>
        sortByUnfolding(sorting, key, type, { ...read, runs: shuffled }, ties),
      );
    }
    case "bigint":
    case "bytes": {
      const read = checkLoneRows(sorting, key, readParts(sorting, key, values, runs, ties));
      return sortByComparing(sorting, key, read, ties, (shuffled, ties) => {
        const inDoubt = sortByHints(sorting, key, type, { ...read, runs: shuffled }, ties);
        sortByComparing(sorting, key, inDoubt, ties);
      });
    }
  }

  const read = readParts(sorting, key, values, runs, ties);
  switch (type.name) {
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
    case "list":
    case "record":
      return sortByUnfolding(sorting, key, type, read, ties);
    case "opaque":
      return sortByComparing(sorting, key, checkLoneRows(sorting, key, read), ties);
    default:
      return type satisfies never;
  }
}

/** Each depth takes an array, and `lazy` nests as the data does. Deeper keys are compared. */
const MAX_DEPTH = 16;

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

/** Sorts by the plan that a key has for just these parts, such as the places of their arrays. */
function sortByUnfolding(
  sorting: Sorting,
  key: Key,
  { planFor }: Unfolding,
  read: Parts,
  ties: Runs | undefined,
): void {
  const tied = checkLoneRows(sorting, key, read);
  if (tied.runs.length > 0) sortWithin(sorting, key, planFor(listParts(sorting, tied)), tied, ties);
}

/** Sorts by the number of each row's variant, then the rows of each variant by its own plan. */
function sortByVariant(
  sorting: Sorting,
  key: Key,
  type: TypeNamed<"variants">,
  read: Parts,
  ties: Runs | undefined,
): void {
  splitByVariant(sorting, key, type, read).forEach((runs, variant) => {
    sortWithin(sorting, key, type.plans[variant], { parts: read.parts, runs }, ties);
  });
}
