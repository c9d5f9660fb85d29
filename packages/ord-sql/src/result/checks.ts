// Consistency checks on the rows of a page. They throw wherever pagination would lose or repeat
// rows.
import { show } from "@x/internal/errors";
import { CannotCompareError } from "@x/ord";
import { createError } from "../errors.js";
import { REJECTED_RANK, type SortColumn } from "../order/sort-column.js";
import { NUMERAL, parseDateTime, type Position, type Value } from "../cursor/value.js";

type Values = Position["values"];

/** Returns a row's value for a sort column, or throws if its order rejects it. */
export function checkValue(sortColumn: SortColumn, value: Value | null): Value | null {
  if (value === null) {
    if (sortColumn.missing !== 0) return null;
    throwInvalidValue(sortColumn, null, "is null; wrap its order in nullsLast or nullsFirst");
  }
  const isUnlisted =
    sortColumn.kind === "rank"
      ? value.text === String(REJECTED_RANK)
      : sortColumn.ranking && indexInList(sortColumn, value) < 0;
  if (!isUnlisted) return value;
  throwInvalidValue(
    sortColumn,
    value.text,
    "is null or not listed; add it to explicit, or use nullsLast",
  );
}

function throwInvalidValue({ field }: SortColumn, text: string | null, problem: string): never {
  const error = new CannotCompareError(`read: a row's ${show(field)} ${problem}`, text, text);
  throw Object.assign(error, { code: "INVALID_VALUE" });
}

function indexInList({ ranking }: SortColumn, { text }: Value): number {
  return ranking!.listed.findIndex(([listed]) => listed === text);
}

/** Trailing zeros in a fraction do not change a number. */
function withoutZeros(text: string): string {
  const hasZeros = text.endsWith("0") && text.includes(".") && NUMERAL.test(text);
  return hasZeros ? text.replace(/\.0*$|(\.\d*[1-9])0+$/, "$1") : text;
}

function isSame({ kind }: SortColumn, a: Value | null, b: Value | null): boolean {
  if (!a || !b) return !a && !b;
  return kind === "number" ? withoutZeros(a.text) === withoutZeros(b.text) : a.text === b.text;
}

/** Returns the index of the first key on which two rows differ, or -1. */
export function firstDifference(sortColumns: readonly SortColumn[], a: Values, b: Values): number {
  return a.findIndex((value, k) => !isSame(sortColumns[k]!, value, b[k]!));
}

/**
 * Checks each adjacent pair: the cursor and the first row, then each row and the next. The keys after
 * a truncated time may be in any order, so `exactKeysOf` returns that time's index.
 */
export function checkSteps(
  sortColumns: readonly SortColumn[],
  from: Position | undefined,
  keys: readonly Values[],
  isText: (value: Value, sortColumn: SortColumn) => boolean,
  exactKeysOf: (values: Values) => number = () => Infinity,
): void {
  keys.forEach((values, i) => {
    const previous = i > 0 ? keys[i - 1]! : (from?.values ?? []);
    const k = firstDifference(sortColumns, previous, values);
    if (k < 0 && i > 0) throwDuplicateKeys(sortColumns, values);
    if (from?.isRow && firstDifference(sortColumns, from.values, values) < 0) {
      throwRepeatedRow(sortColumns);
    }
    if (k < 0 || k > exactKeysOf(values)) return;
    const [sortColumn, a, b] = [sortColumns[k]!, previous[k], values[k]];
    if (!a || !b) return;
    if (sortColumn.kind === "text" && sortColumn.ranking) checkEnum(sortColumn, a, b);
    else if (sortColumn.kind === "time" && isText(b, sortColumn)) checkDates(sortColumn, a, b);
  });
}

const fieldsOf = (sortColumns: readonly SortColumn[]): string =>
  sortColumns.map(({ field }) => show(field)).join(", ");

export function throwDuplicateKeys(sortColumns: readonly SortColumn[], values: Values): never {
  const texts = show(values.map((value) => value?.text).join());
  const problem = `two rows have the same keys (${fieldsOf(sortColumns)}: ${texts}), so a cursor cannot separate them`;
  throw createError(
    "DUPLICATE_KEYS",
    `read: ${problem}; set unique to fields that no two rows of this query share`,
  );
}

/** A cursor's own row is returned again only if a value changed on its way to the database. */
function throwRepeatedRow(sortColumns: readonly SortColumn[]): never {
  const problem = `the cursor's own row was returned again, because a key changed on its way to the database (${fieldsOf(sortColumns)})`;
  throw createError(
    "INCONSISTENT_PAGE",
    `read: ${problem}; cast the column to an exact type in the query`,
  );
}

/** An enum is sorted by its declaration, which may differ from the order's list. */
function checkEnum(sortColumn: SortColumn, from: Value, to: Value): void {
  if (sortColumn.direction * (indexInList(sortColumn, to) - indexInList(sortColumn, from)) < 0) {
    throwOutOfOrder(
      sortColumn,
      from,
      to,
      "list the values as the enum does, or omit the collation",
    );
  }
}

/** Dates that are stored as text are sorted as text, and a session's zone may repeat an hour. */
function checkDates(sortColumn: SortColumn, from: Value, to: Value): void {
  if (sortColumn.direction * (parseDateTime(to.text) - parseDateTime(from.text)) < 0) {
    throwOutOfOrder(sortColumn, from, to, "store every date in one format and zone");
  }
}

function throwOutOfOrder({ field }: SortColumn, from: Value, to: Value, fix: string): never {
  const problem = `${show(field)} is sorted differently by the database than by its order (${show(from.text)}, ${show(to.text)})`;
  throw createError("INCONSISTENT_PAGE", `read: ${problem}; ${fix}`, { type: TypeError });
}
