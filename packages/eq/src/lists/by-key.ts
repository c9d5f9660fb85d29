// `by` and `groupBy`: equality and grouping by a field name, a dotted path or a function of the row.

import { toArray } from "@x/internal/arguments";
import { addLocation } from "@x/internal/errors";
import { keyReader, pathOfKey } from "@x/internal/keys";
import type { Read } from "@x/internal/plan";
import type { IfGeneric, Key, KeyValue, Many, Path, UncheckedKey } from "@x/internal/types";
import { HashMap } from "../collections/hash-map.js";
import { checkEq, type Eq } from "../eq.js";
import { asRejection, isRejection } from "../errors.js";
import { isMappable, primitiveKeysOf, withKeys } from "../hashing/primitive-key.js";
import { plainKeyEquality, unlessObject, type PlainKey } from "../instances/plain-key.js";
import { locate } from "../traversal/locate.js";

/** `K` if it is a key whose values are all `Accepted`, and otherwise what it should be. */
type Checked<Row, K, Accepted> =
  K extends Key<Row>
    ? unknown extends KeyValue<Row, K>
      ? K
      : [KeyValue<Row, K>] extends [Accepted]
        ? K
        : "this key needs an equality, as the next argument"
    : K extends string
      ? Path<Row>
      : (row: Row) => unknown;

type Groups<Row, K> = HashMap<KeyValue<Row, K> | IfGeneric<Row, unknown>, [Row, ...Row[]]>;

type EqualityOf<Row, K> =
  | (unknown extends KeyValue<Row, K>
      ? Eq<never>
      : Key<Row> extends K
        ? Eq<never>
        : Eq<KeyValue<Row, K>>)
  | IfGeneric<Row, Eq<never>>;

/**
 * The same, with an equality for the key.
 *
 * @example
 * ```ts
 * uniq([{ tags: ["a", "b"] }, { tags: ["b", "a"] }], by("tags", unordered(string))).length; // => 1
 * ```
 */
export function by<Row, const K = Key<Row>>(
  key: Checked<Row, K, unknown> | UncheckedKey<Row>,
  eq: NoInfer<EqualityOf<Row, K>>,
): Eq<Row>;
/**
 * The equality of rows by a key: a field name, a dotted path or a function of the row.
 *
 * Primitives are equal as in a `Map`, Dates by their time, and arrays of those element by element. Any
 * other object is a `TypeError`.
 *
 * @example
 * ```ts
 * uniq([{ id: 1 }, { id: 2 }, { id: 1 }], by("id")); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function by<Row, const K = Key<Row>>(
  key: Checked<Row, K, PlainKey> | UncheckedKey<Row>,
): Eq<Row>;
export function by(key: unknown, passed?: Eq<never>): Eq<unknown> {
  const [eq, read] = [equalityOf("by", passed), readerOf("by", key)];
  function equals(a: unknown, b: unknown): boolean {
    const [left, right] = [read(a), read(b)];
    try {
      return eq.equals(left, right);
    } catch (error) {
      throw atKey(locate(error, eq, [right, left]), key);
    }
  }
  const keys = passed
    ? primitiveKeysOf(eq)?.map((keyOf) => (row: unknown) => keyOf(read(row)))
    : [(row: unknown) => unlessObject(read(row))];
  return withKeys(
    eq.hash ? { equals, hash: (row) => eq.hash!(read(row)) } : { equals },
    keys ?? [],
  );
}

/**
 * The same, with an equality for the key.
 *
 * @example
 * ```ts
 * groupBy([{ at: { x: 1 } }, { at: { x: 1 } }], "at", deep).size; // => 1
 * ```
 */
export function groupBy<Row, const K = Key<Row>>(
  values: Many<Row>,
  key: Checked<Row, K, unknown> | UncheckedKey<Row>,
  eq: NoInfer<EqualityOf<Row, K>>,
): Groups<Row, K>;
/**
 * Returns a {@link HashMap} from each key to its rows, both in input order. Keys are as in {@link by}.
 *
 * @example
 * ```ts
 * const sales = [{ shop: "a", day: 1 }, { shop: "b", day: 1 }, { shop: "a", day: 1 }];
 * groupBy(sales, (sale) => [sale.shop, sale.day]).get(["a", 1])?.length; // => 2
 * ```
 */
export function groupBy<Row, const K = Key<Row>>(
  values: Many<Row>,
  key: Checked<Row, K, PlainKey> | UncheckedKey<Row>,
): Groups<Row, K>;
export function groupBy(values: Many<unknown>, key: unknown, passed?: Eq<never>): unknown {
  const [rows, read, eq] = [
    toArray("groupBy", values),
    readerOf("groupBy", key),
    equalityOf("groupBy", passed),
  ];
  const groups = new HashMap<unknown, unknown[]>(eq);
  // An object finds a string faster than a Map does.
  const byName = Object.create(null) as Record<string, unknown[]>;
  let index = 0;
  try {
    for (; index < rows.length; index++) {
      const row = rows[index];
      const keyValue = read(row);
      const isName = passed === undefined && typeof keyValue === "string" && isMappable(keyValue);
      let group = isName ? byName[keyValue] : groups.get(keyValue);
      if (group) group.push(row);
      else {
        groups.set(keyValue, (group = [row]));
        if (isName) byName[keyValue] = group;
      }
    }
  } catch (error) {
    throw locate(error, by(key as never, eq as never), rows.slice(0, index + 1), 0);
  }
  return groups;
}

function equalityOf(caller: string, eq: Eq<never> | undefined): Eq<unknown> {
  if (eq === undefined) return plainKeyEquality(caller);
  checkEq(caller, eq);
  return eq as Eq<unknown>;
}

function readerOf(caller: string, key: unknown): Read {
  return keyReader(caller, key, (problem) => {
    throw atKey(asRejection(new TypeError(problem)), key);
  });
}

function atKey(error: unknown, key: unknown): unknown {
  return isRejection(error) ? addLocation(error, pathOfKey(key)) : error;
}
