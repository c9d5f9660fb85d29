// Keyset pagination through Prisma, as a sequence of `findMany` range queries.

import type { Prisma } from "@prisma/client/extension";
import { show } from "@x/internal/errors";
import { isObject, isRecord } from "@x/internal/values";
import { checkValue, checkSteps } from "../result/checks.js";
import { connectionOf, type Connection } from "../result/connection.js";
import { fieldOf, toJsValue } from "../cursor/js-value.js";
import type { Keyset } from "../keyset.js";
import { movesNulls } from "../order/ordering.js";
import { requestOf, reversed, type PageArguments } from "../query/page-arguments.js";
import { configOf } from "../query/keyset-config.js";
import { fillPage } from "../executors/range-queries.js";
import { rangesAfter } from "../query/index-ranges.js";
import type { SortColumn } from "../order/sort-column.js";
import type { Position } from "../cursor/value.js";
import { argumentOf, filterOf, type Filter } from "./filters.js";
import { checkExact, nullsOf, type Model } from "./model.js";
import { checkExpressible, itemOf } from "./order-by.js";

const RESERVED = ["orderBy", "take", "skip", "cursor", "distinct"] as const;

/**
 * Runs `findMany` on a model for one page, with your `where`, `select` and `include`.
 *
 * It queries one index range after another, so a deep page reads no more rows than the first. Pass
 * a transaction's model to run it there.
 *
 * @typeParam Delegate - a model of the client, such as `prisma.player`
 * @typeParam Query - the arguments of its `findMany`, with no order and no limit
 */
export async function page<Delegate, Query>(
  model: Delegate,
  query: Prisma.Exact<
    Query,
    Omit<Prisma.Args<Delegate, "findMany">, "orderBy" | "take" | "skip" | "cursor" | "distinct">
  >,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Prisma.Result<Delegate, Query, "findFirstOrThrow">>> {
  return (await pageOf(model, query, pages, pageArguments)) as Connection<never>;
}

async function pageOf(
  delegate: unknown,
  query: unknown,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<unknown>> {
  if (!isObject(delegate) || typeof delegate.findMany !== "function") {
    throw new TypeError(
      `page: expected a model (${show(delegate)}); call page(prisma.player, { where }, pages, { first, after })`,
    );
  }
  const model = delegate as unknown as Model;
  const config = configOf(pages);
  const { dialect } = config;
  checkExpressible("page", dialect, config.sortColumns);
  checkQuery(query, config.sortColumns);
  const request = requestOf(config, pageArguments);
  const { sortColumns, from, to, isBackwards, size } = request;

  const { nulls, optional } = await nullsOf(model, sortColumns);
  const orderBy = sortColumns.map((sortColumn) => {
    const moves = movesNulls(dialect, sortColumn) && nulls.get(sortColumn.field)!.length > 0;
    if (!moves || optional.has(sortColumn.field)) return itemOf(sortColumn, moves);
    const problem = `Prisma cannot place the nulls of a required field in an optional relation (${show(sortColumn.field)})`;
    throw new TypeError(`page: ${problem}; put them at the other end`);
  });
  const after = (
    sortColumns: readonly SortColumn[],
    position: Position,
    isBackwards: boolean,
  ): Filter[] =>
    rangesAfter(dialect, sortColumns, position, isBackwards).flatMap(
      (range) => filterOf(sortColumns, position, range, nulls) ?? [],
    );
  const own = query.where ?? {};
  const limits = to ? after(reversed(sortColumns), to, !isBackwards) : undefined;
  const ranges = limits?.length === 0 ? [] : from ? after(sortColumns, from, isBackwards) : [{}];

  const rows = await fillPage(size, ranges, (range, take) => {
    const where = { AND: [own, range, limits ? { OR: limits } : {}] };
    return model.findMany({ ...query, where, orderBy, take });
  });
  const keys = rows.map((row) => sortColumns.map((sortColumn) => valueOf(sortColumn, row)));
  await checkExact(model, config, own, keys, nulls);
  checkSteps(sortColumns, from, keys, ({ type }) => type === "string");
  return connectionOf(config, request, rows, keys);
}

function checkQuery(
  query: unknown,
  sortColumns: readonly SortColumn[],
): asserts query is Record<string, unknown> {
  if (!isRecord(query)) {
    throw new TypeError(
      `page: expected the arguments of findMany (${show(query)}); pass { where }, or {}`,
    );
  }
  const reserved = RESERVED.find((name) => query[name] !== undefined);
  if (reserved) {
    throw new TypeError(
      `page: the query has an argument that pagination controls (${show(reserved)}); remove it`,
    );
  }
  const unselected = sortColumns.find(({ field }) => !selects(query, field.split(".")));
  if (unselected) throwUnselected(unselected);
}

function selects(query: unknown, [name, ...rest]: string[]): boolean {
  const { select, include, omit } = (isObject(query) ? query : {}) as Record<
    string,
    Record<string, unknown> | undefined
  >;
  if (rest.length === 0) return select ? Boolean(select[name!]) : !omit?.[name!];
  const inner = (select ?? include)?.[name!];
  return Boolean(inner) && selects(inner, rest);
}

function throwUnselected({ field }: SortColumn): never {
  throw new TypeError(
    `page: the query does not select the sort key (${show(field)}); add it to select or include`,
  );
}

function valueOf(sortColumn: SortColumn, row: unknown): Position["values"][number] {
  const keyValue = fieldOf(row, sortColumn.field);
  if (keyValue === undefined) throwUnselected(sortColumn);
  const value = checkValue(sortColumn, keyValue === null ? null : toJsValue(keyValue));
  if (!value || argumentOf(sortColumn, value) !== undefined) return value;
  const problem = `${show(sortColumn.field)} has a value that Prisma cannot paginate as ${sortColumn.key.type.name} (${show(keyValue)})`;
  throw new TypeError(`page: ${problem}; use another order for the field`);
}
