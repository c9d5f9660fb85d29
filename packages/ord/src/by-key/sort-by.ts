// `sortBy`: the built-in sort, on keys that are read once.

import { checkOrder, toArray } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { InUnion, Many, OrUnion } from "@x/internal/types";
import type { OrdLike } from "../ord.js";
import type { Criteria } from "./criterion.js";
import { compareUnder, KeyValues, type Comparable } from "./key-values.js";

/** One criterion, with the key of each row. A missing one is `undefined`. */
interface Column {
  readonly keys: readonly (Comparable | undefined)[];
  readonly direction: number;
  readonly compare: ((a: Comparable, b: Comparable, i: number, j: number) => number) | undefined;
}

/**
 * Returns a new array of the rows, sorted by each criterion in turn. Ties keep their input order.
 *
 * A criterion is a field name or a dotted path, with `-` before it for descending; a function of the
 * row; `[key, "asc" | "desc", order?]`; or an order on the whole row. A key that is `null`,
 * `undefined`, NaN or an Invalid Date comes last in both directions. Without an order, a key's values
 * must be all numbers and bigints, all strings, all booleans or all Dates.
 *
 * @example
 * ```ts
 * const tasks = [{ id: 1, rank: null }, { id: 2, rank: 5 }, { id: 3, rank: 10 }];
 * sortBy(tasks, "-rank", "id").map((task) => task.id); // => [3, 2, 1]
 * sortBy(["v10", "v9"], [(name) => name, "asc", natural]); // => ["v9", "v10"]
 * ```
 */
export function sortBy<
  Row,
  const Given extends readonly unknown[] = never,
  List = never,
  Unused = never,
>(
  values: OrUnion<Many<Row>, List, Unused>,
  ...criteria: Criteria<Row | InUnion<List>, Given>
): (Row | InUnion<List>)[];
export function sortBy<Given extends readonly unknown[]>(
  values: Many<unknown>,
  ...criteria: Given
): unknown[] {
  const rows = toArray("sortBy", values);
  const columns = criteria.map((criterion) => columnOf(rows, criterion));
  const indices: number[] = [];
  for (let i = 0; i < rows.length; i++) indices.push(i);
  return indices.sort((i, j) => compareRows(columns, i, j)).map((i) => rows[i]);
}

function compareRows(columns: readonly Column[], i: number, j: number): number {
  for (let k = 0; k < columns.length; k++) {
    const { keys, direction, compare } = columns[k]!;
    const a = keys[i];
    const b = keys[j];
    if (a === undefined || b === undefined) {
      if (a !== b) return a === undefined ? 1 : -1;
      continue;
    }
    const order = compare ? compare(a, b, i, j) : compareKeys(a, b);
    if (order !== 0) return direction * order;
  }
  return 0;
}

/** Each type has its own operators, because the runtime specialises them. */
function compareKeys(a: Comparable, b: Comparable): number {
  if (typeof a === "string") return a === b ? 0 : a < b ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

function columnOf(rows: readonly unknown[], criterion: unknown): Column {
  if (Array.isArray(criterion)) {
    const [key, direction, ord] = criterion as [unknown, unknown, OrdLike<unknown>?];
    if (direction === "asc" || direction === "desc") {
      return readColumn(rows, key, direction === "asc" ? 1 : -1, ord);
    }
    throw new RangeError(
      `sortBy: expected [key, "asc" or "desc"] (${show(key)}, ${show(direction)}); pass several keys as in sortBy(rows, "a", "-b")`,
    );
  }
  if (typeof criterion === "string") {
    return criterion.startsWith("-")
      ? readColumn(rows, criterion.slice(1), -1)
      : readColumn(rows, criterion, 1);
  }
  if (!("compare" in Object(criterion))) return readColumn(rows, criterion, 1);

  // An order on the row gets every row, so its keys are the indices, none of which is missing.
  checkOrder("sortBy", criterion);
  const compare = compareUnder("sortBy", criterion as OrdLike<unknown>);
  return {
    keys: [...rows.keys()],
    direction: 1,
    compare: (i, j) => compare(rows[i], rows[j], i, j),
  };
}

function readColumn(
  rows: readonly unknown[],
  key: unknown,
  direction: number,
  ord?: OrdLike<unknown>,
): Column {
  const values = new KeyValues("sortBy", key, ord);
  const keys = [];
  for (let i = 0; i < rows.length; i++) keys.push(values.of(rows[i], i));
  return { keys, direction, compare: ord && compareUnder("sortBy", ord, key) };
}
