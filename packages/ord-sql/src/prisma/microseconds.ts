// Prisma truncates a time to milliseconds, in rows and in filters. So no filter can separate the rows
// of one millisecond. But the database sorts them exactly, and a cursor's row can be found among them.

import { createError } from "../errors.js";
import type { Position } from "../cursor/value.js";
import { firstDifference } from "../result/checks.js";
import type { Filter } from "./filters.js";
import type { MillisecondFilters, PageFilters } from "./page-filters.js";
import { keysOf } from "./query.js";

/** Returns rows of the user's query that also match `filter`, in the order of the request. */
export type FindRows = (
  filter: Filter,
  options: { readonly take: number; readonly skip?: number; readonly isReversed?: boolean },
) => Promise<unknown[]>;

/** By this factor, a search for the cursor's row reads more rows each time. */
const GROWTH = 4;

export function indexOfRow(
  filters: PageFilters,
  rows: readonly unknown[],
  { values }: Position,
): number {
  const { sortColumns } = filters.request;
  return rows.findIndex(
    (row) => firstDifference(sortColumns, values, keysOf(sortColumns, row)) < 0,
  );
}

/**
 * Returns up to `limit` rows that follow a cursor's row in its millisecond. If that row is gone, they
 * start from the beginning of the millisecond, so that none is lost.
 */
export async function restOfMillisecond(
  filters: PageFilters,
  find: FindRows,
  from: Position,
  { all, earlier, later }: MillisecondFilters,
  limit: number,
): Promise<unknown[]> {
  let filter = all;
  for (let take = limit + 1; ; take *= GROWTH) {
    const rows = await findUpTo(find, filter, take);
    const start = indexOfRow(filters, rows, from) + 1;
    const isEnough = start > 0 && rows.length - start >= limit;
    if (isEnough || rows.length < take) {
      // The narrower filter is right only while the row exists.
      return start > 0 || filter === all
        ? rows.slice(start, start + limit)
        : findUpTo(find, all, limit);
    }
    if (take > limit + 1) continue;

    // The millisecond is crowded, as after a bulk insert, so avoid reading all of it.
    const [own] = await find(filters.exactly(from.values), { take: 1 });
    if (!own) return rows.slice(0, limit);
    const last = await find({ AND: [all, earlier] }, { take: 1, isReversed: true });
    if (indexOfRow(filters, last, from) === 0) filter = { AND: [all, later] };
  }
}

/** Verification cannot look inside a millisecond, so this confirms that a short result is complete. */
export async function findUpTo(find: FindRows, filter: Filter, take: number): Promise<unknown[]> {
  const rows = await find(filter, { take });
  if (rows.length === 0 || rows.length === take) return rows;
  if ((await find(filter, { take: 1, skip: rows.length })).length === 0) return rows;
  // Another transaction may have added a row in between.
  const again = await find(filter, { take });
  if (again.length !== rows.length) return again;
  throw createError(
    "INCONSISTENT_PAGE",
    `page: findMany returned too few rows (${rows.length}, ${take}); let no query extension lower take`,
  );
}
