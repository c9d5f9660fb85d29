// Reads a plan as a sort. Row numbers are sorted by one key after another, and a key is read only
// for the rows that still tie. Those are the rows whose key any comparison sort would read, so the
// two throw on the same input.
import {
  timeOf,
  type Key,
  type Numbered,
  type Plan,
  type Textual,
  type Unfolding,
} from "@x/internal";
import { vetPart } from "../compare.js";
import { located } from "../locate.js";
import { readColumn, type Task, type Values } from "./column.js";
import { sortByComparing } from "./comparison.js";
import { sortByColumn } from "./numbers.js";
import { countRows, eachRow, filterRuns } from "./runs.js";
import { sortByStrings } from "./strings.js";
import { closeTable, openTable, type Runs, type Sorted, type Table } from "./table.js";

/** Each level of nesting takes an array, and `lazy` nests as the data does. Deeper keys are compared. */
const MAX_LEVELS = 16;

export interface SortOptions {
  /** The places of the result that are wanted. The rest may be left in any order. */
  readonly from?: number;
  readonly to?: number;
  /** Where to list the rows that tie. */
  readonly ties?: Runs;
}

/** Sorts the row numbers of `values` stably. They last only until `use` returns. */
export function sortRows<Result>(
  values: Values,
  plan: Plan,
  use: (sorted: Sorted) => Result,
  { from = 0, to = Infinity, ties }: SortOptions = {},
): Result {
  const { length } = values;
  const table = openTable(length);
  table.from = Math.min(from, length);
  table.to = Math.min(to, length);
  try {
    const whole = { table, direction: 1, level: 0 };
    sortByPlan(whole, length > 0 ? [0, length] : [], values, plan, ties);
    return use(table);
  } catch (error) {
    const [a, b] = [table.row, table.rival].map((index) => ({ value: values[index], index }));
    throw located(error, plan, a!, b!);
  } finally {
    closeTable(table);
  }
}

/**
 * Sorts by a plan that lies within the key of `outer`. A run of one row may come in, to have its
 * leading key checked. None goes out to `lastTies`.
 */
function sortByPlan(
  outer: Pick<Task, "table" | "direction" | "level">,
  runs: Runs,
  values: Values,
  plan: Plan,
  lastTies: Runs | undefined,
): void {
  const { table, direction: sign } = outer;
  const level = outer.level + 1;
  for (let k = 0; k < plan.length && runs.length > 0; k++) {
    const key = plan[k]!;
    const ties = k === plan.length - 1 ? lastTies : [];
    sortByKey({ table, key, values, sign, direction: sign * key.direction, level, ties }, runs);
    runs = ties === lastTies ? [] : ties!;
    if (table.to - table.from < table.size) {
      runs = filterRuns(runs, (start, end) => end > table.from && start < table.to);
    }
  }
  // Only a plan with no keys leaves any.
  for (let i = 0; i < runs.length; i += 2) {
    if (runs[i + 1]! - runs[i]! > 1) lastTies?.push(runs[i]!, runs[i + 1]!);
  }
}

function sortByKey(task: Task, runs: Runs): void {
  const { table, key, direction, level, ties } = task;
  const { type, compare, toNumber, isExact, rank } = key as Key & Partial<Numbered & Textual>;
  if (type === "string" || rank) return sortByStrings(task, runs);
  const { spareKeys: column, codes } = table;
  const isDate = type === "date";
  const storeNumber = (row: number, part: unknown): void => {
    // Named here, `timeOf` is inlined. For a value with no number, `compare` words the refusal.
    column[row] = (isDate ? timeOf(part) : toNumber!(part)) ?? compare(part, part);
  };
  if (toNumber && !isExact) {
    return sortByColumn(
      table,
      readColumn(task, runs, type === "number", storeNumber),
      direction,
      ties,
    );
  }

  // Any other key needs its values again. All the keys of one level take turns with one array.
  let parts = key.path.length === 0 ? (task.values as unknown[]) : undefined;
  let areAllNumbers = key.type === "deep" && key.plans.length === 0;
  const takesNumbers = areAllNumbers;
  runs = readColumn(task, runs, takesNumbers, (row, part) => {
    areAllNumbers = false;
    codes[row] = 1;
    if (parts !== task.values) {
      (parts ??= table.levels[level] ??= new Array(table.size))[row] = part;
    }
    if (toNumber) storeNumber(row, part);
  });
  if (areAllNumbers || !parts) return sortByColumn(table, runs, direction, ties);
  if (takesNumbers && parts !== task.values) {
    eachRow(table, runs, (row) => codes[row] || (parts![row] = column[row]));
  }
  if (isExact) runs = sortByHints(task, runs, isExact);
  sortByParts(task, runs, parts);
}

/** Sorts by numbers that may tie where the values do not, and gives the runs that are in doubt. */
function sortByHints(task: Task, runs: Runs, isExact: (number: number) => boolean): Runs {
  const { table, direction, ties } = task;
  const shared: Runs = [];
  sortByColumn(table, runs, direction, shared);
  return filterRuns(shared, (start, end) => {
    const isTie = isExact(direction * table.keys[start]!);
    if (isTie) ties?.push(start, end);
    return !isTie;
  });
}

/** Sorts by what lies within a key's values, or else by comparing them. */
function sortByParts(task: Task, runs: Runs, parts: Values): void {
  const { table, key, direction, ties } = task;
  const mayNest = task.level < MAX_LEVELS;
  if (mayNest && key.type === "variants") return sortVariants(task, key, runs, parts);
  if (mayNest && (key.type === "group" || key.type === "hinted")) {
    return sortByPlan(task, runs, parts, key.plan, ties);
  }
  runs = filterRuns(runs, (start, end) => {
    if (end - start === 1) vetPart(key, parts[(table.row = table.rival = table.rows[start]!)]);
    return end - start > 1;
  });

  const { planFor } = key as Partial<Unfolding>;
  if (mayNest && planFor && runs.length > 0) {
    const plan = planFor(partsIn(table, runs, parts));
    if (plan) return sortByPlan(task, runs, parts, plan, ties);
  }
  const { compare } = key;
  const compareRows = (a: number, b: number): number =>
    direction * compare(parts[(table.row = a)], parts[(table.rival = b)]);
  for (let i = 0; i < runs.length; i += 2) {
    sortByComparing(table, runs[i]!, runs[i + 1]!, compareRows, ties);
  }
}

function partsIn(table: Table, runs: Runs, parts: Values): Values {
  let count = countRows(runs);
  if (count === table.size) return parts;
  const list = new Array<unknown>(count);
  eachRow(table, runs, (row) => (list[--count] = parts[row]));
  return list;
}

/** Sorts by the number of each row's variant, then the rows of each variant by its own plan. */
function sortVariants(
  task: Task,
  key: Key & { type: "variants" },
  runs: Runs,
  parts: Values,
): void {
  const { table, direction, ties } = task;
  const { rows, codes, spareKeys: column } = table;
  eachRow(table, runs, (row) => (column[row] = codes[row] = key.variantOf(parts[row])));
  sortByColumn(table, runs, direction);

  const runsByVariant = key.plans.map((): Runs => []);
  for (let i = 0; i < runs.length; i += 2) {
    for (let start = runs[i]!, at = start + 1, end = runs[i + 1]!; at <= end; at++) {
      const variant = codes[rows[start]!]!;
      if (at < end && codes[rows[at]!] === variant) continue;
      runsByVariant[variant]!.push(start, at);
      start = at;
    }
  }
  key.plans.forEach((plan, i) => sortByPlan(task, runsByVariant[i]!, parts, plan, ties));
}
