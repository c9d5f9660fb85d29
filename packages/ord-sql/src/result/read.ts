// Converts the rows of a page's statement to a connection, after checking them.
import { show } from "@x/internal/errors";
import { createError } from "../errors.js";
import { keyName, RANK } from "../query/added-columns.js";
import { toDialectValue } from "../query/key-predicates.js";
import { checkValue, checkSteps, firstDifference, throwDuplicateKeys } from "./checks.js";
import { connectionOf, type Connection } from "./connection.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Request } from "../query/page-arguments.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { checkRows, fieldsOf, without, type Fields } from "./rows.js";
import type { SortColumn } from "../order/sort-column.js";
import { fits, type Position, type Value } from "../cursor/value.js";

/** The keys of each row. */
type Keys = readonly Position["values"][];

/** `checkOrder` is for rows that the user's own query has filtered and sorted. */
export function readPage<Row>(
  config: KeysetConfig,
  request: Request,
  rows: readonly Row[],
  checkOrder?: (keys: Keys) => void,
): Connection<Row> {
  checkRows("read", rows);
  const { dialect, added } = config;
  const { sortColumns } = request;
  const fetched = (rows as readonly Fields[]).map(fieldsOf);
  const repeated = fetched[0] && dialect.repeatedName?.(Object.keys(fetched[0]));
  if (repeated) {
    throw createError(
      "INVALID_ARGUMENT",
      `read: the query has two columns with the same name (${show(repeated)}); rename one with AS`,
    );
  }
  const keys = fetched.map((row) => keysOf(config, row));

  const from = request.from && toDialectPosition(dialect, sortColumns, request.from);
  checkByDialect(dialect, { ...request, from }, fetched, keys);
  checkOrder?.(keys);
  checkRanks(sortColumns, fetched, keys);
  checkSteps(
    sortColumns,
    from,
    keys,
    (value, sortColumn) => dialect.storedAs(value, sortColumn) === "text",
  );

  const nodes = (rows as readonly Fields[]).map((row) => without(row, added.names) as Row);
  return connectionOf(config, request, nodes, keys);
}

/** Reads a row's keys from the columns that were added to it. */
export function keysOf({ dialect, sortColumns }: KeysetConfig, row: Fields): Position["values"] {
  return sortColumns.map((sortColumn, k) => valueOf(dialect, sortColumn, row[keyName(k)]));
}

function valueOf(dialect: Dialect, sortColumn: SortColumn, received: unknown): Value | null {
  if (received === undefined) {
    throw createError(
      "INVALID_ARGUMENT",
      `read: the rows lack the sort key ${show(sortColumn.field)}; pass those of this page's own query, unchanged`,
    );
  }
  if (received === null) return checkValue(sortColumn, null);
  const value = dialect.read(received, sortColumn);
  const stored = dialect.storedAs(value, sortColumn);
  if (fits(sortColumn, stored, value.text)) return checkValue(sortColumn, value);
  const fix =
    stored === "an enum"
      ? "list its values with explicit"
      : "cast the column in the query, or use another order for the field";
  const problem = `${show(sortColumn.field)} is stored as ${stored}, which the database sorts differently than ${sortColumn.key.type.name} does`;
  throw createError("UNSUPPORTED_COLUMN", `read: ${problem} (${show(value.text)}); ${fix}`);
}

function toDialectPosition(
  dialect: Dialect,
  sortColumns: readonly SortColumn[],
  position: Position,
): Position {
  const values = position.values.map(
    (value, k) => value && toDialectValue(dialect, value, sortColumns[k]!),
  );
  return { isRow: position.isRow, values };
}

/** Rows with the same rank tie in the database, even if their keys differ as text. */
function checkRanks(sortColumns: readonly SortColumn[], rows: readonly Fields[], keys: Keys): void {
  const tied = rows.findIndex(
    (row, i) => i > 0 && row[RANK] !== undefined && row[RANK] === rows[i - 1]![RANK],
  );
  if (tied >= 0) throwDuplicateKeys(sortColumns, keys[tied]!);
}

/**
 * Lets the dialect check the cursors, and each adjacent pair of rows on the keys that ordered it.
 */
function checkByDialect(
  dialect: Dialect,
  { sortColumns, from, to }: Request,
  rows: readonly Fields[],
  keys: Keys,
): void {
  if (rows.length === 0) return;
  for (const position of [from, to]) {
    position?.values.forEach(
      (value, k) => value && dialect.checkCursor?.(value, sortColumns[k]!, rows[0]!),
    );
  }
  if (!dialect.checkStep) return;
  keys.forEach((values, i) => {
    const previous = i > 0 ? keys[i - 1]! : (from?.values ?? []);
    const differing = firstDifference(sortColumns, previous, values);
    const count = differing < 0 ? previous.length : differing + 1;
    for (let k = 0; k < count; k++) {
      const [a, b] = [previous[k], values[k]];
      if (a && b) dialect.checkStep!(a, b, sortColumns[k]!, rows[i]!);
    }
  });
}
