// Validates Relay's pagination arguments, and decodes their cursors.

import { asClientError, show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";
import { readCursor } from "../cursor/cursor.js";
import type { KeysetConfig } from "./keyset-config.js";
import type { SortColumn } from "../order/sort-column.js";
import type { Position } from "../cursor/value.js";

/**
 * Relay's connection arguments: `first` and `after`, or `last` and `before`. With both cursors, the
 * page is taken from the rows between them.
 */
export interface PageArguments {
  /** The number of rows, going forwards. A non-negative integer. */
  readonly first?: number | null | undefined;
  /**
   * The cursor of the row before the page. If absent or empty, the page starts at the beginning.
   */
  readonly after?: string | null | undefined;
  /** The number of rows, going backwards. They are still returned in the order's own direction. */
  readonly last?: number | null | undefined;
  /** The cursor of the row after the page. */
  readonly before?: string | null | undefined;
}

export interface Request {
  readonly size: number;
  readonly isBackwards: boolean;
  /** The sort columns, in the direction in which the rows are fetched. */
  readonly sortColumns: readonly SortColumn[];
  /** Where fetching starts, and where it must stop. */
  readonly from: Position | undefined;
  readonly to: Position | undefined;
}

function throwClientError(problem: string): never {
  throw asClientError(new RangeError(`page: ${problem}`), "INVALID_PAGE_ARGUMENTS");
}

export function reversed(sortColumns: readonly SortColumn[]): SortColumn[] {
  return sortColumns.map((sortColumn) => ({
    ...sortColumn,
    direction: -sortColumn.direction,
    missing: 0 - sortColumn.missing,
  }));
}

/** Other arguments are ignored, because those of a GraphQL field all arrive in one object. */
export function requestOf(
  { sortColumns, fingerprint, maxSize, defaultSize }: KeysetConfig,
  pageArguments: PageArguments,
): Request {
  if (!isObject(pageArguments)) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: expected arguments (${show(pageArguments)}); pass { first: 20 }`,
    );
  }
  const [after, before] = [pageArguments.after, pageArguments.before].map((cursor) =>
    cursor === "" ? undefined : (cursor ?? undefined),
  );
  // Ignoring it would return the first page forever.
  if (pageArguments.cursor != null && (after ?? before) === undefined) {
    throwClientError('unknown argument ("cursor"); pass it as after or before');
  }
  let { first, last } = pageArguments;
  if (first == null && last == null) {
    if (after === undefined && before !== undefined) last = defaultSize;
    else first = defaultSize;
  }
  const isBackwards = last != null;
  const [from, to] = isBackwards ? [before, after] : [after, before];
  if ((first == null) === (last == null) || (from === undefined && to !== undefined)) {
    const names = Object.entries({ first, after, last, before }).filter(
      ([, value]) => value != null,
    );
    const problem = `invalid combination of page arguments (${names.map(([name]) => name).join(", ") || "none"})`;
    throwClientError(
      `${problem}; pass either first (with optional after) or last (with optional before), or either with both cursors`,
    );
  }
  const [name, size] = [isBackwards ? "last" : "first", (last ?? first) as number];
  if (!Number.isSafeInteger(size) || size < 0) {
    const fix = typeof size === "string" ? "; convert text with Number" : "";
    throwClientError(`${name} must be a non-negative integer (${show(size)})${fix}`);
  }
  if (size > maxSize) {
    throwClientError(`${name} exceeds the maximum page size (${size}); ask for ${maxSize} at most`);
  }
  const positionOf = (cursor: unknown): Position | undefined =>
    cursor === undefined ? cursor : readCursor(fingerprint, sortColumns.length, cursor);
  return {
    size,
    isBackwards,
    sortColumns: isBackwards ? reversed(sortColumns) : sortColumns,
    from: positionOf(from),
    to: positionOf(to),
  };
}
