import { Eq } from "@x/eq";
type Fields<A> = {
  readonly [K in keyof A]?: A[K];
} & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
};
type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];
type Ordering = -1 | 0 | 1;
interface Ord<A> extends Eq<A> {
  readonly compare: (a: A, b: A) => Ordering;
}
interface OrdLike<A> {
  readonly compare: (a: A, b: A) => number;
  readonly equals?: (a: A, b: A) => boolean;
  readonly hash?: (a: A) => number;
}
declare function fromCompare<A>(compare: (a: A, b: A) => number): Ord<A>;
declare function nullsFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare function nullsLast<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare const BOTTOM: unique symbol;
declare const TOP: unique symbol;
declare function withInfinity<A>(ord: OrdLike<A>): Ord<A | typeof BOTTOM | typeof TOP>;
declare function tagged<Tag extends string, Variants extends object>(
  tag: Tag,
  variants: {
    readonly [K in keyof Variants]: OrdLike<Variants[K]>;
  },
): Ord<Tagged<Tag, Variants>>;
declare function contramap<A, Key>(ord: OrdLike<Key>, read: (value: A) => Key): Ord<A>;
declare function reverse<A>(ord: OrdLike<A>): Ord<A>;
declare function lexicographic<A>(...ords: readonly OrdLike<A>[]): Ord<A>;
declare function lazy<A>(make: () => OrdLike<A>): Ord<A>;
declare function withSortKey<A>(
  ord: OrdLike<A>,
  key: (value: A) => number,
  isExact?: (key: number) => boolean,
): Ord<A>;
interface Rule {
  readonly guards: readonly ((value: unknown) => boolean)[];
  readonly instance: Ord<never>;
}
declare function when<A>(guard: (value: unknown) => value is A, ord: OrdLike<A>): Rule;
declare function pair<A, B>(
  guardA: (value: unknown) => value is A,
  guardB: (value: unknown) => value is B,
  compare: (a: A, b: B) => number,
): Rule;
declare const deep: Ord<unknown>;
declare function deepWith(...rules: readonly Rule[]): Ord<unknown>;
declare function by<A>(read: (value: A) => unknown): Ord<A>;
declare class CannotCompareError extends TypeError {
  readonly name = "CannotCompareError";
  readonly left: unknown;
  readonly right: unknown;
  constructor(message: string, left: unknown, right: unknown);
  static [Symbol.hasInstance](value: unknown): boolean;
}
interface ExplicitOptions {
  readonly unknown?: "first" | "last" | undefined;
}
declare function explicit<A>(values: Iterable<A | readonly A[]>, options?: ExplicitOptions): Ord<A>;
declare const number: Ord<number>;
declare const string: Ord<string>;
declare const boolean: Ord<boolean>;
declare const date: Ord<Date>;
declare const bigint: Ord<bigint>;
declare function mergeSorted<A>(
  iterables: Iterable<Iterable<A>>,
  ord: OrdLike<A>,
): IterableIterator<A>;
interface PartialOrd<A> extends Eq<A> {
  readonly partialCompare: (a: A, b: A) => Ordering | undefined;
}
type PartialOrdLike<A> =
  | {
      readonly partialCompare: (a: A, b: A) => number | undefined;
    }
  | OrdLike<A>;
declare function fromPartialCompare<A>(
  partialCompare: (a: A, b: A) => number | undefined,
): PartialOrd<A>;
declare function partial<A>(ord: OrdLike<A>): PartialOrd<A>;
declare function pareto<A>(...ords: readonly PartialOrdLike<A>[]): PartialOrd<A>;
declare function minima<A>(values: Iterable<A>, ord: PartialOrdLike<A>): A[];
declare function maxima<A>(values: Iterable<A>, ord: PartialOrdLike<A>): A[];
type Bounds = "[]" | "[)" | "(]" | "()";
declare function lt<A>(a: A, b: A, ord: OrdLike<A>): boolean;
declare function lte<A>(a: A, b: A, ord: OrdLike<A>): boolean;
declare function gt<A>(a: A, b: A, ord: OrdLike<A>): boolean;
declare function gte<A>(a: A, b: A, ord: OrdLike<A>): boolean;
declare function between<A>(value: A, low: A, high: A, ord: OrdLike<A>, bounds?: Bounds): boolean;
declare function clamp<A>(value: A, low: A, high: A, ord: OrdLike<A>): A;
declare function lowerBound<A>(sorted: Iterable<A>, value: A, ord: OrdLike<A>): number;
declare function upperBound<A>(sorted: Iterable<A>, value: A, ord: OrdLike<A>): number;
type AnyInput = Iterable<unknown> | readonly [unknown];
type UnlessEmpty<Input, Result> = Input extends readonly [unknown, ...unknown[]]
  ? Result
  : Result | undefined;
declare function min<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A>;
declare function max<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A>;
declare function minMax<A, Input extends AnyInput = Iterable<A>>(
  values: Input & Iterable<A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, [min: A, max: A]>;
declare function smallest<A>(values: Iterable<A>, k: number, ord: OrdLike<A>): A[];
declare function largest<A>(values: Iterable<A>, k: number, ord: OrdLike<A>): A[];
declare function nth<A>(values: Iterable<A>, n: number, ord: OrdLike<A>): A | undefined;
declare function sort<A>(values: Iterable<A>, ord: OrdLike<A>): A[];
declare function sortIndices<A>(values: Iterable<A>, ord: OrdLike<A>): number[];
declare function sortUniq<A>(values: Iterable<A>, ord: OrdLike<A>): A[];
declare function isSorted<A>(values: Iterable<A>, ord: OrdLike<A>): boolean;
declare function array<A>(ord: OrdLike<A>): Ord<readonly A[]>;
declare function tuple<A extends readonly unknown[]>(
  ...ords: {
    readonly [K in keyof A]: OrdLike<A[K]>;
  }
): Ord<Readonly<A>>;
declare function struct<A extends object>(fields: {
  readonly [K in keyof A]: OrdLike<A[K]>;
}): Ord<Fields<A>>;
declare function record<A>(ord: OrdLike<A>): Ord<Readonly<Record<string, A>>>;
declare function collated(
  locale: string | readonly string[],
  options?: Intl.CollatorOptions,
): Ord<string>;
declare const natural: Ord<string>;
export {
  BOTTOM,
  type Bounds,
  CannotCompareError,
  type ExplicitOptions,
  type Ord,
  type OrdLike,
  type Ordering,
  type PartialOrd,
  type PartialOrdLike,
  type Rule,
  TOP,
  array,
  between,
  bigint,
  boolean,
  by,
  clamp,
  collated,
  contramap,
  date,
  deep,
  deepWith,
  explicit,
  fromCompare,
  fromPartialCompare,
  gt,
  gte,
  isSorted,
  largest,
  lazy,
  lexicographic,
  lowerBound,
  lt,
  lte,
  max,
  maxima,
  mergeSorted,
  min,
  minMax,
  minima,
  natural,
  nth,
  nullsFirst,
  nullsLast,
  number,
  pair,
  pareto,
  partial,
  record,
  reverse,
  smallest,
  sort,
  sortIndices,
  sortUniq,
  string,
  struct,
  tagged,
  tuple,
  upperBound,
  when,
  withInfinity,
  withSortKey,
};
