// Verifies a page against the database. Prisma's cursors are built from JavaScript values, which
// assumes three things:
//
// 1. Each value, sent back in a filter, finds the row that it came from.
// 2. `orderBy` and the filters agree on the order.
// 3. A short result means that there are no more rows.
//
// One query checks all three. It selects the page's last row by its values, and any row that the
// filters put inside the page but that is not exactly one of its rows. It must return only the first.

import { show } from "@x/internal/errors";
import { createError } from "../errors.js";
import type { Position } from "../cursor/value.js";
import type { SortColumn } from "../order/sort-column.js";
import { firstDifference } from "../result/checks.js";
import { anyOf, type Filter } from "./filters.js";
import type { PageFilters } from "./page-filters.js";

type Keys = Position["values"];

/** Returns the keys of a few rows of the user's query that also match `filter`. */
export type FindKeys = (filter: Filter) => Promise<Keys[]>;

/** SQLite limits the parameters and the depth of a query, and each relation filter is a join. */
const MAX_TIES_PER_QUERY = 300;
const MAX_JOINS_PER_QUERY = 48;

/** Besides once for each row, a key appears about this often in the ranges at the page's two ends. */
const USES_IN_RANGES = 4;

function rowsPerQuery(sortColumns: readonly SortColumn[]): number {
  const joins = sortColumns.reduce((sum, { field }) => sum + field.split(".").length - 1, 0);
  const byJoins = MAX_JOINS_PER_QUERY / joins - USES_IN_RANGES * sortColumns.length;
  return Math.max(1, Math.floor(Math.min(MAX_TIES_PER_QUERY / sortColumns.length, byJoins)));
}

/** Returns the keys of a row that contradicts the page. `isLast` means that no row follows it. */
export async function findContradiction(
  filters: PageFilters,
  findKeys: FindKeys,
  page: readonly Keys[],
  isLast: boolean,
): Promise<Keys | undefined> {
  const { sortColumns, from } = filters.request;
  const count = rowsPerQuery(sortColumns);
  for (let start = 0; start < page.length; start += count) {
    const rows = page.slice(start, start + count);
    const previous = start === 0 ? from : { isRow: true, values: page[start - 1]! };
    const last = rows.at(-1)!;
    const end = isLast && start + count >= page.length ? undefined : last;

    const ranges = filters.between(previous, end);
    const isOther = {
      NOT: { OR: [...rows.map((keys) => filters.exactly(keys)), filters.identifying(last)] },
    };
    const inside = ranges ? anyOf(ranges) : {};
    const others = inside ? [{ AND: [inside, isOther] }] : [];
    const found = await findKeys({ OR: [...others, filters.exactly(last)] });
    const isOtherRow = (keys: Keys): boolean => firstDifference(sortColumns, keys, last) >= 0;
    if (found.length === 0) return last;
    if (found.some(isOtherRow)) return found.find(isOtherRow);
  }
  return undefined;
}

const FIXES: Partial<Record<SortColumn["kind"], string>> = {
  time: "declare the column's real type, such as @db.Timestamptz(6), and keep the session's time zone in UTC",
  clock: "declare it @db.Time(3)",
  number: "declare it a double, an integer or a decimal",
};

/** Returns the error for a row that contradicts a page. It names the field, and the likely fix. */
export async function explain(
  filters: PageFilters,
  findKeys: FindKeys,
  page: readonly Keys[],
  row: Keys,
  isLast: boolean,
): Promise<Error> {
  const { sortColumns } = filters.request;
  const fail = (problem: string, fix: string): Error =>
    createError("INCONSISTENT_PAGE", `page: ${problem}; ${fix}`);
  const fixFor = ({ kind, ranking }: SortColumn): string =>
    ranking
      ? "list its values in the order that the enum declares"
      : (FIXES[kind] ?? "sort by a column that Prisma returns as it is stored");

  const isFoundBy = async (keys: Keys, k: number): Promise<boolean> =>
    (await findKeys({ AND: [filters.identifying(keys), filters.tie(keys, k)] })).length > 0;

  for (const [k, sortColumn] of sortColumns.entries()) {
    if ((await isFoundBy(row, k)) && (await isFoundBy(page.at(-1)!, k))) continue;
    const problem = `Prisma rounds ${show(sortColumn.field)}, or an extension or a time zone changes it, so a cursor would miss its row`;
    return fail(problem, `override no sort field in $extends, and ${fixFor(sortColumn)}`);
  }
  // Two times may look the same and still differ, in an hour that DST repeats.
  const k = Math.max(0, firstDifference(sortColumns, row, page.at(-1)!));
  const sortColumn = sortColumns.slice(0, k).find(({ kind }) => kind === "time") ?? sortColumns[k]!;
  const fix = fixFor(sortColumn);
  if (isLast) {
    return fail(
      `findMany omitted rows that follow by ${show(sortColumn.field)}`,
      `let no query extension lower take, or else ${fix}`,
    );
  }
  return fail(
    `${show(sortColumn.field)} is sorted differently by the database than by its order`,
    fix,
  );
}
