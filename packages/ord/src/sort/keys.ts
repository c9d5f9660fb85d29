// Executes a plan as a sort. Rows are sorted by one key after another, and each key is read only
// for the rows that still tie. Any comparison sort would read the same keys, so both throw on the
// same input.
import type { Expandable, Key, Plan, TypeNamed } from "@x/internal/plan";
import { reversed } from "../plan/build.js";
import { sortByColumn } from "./column.js";
import { sortByComparing } from "./compared.js";
import { sortByApproximateKey } from "./approximate.js";
import { listKeyValues, splitByVariant } from "./nested.js";
import { isScattered } from "./reading-order.js";
import { readColumn } from "./reading.js";
import { sortByNumbers, sortReading } from "./numbers.js";
import {
  checkSingleRows,
  keyValueBuffer,
  readKeyValues,
  readStrings,
  withoutPath,
  type KeyValues,
} from "./key-values.js";
import { sortByRanking } from "./ranked.js";
import { addTie, filterRuns, type Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import type { Values, Texts } from "./arrays.js";
import { StringColumn } from "./strings.js";

/**
 * Sorts each run by `plan`, and records in `ties` the ranges that tie on all its keys. A run may
 * have one row, whose first key is then validated.
 */
export function sortByPlan(
  state: SortState,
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
    sortByKey(state, plan[k]!, values, runs, stillTied);
    runs = neededRuns(state, stillTied);
  }
  if (runs.length > 0) sortByKey(state, plan[last]!, values, runs, ties);
}

function neededRuns({ from, to, size }: SortState, runs: Runs): Runs {
  return to - from === size ? runs : filterRuns(runs, (start, end) => end > from && start < to);
}

function sortByKey(
  state: SortState,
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
      return sortByNumbers(state, key, values, runs, ties);
    case "date": {
      if (!isScattered(state)) return sortByNumbers(state, key, values, runs, ties);
      // The Dates are read first, so that they can be prefetched too.
      const read = readKeyValues(state, key, values, runs, ties);
      return sortByNumbers(state, withoutPath(key), read.keyValues, read.runs, ties);
    }
    case "string": {
      const read = readStrings(state, key, values, runs, ties);
      const column = new StringColumn(state, read.keyValues as Texts, key.direction);
      return sortByColumn(state, column, read.runs, ties);
    }
    case "deep": {
      // Most columns are all numbers, all booleans or all Dates, unless a rule reorders those.
      const keyValues = keyValueBuffer(state);
      const as = type.plans.length === 0 ? "deep" : "values";
      const read = readColumn(state, key, values, runs, ties, as, keyValues);
      if (read.areNumbers) return sortReading(state, key, read, ties);
      return sortByExpanding(state, key, type, { keyValues, runs: read.runs }, ties);
    }

    // Comparing these is fast enough only for a run that is short or nearly sorted.
    case "natural":
    case "collated": {
      const read = readStrings(state, key, values, runs, ties);
      return sortByComparing(state, key, read, ties, (shuffled, ties) =>
        sortByRanking(state, type, read.keyValues as Texts, key.direction, shuffled, ties),
      );
    }
    case "codePoint": {
      const read = readStrings(state, key, values, runs, ties);
      return sortByComparing(state, key, read, ties, (shuffled, ties) =>
        sortByExpanding(state, key, type, { ...read, runs: shuffled }, ties),
      );
    }
    case "bigint":
    case "bytes": {
      const read = checkSingleRows(state, key, readKeyValues(state, key, values, runs, ties));
      return sortByComparing(state, key, read, ties, (shuffled, ties) => {
        const unresolved = sortByApproximateKey(
          state,
          key,
          type,
          { ...read, runs: shuffled },
          ties,
        );
        sortByComparing(state, key, unresolved, ties);
      });
    }
  }

  const read = readKeyValues(state, key, values, runs, ties);
  switch (type.name) {
    case "decimal":
    case "exactInstant":
      return sortByComparing(state, key, sortByApproximateKey(state, key, type, read, ties), ties);
    case "hinted":
      return sortWithin(
        state,
        key,
        type.plan,
        sortByApproximateKey(state, key, type, read, ties),
        ties,
      );
    case "group":
      return sortWithin(state, key, type.plan, read, ties);
    case "lazy":
      return sortWithin(state, key, type.planOf(), checkSingleRows(state, key, read), ties);
    case "variants":
      return sortByVariant(state, key, type, read, ties);
    case "list":
    case "record":
      return sortByExpanding(state, key, type, read, ties);
    case "opaque":
      return sortByComparing(state, key, checkSingleRows(state, key, read), ties);
    default:
      return type satisfies never;
  }
}

/**
 * Each level of nesting needs an array, and `lazy` nests as deep as the data. Deeper keys are
 * compared.
 */
const MAX_DEPTH = 16;

/** Sorts by a plan that is equivalent to a key, or by comparison if there is none. */
function sortWithin(
  state: SortState,
  key: Key,
  plan: Plan | undefined,
  read: KeyValues,
  ties: Runs | undefined,
): void {
  if (!plan || state.depth === MAX_DEPTH) {
    return sortByComparing(state, key, checkSingleRows(state, key, read), ties);
  }
  state.depth++;
  sortByPlan(state, key.direction > 0 ? plan : reversed(plan), read.keyValues, read.runs, ties);
  state.depth--;
}

/** Sorts by the plan that a key expands to for these values, such as one key per array element. */
function sortByExpanding(
  state: SortState,
  key: Key,
  { planFor }: Expandable,
  read: KeyValues,
  ties: Runs | undefined,
): void {
  const tied = checkSingleRows(state, key, read);
  if (tied.runs.length > 0) sortWithin(state, key, planFor(listKeyValues(state, tied)), tied, ties);
}

/** Sorts by each row's variant, then the rows of each variant by its own plan. */
function sortByVariant(
  state: SortState,
  key: Key,
  type: TypeNamed<"variants">,
  read: KeyValues,
  ties: Runs | undefined,
): void {
  splitByVariant(state, key, type, read).forEach((runs, variant) => {
    sortWithin(state, key, type.plans[variant], { keyValues: read.keyValues, runs }, ties);
  });
}
