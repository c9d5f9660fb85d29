// Reads the rows of a page, and throws wherever going on would lose some.
import { isObject, show } from "@x/internal";
import { CannotCompareError } from "@x/ord";
import { writeCursor, type Spellings } from "./cursor.js";
import type { Request } from "./page-arguments.js";
import { addedColumns, keyName, SORTED_LENGTH, type Paging } from "./statement.js";
import { REFUSED, type Term } from "./term.js";

/** A row and its cursor. */
export interface Edge<Row> {
  /** The row. */
  readonly node: Row;
  /** Pass it as `after` or `before`. It is URL-safe, and it is not secret. */
  readonly cursor: string;
}

/** Where a page stands. */
export interface PageInfo {
  /** Whether rows follow. Going backwards, it is whether there was a cursor. */
  readonly hasNextPage: boolean;
  /** Whether rows come before. Going forwards, it is whether there was a cursor. */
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
  /** Where the page stands. */
  readonly pageInfo: PageInfo;
}

type Fetched = Readonly<Record<string, unknown>>;

export function connectionOf<Row>(
  paging: Paging,
  request: Request,
  rows: readonly Row[],
): Connection<Row> {
  if (!Array.isArray(rows) || !rows.every((row) => isObject(row) && !Array.isArray(row))) {
    throw new TypeError(
      `read: expected an array of rows as objects (${show(rows)}); pass the result's rows`,
    );
  }
  const fetched = rows as readonly Fetched[];
  const { size, isBackwards, cursor } = request;
  const spellings = fetched.map((row) =>
    paging.terms.map((term, k) => spellingOf(paging, term, row[keyName(k)])),
  );
  for (let i = 1; i < fetched.length; i++) {
    checkApart(
      paging.terms,
      spellings[i - 1]!,
      spellings[i]!,
      Number(fetched[i]![SORTED_LENGTH] ?? Infinity),
    );
  }

  const added = new Set(addedColumns(paging).map(([name]) => name));
  const edges = fetched.slice(0, size).map((row, i) => ({
    node: Object.fromEntries(Object.entries(row).filter(([name]) => !added.has(name))) as Row,
    cursor: writeCursor(paging.fingerprint, spellings[i]!),
  }));
  if (isBackwards) edges.reverse();
  const [hasMore, hadCursor] = [fetched.length > size, cursor !== undefined];
  const pageInfo = {
    hasNextPage: isBackwards ? hadCursor : hasMore,
    hasPreviousPage: isBackwards ? hasMore : hadCursor,
    startCursor: edges[0]?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  };
  return { nodes: edges.map(({ node }) => node), edges, pageInfo };
}

function spellingOf({ dialect }: Paging, term: Term, received: unknown): string | null {
  const field = show(term.field);
  const refuse = (problem: string): never => {
    throw new CannotCompareError(`read: ${problem}`, received, received);
  };
  if (received === undefined) {
    throw new TypeError(
      `read: the rows lack the sort key ${field}; pass those of this page's own query, unchanged`,
    );
  }
  if (received === null) {
    return term.missing !== 0
      ? null
      : refuse(`a row's ${field} is null; wrap its order in nullsLast or nullsFirst`);
  }
  const spelling = dialect.readSpelling(received, term);
  // In SQLite a spelling starts with a letter for its type.
  const value = dialect.name === "sqlite" ? spelling.slice(1) : spelling;
  const isUnlisted =
    term.kind === "rank"
      ? value === String(REFUSED)
      : term.ranking?.listed.every(([listed]) => listed !== value);
  return isUnlisted
    ? refuse(`a row's ${field} is null or not listed; add it to explicit, or use nullsLast`)
    : spelling;
}

/** Throws unless the database can have told two neighbours apart. */
function checkApart(
  terms: readonly Term[],
  a: Spellings,
  b: Spellings,
  sortedLength: number,
): void {
  for (const [k, { kind, field }] of terms.entries()) {
    const [left, right] = [a[k] ?? "", b[k] ?? ""];
    const isCut = kind === "text" && Math.min(left.length, right.length) >= sortedLength;
    if (isCut && left.slice(0, sortedLength) === right.slice(0, sortedLength)) {
      const problem = `two values of ${show(field)} share more text than the server sorts by (${show(left)})`;
      throw new RangeError(`read: ${problem}; raise max_sort_length`);
    }
    if (a[k] !== b[k]) return;
  }
  const problem = `two rows have the same keys (${show(a.join())}), so a cursor cannot stand between them`;
  throw new RangeError(
    `read: ${problem}; name in unique the fields that no two rows of this query share`,
  );
}
