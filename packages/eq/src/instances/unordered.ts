// Equalities that ignore order: multisets, Sets and Maps.

import { mix } from "@x/internal/hash";
import { derive, hashOf, type Eq } from "../eq.js";
import { HashTable } from "../hashing/hash-table.js";
import { throwInvalid } from "../errors.js";
import { withShape } from "../shape.js";
import { checkArray } from "./structures.js";

/** Compares collections by how many times each value occurs in them. */
function multiset<C, A>(eq: Eq<A>, membersOf: (collection: C) => readonly A[]): Required<Eq<C>> {
  return {
    equals(a, b) {
      const left = membersOf(a);
      const right = membersOf(b);
      if (left.length !== right.length) return false;
      const unmatched = new HashTable<A, number>("unordered", eq);
      for (const value of left) unmatched.findOrInsert(value, 0).value++;
      for (const value of right) {
        const tally = unmatched.find(value);
        if (!tally || tally.value-- === 0) return false;
      }
      return true;
    },
    hash(collection) {
      let sum = 0;
      for (const value of membersOf(collection)) sum = (sum + mix(1, hashOf(value, eq))) | 0;
      return sum;
    },
  };
}

/** Uses duck typing, so that a HashSet or a Map from another realm is accepted. */
function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === "function";
}

/**
 * Arrays as multisets: the same values the same number of times, in any order.
 *
 * O(n) if `eq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * unordered(number).equals([1, 2, 2], [2, 1, 2]); // => true
 * unordered(number).equals([1, 2, 2], [1, 1, 2]); // => false
 * ```
 */
export function unordered<A>(eq: Eq<A>): Eq<readonly A[]> {
  const membersOf = (values: readonly A[]): readonly A[] => checkArray("unordered", values);
  return derive("unordered", [eq], multiset(eq, membersOf));
}

/**
 * Sets whose members match one to one under `eq`.
 *
 * O(n) if `eq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * set(date).equals(new Set([new Date(0)]), new Set([new Date(0)])); // => true
 * ```
 */
export function set<A>(eq: Eq<A>): Eq<ReadonlySet<A>> {
  const membersOf = (value: ReadonlySet<A>): A[] =>
    hasMethod(value, "has") && !hasMethod(value, "get")
      ? [...value]
      : throwInvalid("set", "a Set", value);
  return derive("set", [eq], multiset(eq, membersOf));
}

/**
 * Maps whose entries match one to one, by key and by value.
 *
 * O(n) if `keyEq` has a hash, and O(n²) if not.
 *
 * @example
 * ```ts
 * map(date, number).equals(new Map([[new Date(0), 1]]), new Map([[new Date(0), 1]])); // => true
 * ```
 */
export function map<K, V>(keyEq: Eq<K>, valueEq: Eq<V>): Eq<ReadonlyMap<K, V>> {
  const entry: Eq<[K, V]> = {
    equals: (a, b) => keyEq.equals(a[0], b[0]) && valueEq.equals(a[1], b[1]),
    hash: ([key, value]) => mix(mix(1, hashOf(key, keyEq)), hashOf(value, valueEq)),
  };
  const membersOf = (value: ReadonlyMap<K, V>): [K, V][] =>
    hasMethod(value, "get") ? [...value] : throwInvalid("map", "a Map", value);
  const derived = derive("map", [keyEq, valueEq], multiset(entry, membersOf));
  return withShape(derived, { kind: "map", keyEq, eq: valueEq });
}
