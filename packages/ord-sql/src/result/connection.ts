// The result of a page: a Relay connection.

import { writeCursor } from "../cursor/cursor.js";
import type { Request } from "../query/page-arguments.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import type { Position } from "../cursor/value.js";

/** A row and its cursor. */
export interface Edge<Row> {
  /** The row. */
  readonly node: Row;
  /** Pass it as `after` or `before`. It is URL-safe, and it is not secret. */
  readonly cursor: string;
}

/** The position of a page in the whole result. */
export interface PageInfo {
  /** Whether more rows follow. Going backwards, it is whether a cursor was passed. */
  readonly hasNextPage: boolean;
  /** Whether more rows precede. Going forwards, it is whether a cursor was passed. */
  readonly hasPreviousPage: boolean;
  /** The cursor of the first row, or `null` if the page is empty. */
  readonly startCursor: string | null;
  /** The cursor of the last row, or `null` if the page is empty. */
  readonly endCursor: string | null;
}

/** One page, as a Relay connection. */
export interface Connection<Row> {
  /** The rows, in order. */
  readonly nodes: Row[];
  /** The same rows, each with its cursor. */
  readonly edges: Edge<Row>[];
  /** The position of the page. */
  readonly pageInfo: PageInfo;
}

/** Builds the page from rows in fetch order, which may include one extra row. */
export function connectionOf<Row>(
  { fingerprint }: KeysetConfig,
  { size, isBackwards, from }: Request,
  rows: readonly Row[],
  keys: readonly Position["values"][],
): Connection<Row> {
  const edges = rows.slice(0, size).map((node, i) => ({
    node,
    cursor: writeCursor(fingerprint, { isRow: true, values: keys[i]! }),
  }));
  if (isBackwards) edges.reverse();
  const [hasMore, hadCursor] = [rows.length > size, from !== undefined];
  const pageInfo = {
    hasNextPage: isBackwards ? hadCursor : hasMore,
    hasPreviousPage: isBackwards ? hasMore : hadCursor,
    startCursor: edges[0]?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  };
  return { nodes: edges.map(({ node }) => node), edges, pageInfo };
}

/** Returns the same page with other rows, such as those that an ORM has decoded. */
export function withNodes<Row>(
  { edges, pageInfo }: Connection<unknown>,
  nodes: Row[],
): Connection<Row> {
  return { nodes, edges: edges.map(({ cursor }, i) => ({ node: nodes[i]!, cursor })), pageInfo };
}
