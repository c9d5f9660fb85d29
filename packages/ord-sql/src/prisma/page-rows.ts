// Fetches the rows of one page through `findMany`, one index range at a time.

import type { Position } from "../cursor/value.js";
import { fillPage } from "../executors/range-queries.js";
import { reversed } from "../query/page-arguments.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { anyOf, type Fields, type Filter } from "./filters.js";
import type { Model } from "./internals.js";
import { findUpTo, indexOfRow, restOfMillisecond, type FindRows } from "./microseconds.js";
import { pageOrderOf } from "./order-by.js";
import type { PageFilters } from "./page-filters.js";
import { withFilters, type Query } from "./query.js";

/** Prisma's `take` overflows beyond this, and then returns no rows. */
const MAX_TAKE = 2 ** 31 - 1;

export interface PageRows {
  /** Returns the page's rows and one more, and whether they stop at the row of the far cursor. */
  readonly fetch: () => Promise<{ rows: readonly unknown[]; isCut: boolean }>;
  /** Returns up to as many rows as that, in no order. */
  readonly findAny: (filter: Filter) => PromiseLike<unknown[]>;
}

export function pageRowsOf(
  model: Model,
  query: Query,
  { dialect }: KeysetConfig,
  filters: PageFilters,
  fields: Fields,
): PageRows {
  const { sortColumns, from, to, size } = filters.request;
  const { orderBy, firstRanges } = pageOrderOf(dialect, sortColumns, fields);
  const [near, far] = [from, to].map((position) => position && filters.millisecond(position));
  const limit = to && anyOf([...filters.before(to), ...(far ? [far.all] : [])]);

  const findMany = (filter: Filter, take: number, more?: object): PromiseLike<unknown[]> =>
    model.findMany({
      ...withFilters(query, limit ? [filter, limit] : [filter]),
      take: Math.min(take, MAX_TAKE),
      ...more,
    });
  const find: FindRows = async (filter, { take, skip, isReversed }) =>
    findMany(filter, take, {
      orderBy: isReversed ? pageOrderOf(dialect, reversed(sortColumns), fields).orderBy : orderBy,
      ...(skip && { skip }),
    });
  const hasMicroseconds = [...fields.values()].some((field) => field.hasMicroseconds);

  function findRange(range: Filter, take: number): Promise<unknown[]> {
    if (range === near?.all) return restOfMillisecond(filters, find, from!, near, take);
    return hasMicroseconds ? findUpTo(find, range, take) : find(range, { take });
  }

  /** Both cursors may be in one millisecond, in either order. */
  async function areCrossed(start: Position, end: Position): Promise<boolean> {
    const both = await find(
      { OR: [start, end].map(({ values }) => filters.exactly(values)) },
      { take: 2 },
    );
    const at = indexOfRow(filters, both, end);
    return at >= 0 && at <= indexOfRow(filters, both, start);
  }

  return {
    async fetch() {
      if ((to && !limit) || (near && far && (await areCrossed(from!, to!)))) {
        return { rows: [], isCut: true };
      }
      const ranges = from ? [...(near ? [near.all] : []), ...filters.after(from)] : firstRanges;
      const rows = await fillPage(size, ranges, findRange);
      const end = far ? indexOfRow(filters, rows, to!) : -1;
      return end < 0 ? { rows, isCut: false } : { rows: rows.slice(0, end), isCut: true };
    },
    // With a limit of 1, a planner would scan in the hope of an early match.
    findAny: (filter) => findMany(filter, size + 1),
  };
}
