// Iterates over every row of a keyset, one page at a time.

import { show } from "@x/internal/errors";
import { checkFunction, checkOptions, createError } from "../errors.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import type { Connection } from "../result/connection.js";

/** Options for a keyset's `iterate`. */
export interface IterateOptions {
  /** The number of rows in each page. By default 1,000, or `maxSize` if that is less. */
  readonly size?: number | undefined;
  /** The cursor to resume after. */
  readonly after?: string | null | undefined;
}

export type GetPage<Row> = (pageArguments: {
  first: number;
  after: string | undefined;
}) => PromiseLike<Connection<Row>> | Connection<Row>;

const DEFAULT_SIZE = 1000;

export function iterate<Row>(
  { maxSize }: KeysetConfig,
  getPage: GetPage<Row>,
  options: IterateOptions = {},
): AsyncIterable<Row> {
  checkFunction("iterate", getPage);
  checkOptions("iterate", options, ["size", "after"]);
  const { size = Math.min(DEFAULT_SIZE, maxSize), after: start } = options;
  if (!Number.isSafeInteger(size) || size < 1) {
    throw createError(
      "INVALID_ARGUMENT",
      `iterate: size must be a positive integer (${show(size)})`,
      { type: RangeError },
    );
  }
  return {
    async *[Symbol.asyncIterator]() {
      for (let after = start ?? undefined; ;) {
        const page = await getPage({ first: size, after });
        checkPage(page, after);
        yield* page.nodes;
        if (!page.pageInfo.hasNextPage) return;
        after = page.pageInfo.endCursor!;
      }
    },
  };
}

function checkPage(
  page: Partial<Connection<unknown>> | undefined,
  after: string | undefined,
): void {
  if (!Array.isArray(page?.nodes) || !page.pageInfo) {
    throw createError(
      "INVALID_ARGUMENT",
      `iterate: expected a page (${show(page)}); return the result of read, fetch or page`,
    );
  }
  const { hasNextPage, endCursor } = page.pageInfo;
  if (endCursor === after || (hasNextPage && !endCursor)) {
    throw createError(
      "INVALID_ARGUMENT",
      `iterate: the page does not advance (${show(endCursor)}); pass first and after on to the query`,
    );
  }
}
