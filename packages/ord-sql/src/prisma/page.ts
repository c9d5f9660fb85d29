// Keyset pagination through Prisma, as a sequence of `findMany` range queries.

import type { Prisma } from "@prisma/client/extension";
import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";
import type { Position, Value } from "../cursor/value.js";
import type { Keyset } from "../keyset.js";
import type { SortColumn } from "../order/sort-column.js";
import { configOf, type KeysetConfig } from "../query/keyset-config.js";
import { requestOf, type PageArguments } from "../query/page-arguments.js";
import { checkSteps, firstDifference } from "../result/checks.js";
import { connectionOf, type Connection } from "../result/connection.js";
import { describeFields } from "./filters.js";
import { isNotComparable, type Model } from "./internals.js";
import { checkExpressible, checkPageable } from "./order-by.js";
import { PageFilters } from "./page-filters.js";
import { pageRowsOf } from "./page-rows.js";
import { checkedQuery, keysOf, type Query } from "./query.js";
import { explain, findContradiction, type FindKeys } from "./verify.js";

/**
 * Runs `findMany` on a model for one page, with your `where`, `select` and `include`.
 *
 * It queries one index range after another, so a deep page reads no more rows than the first. One more
 * query verifies the page, and it throws if a cursor would lose or repeat rows. Pass a transaction's
 * model to run it there.
 *
 * @typeParam Delegate - a model of the client, such as `prisma.player`
 * @typeParam Args - the arguments of its `findMany`, with no order and no limit
 */
export async function page<Delegate, Args>(
  model: Delegate,
  query: Prisma.Exact<
    Args,
    Omit<Prisma.Args<Delegate, "findMany">, "orderBy" | "take" | "skip" | "cursor" | "distinct">
  >,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Prisma.Result<Delegate, Args, "findFirstOrThrow">>> {
  if (!isModel(model)) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: expected a model (${show(model)}); call page(prisma.player, { where }, pages, { first, after })`,
    );
  }
  const config = configOf(pages);
  checkExpressible("page", config.dialect, config.sortColumns);
  checkPageable(config.sortColumns);
  const args = checkedQuery(query, config.sortColumns);
  try {
    return (await verifiedPage(model, args, config, pageArguments)) as Connection<never>;
  } catch (error) {
    throw await withCause(error, model, args, config.sortColumns);
  }
}

const isModel = (value: unknown): value is Model =>
  isObject(value) && typeof value.findMany === "function";

/** A contradiction may come from another transaction, so the page is fetched up to this many times. */
const MAX_ATTEMPTS = 3;

async function verifiedPage(
  model: Model,
  query: Query,
  config: KeysetConfig,
  pageArguments: PageArguments,
): Promise<Connection<unknown>> {
  const request = requestOf(config, pageArguments);
  const { sortColumns, from, size } = request;
  const fields = describeFields(model, sortColumns);
  const filters = new PageFilters(config, request, fields);
  const { fetch, findAny } = pageRowsOf(model, query, config, filters, fields);
  const findKeys: FindKeys = async (filter) =>
    (await findAny(filter)).map((row) => keysOf(sortColumns, row));

  let previous: Position["values"] | undefined;
  for (let attempt = 1; ; attempt++) {
    const { rows, isCut } = await fetch();
    const keys = rows.map((row) => keysOf(sortColumns, row));
    const [page, isLast] = [keys.slice(0, size), rows.length <= size && !isCut];
    const found = await findContradiction(filters, findKeys, page, isLast);

    // A row that is the same before and after a fetch was not changed by another transaction.
    if (found && previous && firstDifference(sortColumns, previous, found) < 0) {
      throw await explain(filters, findKeys, page, found, isLast);
    }
    previous = found;
    if (found && attempt < MAX_ATTEMPTS) continue;
    if (found) checkOneSnapshot(sortColumns);
    const isText = ({ type }: Value): boolean => type === "string" || type === "date";
    checkSteps(sortColumns, from, keys, isText, (values) =>
      filters.exactKeysOf({ isRow: true, values }),
    );
    return connectionOf(config, request, rows, keys);
  }
}

/** One table's rows come from one statement, so they are right however fast they change. */
function checkOneSnapshot(sortColumns: readonly SortColumn[]): void {
  const related = sortColumns.find(({ field }) => field.includes("."));
  if (!related) return;
  const problem = `the rows keep changing, and Prisma loads ${show(related.field)} in a second query`;
  throw createError(
    "INCONSISTENT_PAGE",
    `page: ${problem}; fetch the page in a RepeatableRead transaction`,
  );
}

/** Returns our own error if only our order or our filters made a query fail. */
async function withCause(
  error: unknown,
  model: Model,
  query: Query,
  sortColumns: readonly SortColumn[],
): Promise<unknown> {
  if (!isNotComparable(error)) return error;
  try {
    await model.findMany({ ...query, take: 1 });
  } catch {
    return error;
  }
  const names = sortColumns.map(({ field }) => show(field)).join(", ");
  const problem = `Prisma cannot sort or filter by the type of a sort key, such as Bytes, Json or an enum (${names})`;
  const fix = "list an enum's values with explicit, or use fetch with $queryRawUnsafe";
  return createError("UNSUPPORTED_COLUMN", `page: ${problem}; ${fix}`, { cause: error });
}
