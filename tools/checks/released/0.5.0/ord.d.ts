import { Eq } from "@x/eq";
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
export { fromCompare };
import { View } from "@x/eq";
export { View } from "@x/eq";
type Fields<A, Row = unknown> = {
  readonly [K in keyof A]?: A[K];
} & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
} & ([keyof A] extends [never]
    ? unknown
    : {
        readonly "~row"?: Row | undefined;
      });
type Simplify<Row> = {
  [K in keyof Row]: Row[K];
};
type KnownRow<Row> = [Row] extends [never]
  ? unknown
  : string extends keyof Row
    ? unknown
    : "~row" extends keyof Row
      ? Exclude<Row["~row"], undefined>
      : Row;
type UnknownFields<A, Row> = {
  [K in keyof A]-?: K extends keyof Row ? never : undefined extends A[K] ? K : never;
}[keyof A];
type NoUnknownFields<A, Row> = [keyof Row] extends [never]
  ? unknown
  : string extends keyof A
    ? unknown
    : {
        readonly [K in UnknownFields<A, Row>]: "the rows have no such field";
      };
type Accepted<A, Row, Context> = string extends keyof A
  ? AcceptedByAnyName<A, Row>
  : [Extract<Context, null | undefined>] extends [never]
    ? Fields<Widened<A, Row>, Row>
    : {
        [K in keyof A]?: A[K];
      };
type Widened<A, Row> = [keyof Row] extends [never]
  ? A
  : {
      [K in keyof A]: K extends keyof Row ? A[K] | Row[K] : A[K];
    };
type AcceptedByAnyName<A, Row> = unknown extends Row
  ? unknown extends A[keyof A]
    ? Fields<A> | object
    : Fields<A>
  : object;
type UndefinedToOptional<Row> = true extends {
  [K in keyof Row]: Pick<Row, K> extends Required<Pick<Row, K>>
    ? undefined extends Row[K]
      ? unknown extends Row[K]
        ? never
        : true
      : never
    : never;
}[keyof Row]
  ? Fields<Row>
  : Row;
type Inferring<Row, Instance> = [Row] extends [unknown] ? never : Instance;
type Many<A> = readonly A[] | Iterable<A>;
type AcceptedByAll<Functions extends readonly unknown[]> = {
  [K in keyof Functions]: (
    a: Functions[K] extends (a: infer A, b: never) => unknown ? A : never,
  ) => void;
}[number] extends (a: infer A) => void
  ? A
  : never;
type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];
type NativeIterator<A> = ReturnType<Set<A>["values"]>;
type Visitor<V, K, Collection> = ((value: V, key: K, collection: Collection) => void) & object;
type Elements<A, Element> = Many<A> | Inferring<Element, Many<Element>>;
type UnlessUnion<Row, Key extends string, All = Row> = Row extends unknown
  ? [All] extends [Row]
    ? Key
    : never
  : never;
type InUnion<List, All = List> =
  List extends Iterable<infer A> ? ([All] extends [List] ? never : A) : never;
type OrUnion<Values, List, Unused> = [Unused] extends [unknown]
  ? Values | NoInfer<Many<InUnion<List>>>
  : List;
type Leaf = Date | Iterable<unknown> | ((...values: never) => unknown);
type NameOf<T> = T extends unknown ? keyof T & (string | number) : never;
type FieldOf<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : Name extends `${infer N extends number & keyof T}`
      ? T[N]
      : undefined
  : never;
type Path<Row> = unknown extends Row ? string : PathIn<Row, 1>;
type PathIn<Row, Depth extends number> = {
  [Name in NameOf<Row>]:
    `${Name}` | `${Name}.${PathWithin<NonNullable<FieldOf<Row, Name>>, Depth>}`;
}[NameOf<Row>];
type PathWithin<T, Depth extends number> = unknown extends T
  ? string
  : HasFields<T> extends true
    ? ShouldDescend<T, Depth> extends true
      ? PathIn<T, [never, 2, 3, 4, 5, 6][Depth]>
      : string
    : never;
type HasFields<T> = [T] extends [object]
  ? [Extract<T, Leaf>] extends [never]
    ? true
    : false
  : false;
type ShouldDescend<T, Depth> = Depth extends 1 | 2
  ? true
  : Depth extends 6
    ? false
    : IsOneAtMost<BranchesOf<T>>;
type BranchesOf<T> = {
  [Name in NameOf<T>]: HasFields<NonNullable<FieldOf<T, Name>>> extends true ? Name : never;
}[NameOf<T>];
type IsOneAtMost<Names, All = Names> = [Names] extends [never]
  ? true
  : Names extends unknown
    ? [All] extends [Names]
      ? true
      : false
    : never;
type ValueAt<Row, P> = unknown extends Row
  ? never
  : P extends NameOf<Row>
    ? FieldOf<Row, P>
    : P extends `${infer First}.${infer Rest}`
      ? ValueAt<FieldOf<Row, First>, Rest>
      : string extends P
        ? never
        : FieldOf<Row, P>;
type Key<Row> = Path<Row> | (keyof Row & number) | ((row: Row) => unknown);
type KeyValue<Row, K> = K extends (row: never) => infer Value
  ? Value
  : unknown extends Row
    ? unknown
    : ValueAt<Row, K>;
type IfGeneric<Row, Loose> = {
  loose: Loose;
}[[Row] extends [never] ? "loose" : never];
type GenericKey<Row> = keyof Row | `${keyof Row & string}.${string}` | ((row: Row) => unknown);
type UncheckedKey<Row, Argument = Row> =
  NoInfer<(row: Argument) => never> | NoInfer<IfGeneric<Row, GenericKey<Row>>>;
declare const BOTTOM: unique symbol;
declare const TOP: unique symbol;
declare function withInfinity<A>(ord: OrdLike<A>): Ord<A | typeof BOTTOM | typeof TOP>;
declare function tagged<Tag extends string, Variants extends object>(
  tag: Tag,
  variants: {
    readonly [K in keyof Variants]: OrdLike<Variants[K]>;
  },
): Ord<Tagged<Tag, Variants>>;
declare function nullsFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare function nullsLast<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare function blanksFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare function blanksLast<A>(ord: OrdLike<A>): Ord<A | null | undefined>;
declare function contramap<A, Key>(ord: OrdLike<Key>, read: (value: A) => Key): Ord<A>;
declare function reverse<A>(ord: OrdLike<A>): Ord<A>;
declare function lexicographic<A, Row = unknown>(
  ...ords: readonly (OrdLike<A> | OrdLike<NoInfer<Row>>)[]
): Ord<A> | Inferring<Row, Ord<Row>>;
declare function lexicographic<Ords extends readonly OrdLike<never>[]>(
  ...ords: Ords
): Ord<
  AcceptedByAll<{
    [K in keyof Ords]: Ords[K]["compare"];
  }>
>;
declare function lazy<A>(create: () => OrdLike<A>): Ord<A>;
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
declare function deepWith(...rules: readonly (Rule | View)[]): Ord<unknown>;
declare function by<A>(read: (value: A) => unknown): Ord<A>;
declare function view<A>(
  guard: (value: unknown) => value is A,
  read: (value: A) => unknown,
): Rule & View;
declare class CannotCompareError extends TypeError {
  readonly name = "CannotCompareError";
  readonly left: unknown;
  readonly right: unknown;
  readonly index?: number;
  readonly path?: readonly (string | number)[];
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
declare function mergeSorted<A>(iterables: Many<Many<A>>, ord: OrdLike<A>): IterableIterator<A>;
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
declare function lowerBound<A>(sorted: Many<A> | ArrayLike<A>, value: A, ord: OrdLike<A>): number;
declare function upperBound<A>(sorted: Many<A> | ArrayLike<A>, value: A, ord: OrdLike<A>): number;
type AnyInput = Iterable<unknown> | readonly [unknown];
type Values<Input, A> = (Input & Iterable<A>) | (Input & readonly A[]);
type UnlessEmpty<Input, Result> = Input extends readonly [unknown, ...unknown[]]
  ? Result
  : Result | undefined;
declare function min<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A>;
declare function max<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, A>;
declare function minMax<A, Input extends AnyInput = Iterable<A>>(
  values: Values<Input, A>,
  ord: OrdLike<A>,
): UnlessEmpty<Input, [min: A, max: A]>;
declare function isSorted<A>(values: Many<A>, ord: OrdLike<A>): boolean;
declare function smallest<A, Element = A>(
  values: Elements<A, Element>,
  k: number,
  ord: OrdLike<A>,
): (A | Element)[];
declare function largest<A, Element = A>(
  values: Elements<A, Element>,
  k: number,
  ord: OrdLike<A>,
): (A | Element)[];
declare function nth<A>(values: Many<A>, n: number, ord: OrdLike<A>): A | undefined;
declare function sort<A, Element = A, List = never, Unused = never>(
  values: OrUnion<Elements<A, Element>, List, Unused>,
  ord: OrdLike<A | InUnion<List>>,
): (A | Element | InUnion<List>)[];
declare function sort<A, Element = A>(
  values: Elements<A, Element>,
  ord: OrdLike<A>,
): (A | Element)[];
declare function sortIndices<A>(values: Many<A>, ord: OrdLike<A>): number[];
declare function sortUniq<A, Element = A, List = never, Unused = never>(
  values: OrUnion<Elements<A, Element>, List, Unused>,
  ord: OrdLike<A | InUnion<List>>,
): (A | Element | InUnion<List>)[];
declare function sortUniq<A, Element = A>(
  values: Elements<A, Element>,
  ord: OrdLike<A>,
): (A | Element)[];
type Direction = "asc" | "desc";
type OrderOf<Row, K> =
  unknown extends KeyValue<Row, K> ? OrdLike<never> : OrdLike<NonNullable<KeyValue<Row, K>>>;
type IsOneOf<Value, Kinds> = Kinds extends {
  kind: infer Kind;
}
  ? [Value] extends [Kind]
    ? true
    : never
  : never;
type Unordered<Row, K> = K extends unknown
  ? unknown extends KeyValue<Row, K>
    ? never
    : true extends IsOneOf<
          NonNullable<KeyValue<Row, K>>,
          | {
              kind: number | bigint;
            }
          | {
              kind: string;
            }
          | {
              kind: boolean;
            }
          | {
              kind: Date;
            }
        >
      ? never
      : K
  : never;
type NeedsOrder = 'this key needs an order, as in [key, "asc", order]';
type Unsigned<Name> = Name extends `-${infer Rest}` ? Rest : Name;
type Checked<Row, Given> = Given extends readonly [infer K, unknown, ...infer Rest]
  ? [K] extends [Key<Row>]
    ? Rest extends [] | [undefined]
      ? [Unordered<Row, K>] extends [never]
        ? readonly [K, Direction, undefined?]
        : NeedsOrder
      : readonly [
          K,
          Direction,
          OrderOf<Row, K> | ([Unordered<Row, K>] extends [never] ? undefined : never),
        ]
    : readonly [Key<Row>, Direction, OrdLike<never>?]
  : Given extends {
        compare: unknown;
      }
    ? NoInfer<OrdLike<Row>>
    : Unsigned<Given> extends Key<Row>
      ? [Unordered<Row, Unsigned<Given>>] extends [never]
        ? Given
        : NeedsOrder
      : Given extends string
        ? Path<Row> | `-${Path<Row>}`
        : (row: Row) => unknown;
type Inline<Row> =
  ((row: Row) => never) | readonly [(row: Row) => never, Direction, OrdLike<never>?];
type Generic<Row> =
  | OrdLike<Row>
  | GenericKey<Row>
  | `-${keyof Row & string}`
  | `-${keyof Row & string}.${string}`
  | readonly [GenericKey<Row>, Direction, (OrdLike<never> | undefined)?];
type Criteria<Row, Given> =
  | {
      [I in keyof Given]:
        Checked<Row, Given[I]> | NoInfer<Inline<Row>> | NoInfer<IfGeneric<Row, Generic<Row>>>;
    }
  | WhileInferring<Given, readonly NoInfer<Generic<Row>>[]>;
type WhileInferring<Given, Context> = [Given] extends [never] ? Context : never;
type CheckedKey<Row, K> =
  K extends Key<Row>
    ? [Unordered<Row, K>] extends [never]
      ? K
      : "this key needs an order, as the next argument"
    : K extends string
      ? Path<Row>
      : (row: Row) => unknown;
type OrderArgument<Row, K> =
  | (Key<Row> extends K ? OrdLike<never> : OrderOf<Row, K>)
  | ([Unordered<Row, K>] extends [never] ? undefined : never)
  | IfGeneric<Row, OrdLike<never>>;
declare function sortBy<
  Row,
  const Given extends readonly unknown[] = never,
  List = never,
  Unused = never,
>(
  values: OrUnion<Many<Row>, List, Unused>,
  ...criteria: Criteria<Row | InUnion<List>, Given>
): (Row | InUnion<List>)[];
declare function minBy<Row, const K = Key<Row>, List = never, Unused = never>(
  values: OrUnion<Many<Row>, List, Unused>,
  key: CheckedKey<Row | InUnion<List>, K> | UncheckedKey<Row, Row | InUnion<List>>,
): Row | InUnion<List> | undefined;
declare function minBy<Row, const K extends Key<Row> = Key<Row>>(
  values: Many<Row>,
  key: K | UncheckedKey<Row>,
  ord: NoInfer<OrderArgument<Row, K>>,
): Row | undefined;
declare function maxBy<Row, const K = Key<Row>, List = never, Unused = never>(
  values: OrUnion<Many<Row>, List, Unused>,
  key: CheckedKey<Row | InUnion<List>, K> | UncheckedKey<Row, Row | InUnion<List>>,
): Row | InUnion<List> | undefined;
declare function maxBy<Row, const K extends Key<Row> = Key<Row>>(
  values: Many<Row>,
  key: K | UncheckedKey<Row>,
  ord: NoInfer<OrderArgument<Row, K>>,
): Row | undefined;
declare function array<A>(ord: OrdLike<A>): Ord<readonly A[]>;
declare function tuple<A extends readonly unknown[]>(
  ...ords: {
    readonly [K in keyof A]: OrdLike<A[K]>;
  }
): Ord<Readonly<A>>;
type StructOrd<A, Row, Context, Inferred> = [Inferred] extends [never]
  ? Ord<UndefinedToOptional<A>>
  : keyof Row extends PropertyKey
    ? Ord<Accepted<A, KnownRow<Row>, Context>>
    : Ord<Simplify<Row>> | Ord<Context>;
type StructFields<A, Row, Inferred> = [Inferred] extends [never]
  ? | {
        readonly [K in keyof NoInfer<A>]?: OrdLike<NoInfer<A>[K]>;
      }
    | NoInfer<FieldsOfConstraint<A>>
  : | ({
        readonly [K in keyof A]: OrdLike<A[K]>;
      } & NoInfer<MatchingRow<A, KnownRow<Row>>>)
    | Inferring<Inferred, Inferred>;
type FieldsOfConstraint<A> = (A extends unknown
  ? {
      fields: {
        readonly [K in keyof A]?: OrdLike<A[K]>;
      };
    }
  : never)[UnlessUnion<A, "fields">];
type MatchingRow<A, Row> = NoUnknownFields<A, Row> &
  (string extends keyof A
    ? unknown
    : {
        readonly [K in keyof A & keyof Row]: OrdLike<Row[K]>;
      });
declare function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(fields: StructFields<A, Row, Inferred>): StructOrd<A, Row, Context, Inferred>;
declare function record<A>(ord: OrdLike<A>): Ord<Readonly<Record<string, A>>>;
interface RanksOptions {
  readonly dense?: boolean | undefined;
}
declare function ranks<A>(values: Many<A>, ord: OrdLike<A>, options?: RanksOptions): number[];
interface SortableOptions<Row, Computed extends string = never> {
  readonly tiebreak?: Path<Row> | Computed | undefined;
  readonly computed?:
    | {
        readonly [Name in Computed]: OrdLike<Row>;
      }
    | undefined;
}
type Signed<Name extends string> = `${"" | "-" | "+"}${Name}`;
type OnlyDeclared<Names extends readonly string[], Declared extends string> = {
  readonly [K in keyof Names]: string extends Names[K] ? string : Signed<Declared>;
};
interface Sortable<Row, Computed extends string = never, Declared extends string = string> {
  readonly by: string extends Declared
    ? (...fields: readonly Signed<Path<Row> | Computed>[]) => Ord<Row>
    : <Names extends readonly string[]>(
        ...fields: Names & OnlyDeclared<Names, Declared | Computed>
      ) => Ord<Row>;
  readonly parse: (request: unknown) => Ord<Row>;
}
declare function sortable<Row, Computed extends string = string>(
  fields: NoInfer<{
    readonly [P in Path<Row>]?: OrdLike<ValueAt<Row, P>>;
  }>,
  options: NoInfer<
    SortableOptions<Row, Computed> & {
      readonly computed: object;
    }
  >,
): Sortable<Row, Computed>;
declare function sortable<Row, Declared extends string | number = string>(
  fields:
    | NoInfer<{
        readonly [P in Path<Row>]?: OrdLike<ValueAt<Row, P>>;
      }>
    | Inferring<Declared, Record<Declared, unknown>>,
  options?: NoInfer<SortableOptions<Row>>,
): Sortable<Row, never, `${Declared}`>;
declare const codePoint: Ord<string>;
declare function collated(
  locale: string | readonly string[],
  options?: Intl.CollatorOptions,
): Ord<string>;
declare const natural: Ord<string>;
declare const bytes: Ord<Uint8Array>;
declare function mergeSortedAsync<A>(
  sources: Many<AsyncIterable<A> | Many<A>>,
  ord: OrdLike<A>,
): AsyncIterableIterator<A>;
interface RangeOptions<A> {
  readonly gt?: A | undefined;
  readonly gte?: A | undefined;
  readonly lt?: A | undefined;
  readonly lte?: A | undefined;
  readonly reverse?: boolean | undefined;
}
type Prefix<A, P> = OrdLike<P> & OrdLike<A>;
declare class SortedList<A> implements Iterable<A> {
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null);
  get size(): number;
  add(value: A): number;
  indexOf(value: A): number;
  delete(value: A): boolean;
  at(index: number): A | undefined;
  deleteAt(index: number): A | undefined;
  slice(start?: number, end?: number): A[];
  lowerBound<P>(value: P, ord: Prefix<A, P>): number;
  lowerBound(value: A): number;
  upperBound<P>(value: P, ord: Prefix<A, P>): number;
  upperBound(value: A): number;
  range<P>(options: RangeOptions<P>, ord: Prefix<A, P>): NativeIterator<A>;
  range(options?: RangeOptions<A>): NativeIterator<A>;
  deleteRange<P>(options: RangeOptions<P>, ord: Prefix<A, P>): number;
  deleteRange(options: RangeOptions<A>): number;
  clone(): SortedList<A>;
  clear(): void;
  [Symbol.iterator](): NativeIterator<A>;
}
declare class SortedMap<K, V> implements Iterable<[K, V]> {
  readonly [Symbol.toStringTag]: string;
  constructor(ord: OrdLike<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null);
  get size(): number;
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): this;
  getOrInsert(key: K, value: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  delete(key: K): boolean;
  clear(): void;
  at(index: number): [K, V] | undefined;
  indexOf(key: K): number;
  floor<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  floor(key: K): [K, V] | undefined;
  ceiling<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  ceiling(key: K): [K, V] | undefined;
  lower<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  lower(key: K): [K, V] | undefined;
  higher<P>(key: P, ord: Prefix<K, P>): [K, V] | undefined;
  higher(key: K): [K, V] | undefined;
  range<P>(options: RangeOptions<P>, ord: Prefix<K, P>): NativeIterator<[K, V]>;
  range(options?: RangeOptions<K>): NativeIterator<[K, V]>;
  deleteRange<P>(options: RangeOptions<P>, ord: Prefix<K, P>): number;
  deleteRange(options: RangeOptions<K>): number;
  clone(): SortedMap<K, V>;
  forEach(visit: Visitor<V, K, this>, thisArg?: unknown): void;
  keys(): NativeIterator<K>;
  values(): NativeIterator<V>;
  entries(): NativeIterator<[K, V]>;
  [Symbol.iterator](): NativeIterator<[K, V]>;
}
interface SetLike<A> {
  readonly size: number;
  has(value: A): boolean;
  keys(): Iterator<A>;
}
declare class SortedSet<A> implements Iterable<A> {
  readonly [Symbol.toStringTag]: string;
  constructor(ord: OrdLike<A>, values?: Iterable<A> | null);
  get size(): number;
  has(value: A): boolean;
  add(value: A): this;
  delete(value: A): boolean;
  clear(): void;
  at(index: number): A | undefined;
  indexOf(value: A): number;
  floor<P>(value: P, ord: Prefix<A, P>): A | undefined;
  floor(value: A): A | undefined;
  ceiling<P>(value: P, ord: Prefix<A, P>): A | undefined;
  ceiling(value: A): A | undefined;
  lower<P>(value: P, ord: Prefix<A, P>): A | undefined;
  lower(value: A): A | undefined;
  higher<P>(value: P, ord: Prefix<A, P>): A | undefined;
  higher(value: A): A | undefined;
  range<P>(options: RangeOptions<P>, ord: Prefix<A, P>): NativeIterator<A>;
  range(options?: RangeOptions<A>): NativeIterator<A>;
  deleteRange<P>(options: RangeOptions<P>, ord: Prefix<A, P>): number;
  deleteRange(options: RangeOptions<A>): number;
  clone(): SortedSet<A>;
  union<B>(other: SetLike<B>): SortedSet<A | B>;
  intersection<B>(other: SetLike<B>): SortedSet<A & B>;
  difference<B>(other: SetLike<B>): SortedSet<A>;
  symmetricDifference<B>(other: SetLike<B>): SortedSet<A | B>;
  isSubsetOf(other: SetLike<unknown>): boolean;
  isSupersetOf(other: SetLike<unknown>): boolean;
  isDisjointFrom(other: SetLike<unknown>): boolean;
  forEach(visit: Visitor<A, A, this>, thisArg?: unknown): void;
  values(): NativeIterator<A>;
  keys(): NativeIterator<A>;
  entries(): NativeIterator<[A, A]>;
  [Symbol.iterator](): NativeIterator<A>;
}
export {
  BOTTOM,
  type Bounds,
  CannotCompareError,
  type ExplicitOptions,
  Ord,
  OrdLike,
  Ordering,
  type PartialOrd,
  type PartialOrdLike,
  type RangeOptions,
  type RanksOptions,
  type Rule,
  type Sortable,
  type SortableOptions,
  SortedList,
  SortedMap,
  SortedSet,
  TOP,
  array,
  between,
  bigint,
  blanksFirst,
  blanksLast,
  boolean,
  by,
  bytes,
  clamp,
  codePoint,
  collated,
  contramap,
  date,
  deep,
  deepWith,
  explicit,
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
  maxBy,
  maxima,
  mergeSorted,
  mergeSortedAsync,
  min,
  minBy,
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
  ranks,
  record,
  reverse,
  smallest,
  sort,
  sortBy,
  sortIndices,
  sortUniq,
  sortable,
  string,
  struct,
  tagged,
  tuple,
  upperBound,
  view,
  when,
  withInfinity,
  withSortKey,
};
