// Combinators that build an order from other orders.

import { checkFunction } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { hashNumber, mix } from "@x/internal/hash";
import { PLAN, type Planned, type Read } from "@x/internal/plan";
import type { AcceptedByAll, Inferring } from "@x/internal/types";
import { fromPlan, checkType } from "../plan/compare.js";
import { compareOf, singleKeyOrder, planOf, type Ord, type OrdLike } from "../ord.js";
import { withStep, reversed } from "../plan/build.js";

/**
 * Orders values by the key that `read` returns. `read` must return the same key each time.
 *
 * @example
 * ```ts
 * sort(["three", "a"], contramap(number, (word) => word.length)); // => ["a", "three"]
 * ```
 */
export function contramap<A, Key>(ord: OrdLike<Key>, read: (value: A) => Key): Ord<A> {
  const plan = planOf("contramap", ord);
  checkFunction("contramap", read);
  const key = withStep({ kind: "function", read: read as Read }, plan);
  return fromPlan([key], ord.hash && ((value) => ord.hash!(read(value))));
}

/**
 * Reverses an order. Ties stay in input order, unlike when you reverse a sorted array.
 *
 * @example
 * ```ts
 * sort([1, 3, 2], reverse(number)); // => [3, 2, 1]
 * ```
 */
export function reverse<A>(ord: OrdLike<A>): Ord<A> {
  return fromPlan(reversed(planOf("reverse", ord)), ord.hash?.bind(ord));
}

/**
 * Orders by the first of `ords`, breaks ties by the second, and so on. With none, all values tie.
 *
 * A later order sees only values that tie under the earlier ones.
 *
 * @example
 * ```ts
 * const words = ["pear", "fig", "kiwi"];
 * sort(words, lexicographic(contramap(number, (word) => word.length), string));
 * // => ["fig", "kiwi", "pear"]
 * ```
 */
export function lexicographic<A, Row = unknown>(
  ...ords: readonly (OrdLike<A> | OrdLike<NoInfer<Row>>)[]
): Ord<A> | Inferring<Row, Ord<Row>>;
/** Given orders on different fields, the result accepts rows that have all of those fields. */
export function lexicographic<Ords extends readonly OrdLike<never>[]>(
  ...ords: Ords
): Ord<AcceptedByAll<{ [K in keyof Ords]: Ords[K]["compare"] }>>;
export function lexicographic<A>(...ords: readonly OrdLike<A>[]): Ord<A> {
  const plan = ords.flatMap((ord) => planOf("lexicographic", ord));
  const hashed = ords.filter((ord) => ord.hash);
  const hash = (value: A): number => {
    let sum = 1;
    for (const ord of hashed) sum = mix(sum, hashNumber(ord.hash!(value)));
    return sum;
  };
  return fromPlan(plan, hashed.length > 0 || ords.length === 0 ? hash : undefined);
}

/**
 * Defers creating an order until its first use, so that it can refer to itself.
 *
 * It recurses as deep as the data does. Its hash is constant if the deferred order has none.
 *
 * @example
 * ```ts
 * type Tree = { name: string; children: readonly Tree[] };
 * const tree: Ord<Tree> = struct({ name: string, children: array(lazy(() => tree)) });
 * tree.compare({ name: "a", children: [] }, { name: "b", children: [] }); // => -1
 * ```
 */
export function lazy<A>(create: () => OrdLike<A>): Ord<A> {
  checkFunction("lazy", create);
  let ord: OrdLike<A> | undefined;
  let compare: Planned<A> | undefined;
  const force = (): OrdLike<A> => (ord ??= create());
  const planned = (): Planned<A> => (compare ??= compareOf("lazy", force()));
  return singleKeyOrder(
    (a, b) => planned()(a, b),
    { name: "lazy", planOf: () => planned()[PLAN] },
    (value) => force().hash?.(value) ?? 0,
  );
}

/**
 * Adds an approximate numeric sort key to an order, which lets `sort` skip most comparisons.
 *
 * `key` may tie where `ord` does not, but must never contradict it: `a <= b` must imply `key(a) <=
 * key(b)`, with NaN last. Values with the same key are ordered by `compare`, unless `isExact`
 * returns true for that key, meaning that they all tie. That is faster on many duplicates.
 *
 * @example
 * ```ts
 * type Version = readonly [major: number, minor: number];
 * const slow = fromCompare((a: Version, b: Version) => a[0] - b[0] || a[1] - b[1]);
 * const version = withSortKey(slow, ([major]) => major);
 * sort([[2, 0], [1, 9], [1, 2]], version); // => [[1, 2], [1, 9], [2, 0]]
 * ```
 */
export function withSortKey<A>(
  ord: OrdLike<A>,
  key: (value: A) => number,
  isExact: (key: number) => boolean = () => false,
): Ord<A> {
  const inner = compareOf("withSortKey", ord);
  checkFunction("withSortKey", key);
  checkFunction("withSortKey", isExact);
  const toNumber = (value: unknown): number => {
    // A key such as `Number` would coerce a value of the wrong type, which might never be compared.
    checkType(value, inner[PLAN]);
    const result: unknown = key(value as A);
    if (typeof result === "number") return result;
    throw new TypeError(
      `withSortKey: key returned ${show(result)} (${show(value)}); return a number`,
    );
  };
  return singleKeyOrder(
    (a, b) => inner(a, b),
    { name: "hinted", plan: inner[PLAN], toNumber, isExact },
    ord.hash?.bind(ord),
  );
}
