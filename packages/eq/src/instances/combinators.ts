// Combinators that build an equality from other equalities.

import { checkFunction } from "@x/internal/arguments";
import { mix } from "@x/internal/hash";
import type { Read } from "@x/internal/plan";
import type { AcceptedByAll, Inferring } from "@x/internal/types";
import { areElementsEqual, elementEqOf } from "./element-equality.js";
import { checkEq, derive, hashOf, type Eq } from "../eq.js";
import { primitiveKeyOf, primitiveKeysOf, withKeys } from "../hashing/primitive-key.js";
import { withShape } from "../shape.js";

/**
 * Compares values by the key that `read` returns.
 *
 * @example
 * ```ts
 * const caseless = contramap(string, (text: string) => text.toLowerCase());
 * caseless.equals("Ada", "ADA"); // => true
 * ```
 */
export function contramap<A, Key>(eq: Eq<Key>, read: (value: A) => Key): Eq<A> {
  checkFunction("contramap", read);
  const element = elementEqOf(eq);
  const derived = derive<A>("contramap", [eq], {
    equals: (a, b) => areElementsEqual(element, read(a), read(b)),
    hash: (value) => hashOf(read(value), eq),
  });
  const key = primitiveKeyOf(eq);
  return withKeys(derived, [key && ((value) => key(read(value)))]);
}

/**
 * Treats two values as equal when every one of `eqs` does. With no arguments, all values are equal.
 *
 * @example
 * ```ts
 * const words = ["tea", "toe", "ant", "to"];
 * uniq(words, all(contramap(number, (w) => w.length), contramap(string, (w) => w.charAt(0))));
 * // => ["tea", "ant", "to"]
 * ```
 */
export function all<A, Row = unknown>(
  ...eqs: readonly (Eq<A> | Eq<NoInfer<Row>>)[]
): Eq<A> | Inferring<Row, Eq<Row>>;
/** Given equalities on different fields, the result accepts rows that have all of those fields. */
export function all<Eqs extends readonly Eq<never>[]>(
  ...eqs: Eqs
): Eq<AcceptedByAll<{ [K in keyof Eqs]: Eqs[K]["equals"] }>>;
export function all<A>(...eqs: readonly Eq<A>[]): Eq<A> {
  const derived = derive<A>("all", eqs, {
    equals(a, b) {
      for (let i = 0; i < eqs.length; i++) if (!eqs[i]!.equals(a, b)) return false;
      return true;
    },
    hash(value) {
      let hash = 1;
      for (const eq of eqs) hash = mix(hash, hashOf(value, eq));
      return hash;
    },
  });
  withShape(derived, { kind: "all", eqs });
  return withKeys(
    derived,
    eqs.flatMap<Read | undefined>((eq) => primitiveKeysOf(eq) ?? [undefined]),
  );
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
  const derived = derive<A | null | undefined>("nullable", [eq], {
    equals: (a, b) => (a == null || b == null ? a == null && b == null : eq.equals(a, b)),
    hash: (value) => (value == null ? -1 : hashOf(value, eq)),
  });
  withShape(derived, {
    kind: "choice",
    choose: (a, b) => (a == null || b == null ? undefined : eq),
  });
  const key = primitiveKeyOf(eq);
  // Missing values need their own key, because `eq` may use `null` as the key of another value.
  const missing = Symbol();
  return withKeys(derived, [key && ((value) => (value == null ? missing : key(value)))]);
}

/**
 * Defers creating an equality until its first use, so that it can refer to itself.
 *
 * It recurses as deep as the data does. Its hash is constant if the deferred equality has none.
 *
 * @example
 * ```ts
 * type Tree = { name: string; children: readonly Tree[] };
 * const tree: Eq<Tree> = struct({ name: string, children: array(lazy(() => tree)) });
 * tree.equals({ name: "a", children: [] }, { name: "a", children: [] }); // => true
 * ```
 */
export function lazy<A>(create: () => Eq<A>): Eq<A> {
  checkFunction("lazy", create);
  let resolved: Eq<A> | undefined;
  const force = (): Eq<A> => {
    if (!resolved) checkEq("lazy", (resolved = create()));
    return resolved;
  };
  const deferred: Eq<A> = {
    equals: (a, b) => force().equals(a, b),
    hash: (value) => hashOf(value, force()),
  };
  return withShape(deferred, { kind: "choice", choose: force, isLazy: true });
}
