import { checkFunction, hashNumber, mix, PLAN, show, type Read } from "@x/internal";
import { compareOf, define, type Compare, type Ord, type Ordering, type OrdLike } from "./ord.js";
import { singleKey, vet } from "./plan.js";

/**
 * Orders values by the key that `read` gives. `read` must give the same key each time.
 *
 * @example
 * ```ts
 * sort(["three", "a"], contramap(number, (word) => word.length)); // => ["a", "three"]
 * ```
 */
export function contramap<A, Key>(ord: OrdLike<Key>, read: (value: A) => Key): Ord<A> {
  const compare = compareOf("contramap", ord);
  checkFunction("contramap", read);
  return define(
    (a, b) => compare(read(a), read(b)),
    ord.hash && ((value) => ord.hash!(read(value))),
    compare[PLAN].map((key) => ({ ...key, path: [read as Read, ...key.path] })),
  );
}

/**
 * Turns an order round. Ties stay in input order, which reversing a sorted array would not do.
 *
 * @example
 * ```ts
 * sort([1, 3, 2], reverse(number)); // => [3, 2, 1]
 * ```
 */
export function reverse<A>(ord: OrdLike<A>): Ord<A> {
  const compare = compareOf("reverse", ord);
  return define(
    (a, b) => (0 - compare(a, b)) as Ordering,
    ord.hash?.bind(ord),
    compare[PLAN].map((key) => ({ ...key, direction: -key.direction })),
  );
}

/**
 * Orders by the first of `ords`, its ties by the second, and so on. With none, all values tie.
 *
 * A later order sees only values that tie under those before it.
 *
 * @example
 * ```ts
 * const words = ["pear", "fig", "kiwi"];
 * sort(words, lexicographic(contramap(number, (word) => word.length), string));
 * // => ["fig", "kiwi", "pear"]
 * ```
 */
export function lexicographic<A>(...ords: readonly OrdLike<A>[]): Ord<A> {
  const compares = ords.map((ord) => compareOf("lexicographic", ord));
  const hash = (value: A): number =>
    ords.reduce((sum, ord) => mix(sum, hashNumber(ord.hash!(value))), 1);
  return define(
    (a, b) => {
      let order: Ordering = 0;
      for (let i = 0; !order && i < compares.length; i++) order = compares[i]!(a, b);
      return order;
    },
    ords.every((ord) => ord.hash) ? hash : undefined,
    compares.flatMap((compare) => compare[PLAN]),
  );
}

/**
 * Defers making an order until its first use, so that it can refer to itself.
 *
 * It recurses as the data does. Its hash is constant if the deferred order has none.
 *
 * @example
 * ```ts
 * type Tree = { name: string; children: readonly Tree[] };
 * const tree: Ord<Tree> = struct({ name: string, children: array(lazy(() => tree)) });
 * tree.compare({ name: "a", children: [] }, { name: "b", children: [] }); // => -1
 * ```
 */
export function lazy<A>(make: () => OrdLike<A>): Ord<A> {
  checkFunction("lazy", make);
  let ord: OrdLike<A> | undefined;
  let compare: Compare<A> | undefined;
  const force = (): OrdLike<A> => (ord ??= make());
  return define(
    (a, b) => (compare ??= compareOf("lazy", force()))(a, b),
    (value) => force().hash?.(value) ?? 0,
  );
}

/**
 * The same order, with a number for each value that lets `sort` skip most comparisons.
 *
 * `key` may tie where `ord` does not, but must never contradict it: `a <= b` has to imply
 * `key(a) <= key(b)`, with NaN last. Values with one key are settled by `compare`, unless
 * `isExact` says of that key that they all tie, which makes input with many repeats faster.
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
    // A key such as `Number` would coerce a wrong type that no comparison might then meet.
    vet(value, inner[PLAN]);
    const result: unknown = key(value as A);
    if (typeof result === "number") return result;
    throw new TypeError(`withSortKey: key gave ${show(result)} (${show(value)}); return a number`);
  };
  return define(
    (a, b) => inner(a, b),
    ord.hash?.bind(ord),
    singleKey(inner, { kind: "number", toNumber, isExact }),
  );
}
