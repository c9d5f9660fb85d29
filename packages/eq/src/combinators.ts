import { checkFunction, mix } from "@x/internal";
import { checkEq, derive, hashOf, type Eq } from "./eq.js";

/**
 * Compares values by the key that `read` gives.
 *
 * @example
 * ```ts
 * const caseless = contramap(string, (text: string) => text.toLowerCase());
 * caseless.equals("Ada", "ADA"); // => true
 * ```
 */
export function contramap<A, Key>(eq: Eq<Key>, read: (value: A) => Key): Eq<A> {
  checkFunction("contramap", read);
  return derive("contramap", [eq], {
    equals: (a, b) => eq.equals(read(a), read(b)),
    hash: (value) => hashOf(read(value), eq),
  });
}

/**
 * Holds values equal when every one of `eqs` does. With none, all values are equal.
 *
 * @example
 * ```ts
 * const words = ["tea", "toe", "ant", "to"];
 * uniq(words, all(contramap(number, (w) => w.length), contramap(string, (w) => w.charAt(0))));
 * // => ["tea", "ant", "to"]
 * ```
 */
export function all<A>(...eqs: readonly Eq<A>[]): Eq<A> {
  return derive("all", eqs, {
    equals: (a, b) => eqs.every((eq) => eq.equals(a, b)),
    hash: (value) => eqs.reduce((hash, eq) => mix(hash, hashOf(value, eq)), 1),
  });
}

/**
 * Also accepts `null` and `undefined`. Both mean "missing", so they equal each other.
 *
 * @example
 * ```ts
 * uniq([1, null, undefined, 1], nullable(number)); // => [1, null]
 * ```
 */
export function nullable<A>(eq: Eq<A>): Eq<A | null | undefined> {
  return derive("nullable", [eq], {
    equals: (a, b) => (a == null || b == null ? a == null && b == null : eq.equals(a, b)),
    hash: (value) => (value == null ? -1 : hashOf(value, eq)),
  });
}

/**
 * Defers making an equality until its first use, so that it can refer to itself.
 *
 * It recurses as the data does. Its hash is constant if the deferred equality has none.
 *
 * @example
 * ```ts
 * type Tree = { name: string; children: readonly Tree[] };
 * const tree: Eq<Tree> = struct({ name: string, children: array(lazy(() => tree)) });
 * tree.equals({ name: "a", children: [] }, { name: "a", children: [] }); // => true
 * ```
 */
export function lazy<A>(make: () => Eq<A>): Eq<A> {
  checkFunction("lazy", make);
  let made: Eq<A> | undefined;
  const force = (): Eq<A> => {
    if (!made) checkEq("lazy", (made = make()));
    return made;
  };
  return {
    equals: (a, b) => force().equals(a, b),
    hash: (value) => hashOf(value, force()),
  };
}
