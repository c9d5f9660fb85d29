import { itself, readerOf, type Domain, type Key, type Plan } from "@x/internal";
import { singleKey, vet } from "../plan.js";
import { readNumbers, readParts, readStrings, type Values } from "./columns.js";
import { sortByComparing } from "./comparison.js";
import { sortByColumn } from "./numbers.js";
import { sortStrings } from "./strings.js";
import { eachRun, splitRun, tableOf, type Runs, type Table } from "./table.js";

/** Strings are ranked if each occurs this often on average. Set by "flights by three keys". */
const REPEATS_WORTH_RANKING = 16;

/** Well within what a Map can hold. */
const MAX_DISTINCT = 1 << 23;

/** Row numbers in order, and the runs of them that tie. */
type Sorted = [rows: Int32Array, ties: Runs];

/** Sorts the row numbers of `values` stably by `plan`. */
export function sortRows(values: Values, plan: Plan): Sorted {
  const table = tableOf(values.length);
  return [table.rows, sortByPlan(table, [0, values.length], 1, values, plan)];
}

/**
 * Sorts by one key after another. A key is read only for the rows that still tie, which are just
 * those whose key any comparison sort would read: so the two throw on the same inputs.
 */
function sortByPlan(table: Table, runs: Runs, direction: number, values: Values, plan: Plan): Runs {
  for (const key of plan) {
    if (runs.length) runs = sortByKey(table, runs, direction * key.direction, values, key);
  }
  return runs;
}

function sortByKey(table: Table, runs: Runs, direction: number, values: Values, key: Key): Runs {
  const { domain, compare } = key;
  const read = readerOf(key);
  if (domain.kind === "string") {
    const limit = domain.plan ? MAX_DISTINCT : values.length / REPEATS_WORTH_RANKING;
    const texts = readStrings(table, runs, values, read, compare, limit);
    return !domain.plan && texts.length > limit
      ? sortStrings(table, runs, direction, texts)
      : sortByRank(
          table,
          runs,
          direction,
          sortRows(texts, domain.plan ?? singleKey(compare, domain)),
        );
  }

  const sortNumbers =
    "toNumber" in domain && readNumbers(table, runs, values, read, domain.toNumber);
  let isExact;
  if (sortNumbers) {
    runs = sortNumbers(table, runs, direction);
    if (!("isExact" in domain)) return runs;
    isExact = domain.isExact;
  }

  // A value of the wrong type for a numeric key ends up here too, where `compare` refuses it.
  const parts = readParts(table, runs, values, read);
  if (domain.kind === "cases") return sortCases(table, runs, direction, parts, domain);
  if (domain.kind === "mixed") {
    return sortByPlan(table, runs, direction, parts, domain.planFor(parts));
  }
  return sortByComparing(table, runs, direction, parts, compare, isExact);
}

/** Sorts by a column of places in a list of strings, given how that list sorts. */
function sortByRank(table: Table, runs: Runs, direction: number, [sorted, ties]: Sorted): Runs {
  const ranks = new Int32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]!] = rank;
  eachRun(ties, (start, end) => {
    for (let at = start; at < end; at++) ranks[sorted[at]!] = start;
  });
  return sortByColumn(table, runs, direction, (keys, start, end) => {
    for (let at = start; at < end; at++) keys[at] = ranks[keys[at]! | 0]!;
  });
}

/** Sorts by case number, then the rows of each case by that case's plan. */
function sortCases(
  table: Table,
  runs: Runs,
  direction: number,
  values: Values,
  { caseOf, plans }: Extract<Domain, { kind: "cases" }>,
): Runs {
  const { rows, column } = table;
  readNumbers(table, runs, values, itself, caseOf);
  sortByColumn(table, runs, direction);

  const runsByCase = plans.map((): Runs => []);
  const caseAt = (at: number): number => column[rows[at]!]!;
  const isSameCase = (at: number): boolean => caseAt(at - 1) === caseAt(at);
  eachRun(runs, (runStart, runEnd) =>
    splitRun(runStart, runEnd, isSameCase, (start, end) => {
      if (end - start > 1) runsByCase[caseAt(start)]!.push(start, end);
      else vet(values[rows[start]!], plans[caseAt(start)]!);
    }),
  );
  return plans.flatMap((plan, i) => sortByPlan(table, runsByCase[i]!, direction, values, plan));
}
