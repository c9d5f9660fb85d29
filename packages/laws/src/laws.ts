// Checks the laws exhaustively on one group of values, from a table of every pair's result.

import { show } from "@x/internal/errors";
import { sortIndices, type Ord, type OrdLike } from "@x/ord";
import { LawViolation, type Law } from "./violation.js";

export type Equality<A> = Pick<Ord<A>, "equals" | "hash">;

/** An instance's result for every ordered pair of some values: a sign, or `undefined`. */
type Table = (number | undefined)[][];

export function checkInstance(caller: string, instance: unknown, method: string): void {
  if (typeof (instance as Record<string, unknown> | undefined)?.[method] !== "function") {
    throw new TypeError(
      `${caller}: expected an instance with ${method} (${show(instance)}); pass it as the documented argument, not as a bare function`,
    );
  }
}

/** Calls a function of an instance. If it throws, the instance is not total on `values`. */
export function attempt<T>(name: string, values: readonly unknown[], run: () => T): T {
  try {
    return run();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : show(cause);
    throw new LawViolation("total", values, `${name} threw "${reason}"`, { cause });
  }
}

function tabulate<A>(
  values: readonly A[],
  name: string,
  relate: (a: A, b: A) => unknown,
  isValid: (result: unknown) => boolean,
): unknown[][] {
  return values.map((a) =>
    values.map((b) => {
      const result = attempt(name, [a, b], () => relate(a, b));
      if (isValid(result)) return result;
      throw new LawViolation("total", [a, b], `${name} returned ${show(result)}`);
    }),
  );
}

/** Tabulates an equality as a partial order: 0 for equal, and `undefined` for unequal. */
function equalityTable<A>(values: readonly A[], eq: Equality<A>): Table {
  const table = tabulate(
    values,
    "equals",
    (a, b) => eq.equals(a, b),
    (result) => typeof result === "boolean",
  );
  return table.map((row) => row.map((isEqual) => (isEqual ? 0 : undefined)));
}

function eachPair<A>(
  values: readonly A[],
  law: Law,
  detail: string,
  holds: (i: number, j: number) => boolean,
): void {
  values.forEach((a, i) =>
    values.forEach((b, j) => {
      if (!holds(i, j)) throw new LawViolation(law, i === j ? [a] : [a, b], detail);
    }),
  );
}

/** Checks the laws that equalities, orders and partial orders share. */
function checkRelation<A>(
  values: readonly A[],
  table: Table,
  symmetry: "symmetric" | "antisymmetric",
): void {
  const at = (i: number, j: number): number | undefined => table[i]![j];
  eachPair(
    values,
    "reflexive",
    "a value does not tie with itself",
    (i, j) => i !== j || at(i, j) === 0,
  );
  eachPair(values, symmetry, "swapping two values does not mirror the result", (i, j) => {
    const back = at(j, i);
    return at(i, j) === (back === undefined ? back : -back);
  });

  const sign = symmetry === "symmetric" ? "=" : "<=";
  const reaches = (i: number, j: number): boolean => (at(i, j) ?? 1) <= 0;
  for (let i = 0; i < values.length; i++) {
    for (let j = 0; j < values.length; j++) {
      for (let k = 0; k < values.length && reaches(i, j); k++) {
        if (!reaches(j, k) || reaches(i, k)) continue;
        const detail = `a ${sign} b and b ${sign} c, but not a ${sign} c`;
        throw new LawViolation("transitive", [values[i], values[j], values[k]], detail);
      }
    }
  }
}

function checkHash<A>(values: readonly A[], table: Table, eq: Equality<A>): void {
  if (!eq.hash) return;
  const hashes = (): unknown[] =>
    values.map((value) => attempt("hash", [value], () => eq.hash!(value)));
  // Hashed twice, so that a value is also checked against itself.
  const [first, second] = [hashes(), hashes()];
  eachPair(
    values,
    "hash agrees with equals",
    "equal values do not have the same hash",
    (i, j) => table[i]![j] !== 0 || (typeof first[i] === "number" && first[i] === second[j]),
  );
}

export function checkEqLaws<A>(values: readonly A[], eq: Equality<A>): void {
  const table = equalityTable(values, eq);
  checkRelation(values, table, "symmetric");
  checkHash(values, table, eq);
}

/** Checks an order, total or partial, and returns its table. */
export function checkComparison<A>(
  values: readonly A[],
  instance: Partial<Equality<A>>,
  name: "compare" | "partialCompare",
  compare: (a: A, b: A) => unknown,
): Table {
  const isValid = (result: unknown): boolean =>
    typeof result === "number"
      ? !Number.isNaN(result)
      : result === undefined && name === "partialCompare";
  const table = tabulate(values, name, compare, isValid).map((row) =>
    row.map((result) => (result === undefined ? result : Math.sign(result as number))),
  );
  checkRelation(values, table, "antisymmetric");
  if (instance.equals) {
    const equal = equalityTable(values, instance as Equality<A>);
    eachPair(
      values,
      "compare agrees with equals",
      `${name} and equals differ on a tie`,
      (i, j) => (table[i]![j] === 0) === (equal[i]![j] === 0),
    );
  }
  checkHash(values, table, instance as Equality<A>);
  return table;
}

/** Enough rows that `sort` leaves its path for short input, which does not use sort keys. */
const ROWS = 300;

export function checkOrdLaws<A>(values: readonly A[], ord: OrdLike<A>): void {
  const table = checkComparison(values, ord, "compare", (a, b) => ord.compare(a, b));
  const descending = [...values.keys()].sort((i, j) => table[j]![i]!);
  // Descending and repeated, so that the input is far from sorted.
  const picks = Array.from(
    { length: Math.max(ROWS, values.length) },
    (_, row) => descending[row % descending.length]!,
  );
  const expected = [...picks.keys()].sort((i, j) => table[picks[i]!]![picks[j]!]!);
  const actual = attempt("sort", values.slice(0, 3), () =>
    sortIndices(
      picks.map((i) => values[i] as A),
      ord,
    ),
  );
  const at = actual.findIndex((row, i) => row !== expected[i]);
  if (at < 0) return;
  const pair = [values[picks[actual[at]!]!], values[picks[expected[at]!]!]];
  throw new LawViolation(
    "sort agrees with compare",
    pair,
    "sort puts a before b, and a stable sort by compare does not",
  );
}
