import {
  checkFunction,
  hashNumber,
  mix,
  PLAN,
  show,
  type AcceptedByAll,
  type Inferring,
  type Planned,
  type Read,
} from "@x/internal";
import { fromPlan, checkType } from "../plan/compare.js";
import { compareOf, ofOneKey, planOf, type Ord, type OrdLike } from "../ord.js";
import { withStep, reversed } from "../plan/build.js";

/**
 * Orders values by the key that `read` gives. `read` must give the same key each time.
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
 * Turns an order round. Ties stay in input order, which reversing a sorted array would not do.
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
export function lexicographic<A, Row = unknown>(
  ...ords: readonly (OrdLike<A> | OrdLike<NoInfer<Row>>)[]
): Ord<A> | Inferring<Row, Ord<Row>>;
/** With orders on different parts of a row, the result takes rows that have all those parts. */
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
  let compare: Planned<A> | undefined;
  const made = (): OrdLike<A> => (ord ??= make());
  const planned = (): Planned<A> => (compare ??= compareOf("lazy", made()));
  return ofOneKey(
    (a, b) => planned()(a, b),
    { name: "lazy", planOf: () => planned()[PLAN] },
    (value) => made().hash?.(value) ?? 0,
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
    checkType(value, inner[PLAN]);
    const result: unknown = key(value as A);
    if (typeof result === "number") return result;
    throw new TypeError(`withSortKey: key gave ${show(result)} (${show(value)}); return a number`);
  };
  return ofOneKey(
    (a, b) => inner(a, b),
    { name: "hinted", plan: inner[PLAN], toNumber, isExact },
    ord.hash?.bind(ord),
  );
}
