import { checkIterable, listOf, PLAN, readerOf } from "@x/internal";
import { contramap } from "../combinators.js";
import { compareOf, type OrdLike, type Planned } from "../ord.js";
import { vet } from "../plan.js";
import { sortRows } from "./engine.js";
import { sortedPrefix } from "./presorted.js";
import { eachRun } from "./table.js";

/** Up to this many values, insertion costs less than setting up the engine. Set by "short". */
const SHORT = 128;

/** So few values after a sorted start are inserted too, though each may move all the others. */
const STRAGGLERS = 16;

const isForInsertion = (length: number, done: number): boolean =>
  length <= SHORT || length - done <= STRAGGLERS;

/**
 * A new array of the values in ascending order. Ties keep their input order.
 *
 * The result is that of a stable sort by `ord.compare`. For an order built from this package's
 * parts, each key is read once a row and radix-sorted, so little or nothing is compared.
 *
 * @example
 * ```ts
 * const users = [{ name: "Bo", age: 41 }, { name: "Al", age: 9 }];
 * sort(users, contramap(number, (user) => user.age)).map((user) => user.name); // => ["Al", "Bo"]
 * ```
 */
export function sort<A>(values: Iterable<A>, ord: OrdLike<A>): A[] {
  const list = listOf("sort", values);
  const compare = compareOf("sort", ord);
  const plan = compare[PLAN];
  // With nothing to read, the built-in sort is best. It would not ask where undefined goes.
  const isOpaque = plan.length === 1 && plan[0]!.domain.kind === "opaque";
  if (isOpaque && list.length > 1 && !list.includes(undefined as A)) {
    return [...list].sort(compare);
  }
  const done = sortedPrefix(list, plan);
  if (isForInsertion(list.length, done)) return insertRest([...list], done, compare);
  const [rows] = sortRows(list, plan);
  const sorted = new Array<A>(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[at] = list[rows[at]!] as A;
  return sorted;
}

/**
 * The places of the values in the input, in the order that `sort` gives the values.
 *
 * @example
 * ```ts
 * sortIndices(["b", "c", "a"], string); // => [2, 0, 1]
 * ```
 */
export function sortIndices<A>(values: Iterable<A>, ord: OrdLike<A>): number[] {
  const list = listOf("sortIndices", values);
  const compare = compareOf("sortIndices", ord);
  const done = sortedPrefix(list, compare[PLAN]);
  const rows = isForInsertion(list.length, done) ? undefined : sortRows(list, compare[PLAN])[0];
  const places = new Array<number>(list.length);
  for (let at = 0; at < list.length; at++) places[at] = rows ? rows[at]! : at;
  if (rows) return places;
  const byPlace = contramap({ compare }, (place: number) => list[place] as A);
  return insertRest(places, done, compareOf("sortIndices", byPlace));
}

/**
 * Sorts, and keeps only the first of each tie. Needs no hash.
 *
 * @example
 * ```ts
 * sortUniq([3, 1, 3, NaN, NaN], number); // => [1, 3, NaN]
 * ```
 */
export function sortUniq<A>(values: Iterable<A>, ord: OrdLike<A>): A[] {
  const list = listOf("sortUniq", values);
  const compare = compareOf("sortUniq", ord);
  if (list.length <= SHORT) {
    return sort(list, { compare }).filter(
      (value, at, sorted) => at === 0 || compare(sorted[at - 1] as A, value),
    );
  }
  const [rows, ties] = sortRows(list, compare[PLAN]);
  const repeats = new Uint8Array(rows.length);
  eachRun(ties, (start, end) => repeats.fill(1, start + 1, end));
  const firsts: A[] = [];
  for (let at = 0; at < rows.length; at++) if (!repeats[at]) firsts.push(list[rows[at]!] as A);
  return firsts;
}

/**
 * Whether no value comes after the next. Stops reading at the first that does.
 *
 * @example
 * ```ts
 * isSorted([1, 1, 2], number); // => true
 * ```
 */
export function isSorted<A>(values: Iterable<A>, ord: OrdLike<A>): boolean {
  const compare = compareOf("isSorted", ord);
  let previous: A | undefined;
  let count = 0;
  for (const value of checkIterable("isSorted", values)) {
    if (count++ > 0 && compare(previous as A, value) > 0) return false;
    previous = value;
  }
  if (count === 1) vet(previous, compare[PLAN]);
  return true;
}

/** Finishes sorting `list`, whose first `done` values are in order, by binary insertion. */
function insertRest<A>(list: A[], done: number, compare: Planned<A>): A[] {
  if (done === list.length) return list;
  // Most comparisons end at the leading key, so that is compared without the layers above it.
  const key = compare[PLAN][0]!;
  const read = readerOf(key);
  for (; done < list.length; done++) {
    const value = list[done] as A;
    const leading = read(value);
    let low = 0;
    for (let high = done; low < high;) {
      const middle = (low + high) >>> 1;
      const other = list[middle] as A;
      if ((key.compare(read(other), leading) * key.direction || compare(other, value)) > 0) {
        high = middle;
      } else low = middle + 1;
    }
    for (let at = done; at > low; at--) list[at] = list[at - 1] as A;
    list[low] = value;
  }
  return list;
}
