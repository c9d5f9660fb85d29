import { array as arrayEq, record as recordEq, type Eq } from "@x/eq";
import { checkOrder, entriesOf, isObject, isRecord, type Fields } from "@x/internal";
import { contramap, lexicographic } from "./combinators.js";
import { refuse } from "./errors.js";
import { compareBuiltIn, compareNumbers } from "./instances.js";
import { compareOf, define, type Compare, type Ord, type OrdLike } from "./ord.js";

/** The equality that `ord` stands for, from which `@x/eq` derives a structure's hash. */
function equalityOf<A>(ord: OrdLike<A>, compare: Compare<A>): Eq<A> {
  return define(compare, ord.hash?.bind(ord));
}

/**
 * Arrays, element by element. A prefix comes before the longer array.
 *
 * @example
 * ```ts
 * sort([[2], [1, 5], [1]], array(number)); // => [[1], [1, 5], [2]]
 * ```
 */
export function array<A>(ord: OrdLike<A>): Ord<readonly A[]> {
  const compare = compareOf("array", ord);
  return define(
    (a, b) => {
      if (!Array.isArray(a) || !Array.isArray(b)) refuse("array", "arrays", a, b);
      for (let i = 0; i < a.length && i < b.length; i++) {
        const order = compare(a[i] as A, b[i] as A);
        if (order) return order;
      }
      return compareNumbers(a.length, b.length);
    },
    arrayEq(equalityOf(ord, compare)).hash,
  );
}

/**
 * Tuples, with one order for each place. Further elements are ignored.
 *
 * @example
 * ```ts
 * tuple(string, reverse(number)).compare(["a", 2], ["a", 1]); // => -1
 * ```
 */
export function tuple<A extends readonly unknown[]>(
  ...ords: { readonly [K in keyof A]: OrdLike<A[K]> }
): Ord<Readonly<A>> {
  const places = ords.map((ord, i) => {
    checkOrder("tuple", ord);
    return contramap(ord, (value: unknown): unknown =>
      Array.isArray(value) ? value[i] : refuse("tuple", "arrays", value, value),
    );
  });
  return lexicographic(...places);
}

/**
 * Objects, by the named fields in the order written. Other fields are ignored.
 *
 * JavaScript lists integer keys first and ascending, however they are written.
 *
 * @example
 * ```ts
 * const version = struct({ major: number, minor: number });
 * version.compare({ major: 1, minor: 10 }, { major: 1, minor: 9 }); // => 1
 * ```
 */
export function struct<A extends object>(fields: {
  readonly [K in keyof A]: OrdLike<A[K]>;
}): Ord<Fields<A>> {
  const parts = entriesOf<OrdLike<unknown>>("struct", fields).map(([name, ord]) => {
    checkOrder("struct", ord);
    return contramap(ord, (value: unknown) =>
      isObject(value) ? value[name] : refuse("struct", "objects", value, value),
    );
  });
  return lexicographic(...parts);
}

/**
 * Objects used as dictionaries, as their lists of `[key, value]` entries sorted by key.
 *
 * @example
 * ```ts
 * record(number).compare({ b: 1, a: 1 }, { a: 1, b: 2 }); // => -1
 * ```
 */
export function record<A>(ord: OrdLike<A>): Ord<Readonly<Record<string, A>>> {
  const compare = compareOf("record", ord);
  return define(
    (a, b) => {
      if (!isRecord(a) || !isRecord(b)) refuse("record", "objects of entries", a, b);
      const left = Object.keys(a).sort();
      const right = Object.keys(b).sort();
      for (let i = 0; i < left.length && i < right.length; i++) {
        const key = left[i]!;
        const order = compareBuiltIn(key, right[i]!) || compare(a[key] as A, b[key] as A);
        if (order) return order;
      }
      return compareNumbers(left.length, right.length);
    },
    recordEq(equalityOf(ord, compare)).hash,
  );
}
