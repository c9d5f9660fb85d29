// Reads the rows that a page's SQL gave.
import { isObject, show } from "@x/internal";
import { ownValue } from "./branches.js";
import { accepted, checkOrdered, firstDifference, refuseRepeat, refuseTie } from "./checks.js";
import { connectionOf, type Connection } from "./connection.js";
import type { Dialect } from "./dialects/dialect.js";
import type { Request } from "./page-arguments.js";
import type { Paging } from "./paging.js";
import { keyName, RANK } from "./statement.js";
import type { Term } from "./term.js";
import { fits, type Position, type Value } from "./value.js";

type Fields = Record<string, unknown>;

export function checkRows(caller: string, rows: unknown): void {
  if (Array.isArray(rows) && rows.every((row) => isObject(row) && !Array.isArray(row))) return;
  throw new TypeError(
    `${caller}: expected an array of rows as objects (${show(rows)}); pass the result's rows`,
  );
}

export function readPage<Row>(
  paging: Paging,
  request: Request,
  rows: readonly Row[],
): Connection<Row> {
  checkRows("read", rows);
  const { dialect } = paging;
  const fetched = (rows as readonly Fields[]).map(fieldsOf);
  const repeated = fetched[0] && dialect.repeatedName?.(Object.keys(fetched[0]));
  if (repeated) {
    throw new TypeError(
      `read: the query has two columns of one name (${show(repeated)}); rename one with AS`,
    );
  }
  const keys = fetched.map((row) =>
    paging.terms.map((term, k) => valueOf(dialect, term, row[keyName(k)])),
  );
  checkSteps(dialect, request, fetched, keys);

  const added = [
    ...paging.terms.map((_, k) => keyName(k)),
    RANK,
    ...(dialect.settings?.() ?? []).map(([name]) => name),
  ];
  const nodes = (rows as readonly Fields[]).map((row) => without(row, added) as Row);
  return connectionOf(paging, request, nodes, keys);
}

/** A model of Sequelize keeps its columns one level down. */
function fieldsOf(row: Fields): Fields {
  return !(keyName(0) in row) && isObject(row.dataValues) ? row.dataValues : row;
}

/** A plain row is copied. An ORM's entity must stay itself, so it loses the columns in place. */
function without(row: Fields, names: readonly string[]): Fields {
  const prototype = Object.getPrototypeOf(row) as object | null;
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (isPlain) {
    return Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)));
  }
  const fields = fieldsOf(row);
  for (const name of names) delete fields[name];
  return row;
}

function valueOf(dialect: Dialect, term: Term, received: unknown): Value | null {
  const field = show(term.field);
  if (received === undefined) {
    throw new TypeError(
      `read: the rows lack the sort key ${field}; pass those of this page's own query, unchanged`,
    );
  }
  if (received === null) return accepted(term, null);
  const value = dialect.read(received, term);
  const stored = dialect.storedAs(value, term);
  if (fits(term, stored, value.text)) return accepted(term, value);
  const remedy =
    stored === "an enum"
      ? "list its values with explicit"
      : "cast the column in the query, or give the field another order";
  const problem = `${field} is stored as ${stored}, which the database sorts otherwise than ${term.key.type.name} does`;
  throw new TypeError(`read: ${problem} (${show(value.text)}); ${remedy}`);
}

/** Checks each step, from the cursor to the first row and from each row to the next. */
function checkSteps(
  dialect: Dialect,
  { terms, from, to }: Request,
  rows: readonly Fields[],
  keys: readonly Position["values"][],
): void {
  const own = (position: Position | undefined): Position["values"] =>
    position?.values.map((value, k) => value && ownValue(dialect, value, terms[k]!)) ?? [];
  const start = own(from);
  rows.forEach((row, i) => {
    const [previous, values] = [keys[i - 1] ?? start, keys[i]!];
    if (i === 0) {
      // Against itself, a cursor's value is checked for whether it still means what it did.
      for (const [k, value] of [...start.entries(), ...own(to).entries()]) {
        if (value && dialect.isStale?.(value)) dialect.checkStep?.(value, value, terms[k]!, row);
      }
    }
    const differing = firstDifference(terms, previous, values);
    const checked = differing < 0 ? previous : previous.slice(0, differing + 1);
    checked.forEach(
      (value, k) => value && values[k] && dialect.checkStep?.(value, values[k], terms[k]!, row),
    );

    const isRankShared = i > 0 && row[RANK] !== undefined && row[RANK] === rows[i - 1]![RANK];
    if (i > 0 && (differing < 0 || isRankShared)) refuseTie(terms, values);
    if (from?.isRow && firstDifference(terms, start, values) < 0) refuseRepeat(terms);
    const [a, b, term] = [previous[differing], values[differing], terms[differing]];
    if (a && b && term) checkOrdered(term, a, b, dialect.storedAs(b, term) === "text");
  });
}
