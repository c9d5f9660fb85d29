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
interface Eq<A> {
  readonly equals: (a: A, b: A) => boolean;
  readonly hash?: (a: A) => number;
}
declare function fromEquals<A>(equals: (a: A, b: A) => boolean, hash?: (a: A) => number): Eq<A>;
declare function contramap<A, Key>(eq: Eq<Key>, read: (value: A) => Key): Eq<A>;
declare function all<A, Row = unknown>(
  ...eqs: readonly (Eq<A> | Eq<NoInfer<Row>>)[]
): Eq<A> | Inferring<Row, Eq<Row>>;
declare function all<Eqs extends readonly Eq<never>[]>(
  ...eqs: Eqs
): Eq<
  AcceptedByAll<{
    [K in keyof Eqs]: Eqs[K]["equals"];
  }>
>;
declare function nullable<A>(eq: Eq<A>): Eq<A | null | undefined>;
declare function lazy<A>(create: () => Eq<A>): Eq<A>;
interface Rule {
  readonly guards: readonly ((value: unknown) => boolean)[];
  readonly instance: Eq<never>;
}
declare function when<A>(guard: (value: unknown) => value is A, eq: Eq<A>): Rule;
declare function pair<A, B>(
  guardA: (value: unknown) => value is A,
  guardB: (value: unknown) => value is B,
  equals: (a: A, b: B) => boolean,
): Rule;
declare const ownEquals: Rule;
declare const deep: Eq<unknown>;
declare function deepWith(...rules: readonly Rule[]): Eq<unknown>;
declare const ignoreUndefined: Rule;
declare function ignoreFields(...names: readonly PropertyKey[]): Rule;
declare const symbolKeys: Rule;
declare function matchBy<A = Record<string, unknown>>(
  key: NoInfer<keyof A> | (PropertyKey & {}) | ((element: A) => unknown),
): Rule;
interface View extends Rule {
  readonly read: (value: never) => unknown;
}
declare function view<A>(guard: (value: unknown) => value is A, read: (value: A) => unknown): View;
interface Difference {
  readonly kind: "changed" | "added" | "removed";
  readonly path: readonly unknown[];
  readonly left: unknown;
  readonly right: unknown;
}
declare function diff<A>(
  a: A,
  b: A,
  eq: Eq<A>,
  options: {
    readonly moves?: boolean | undefined;
  },
): (
  | Difference
  | (Omit<Difference, "kind"> & {
      readonly kind: "moved";
      readonly from: number;
    })
)[];
declare function diff<A>(a: A, b: A, eq: Eq<A>): Difference[];
declare function equals<A>(a: A, b: A, eq: Eq<A>): boolean;
declare function notEquals<A>(a: A, b: A, eq: Eq<A>): boolean;
declare class HashMap<K, V> implements Iterable<[K, V]> {
  readonly [Symbol.toStringTag]: string;
  constructor(eq: Eq<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null);
  get size(): number;
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): this;
  getOrInsert(key: K, value: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  delete(key: K): boolean;
  clear(): void;
  clone(): HashMap<K, V>;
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
declare class HashSet<A> implements Iterable<A> {
  readonly [Symbol.toStringTag]: string;
  constructor(eq: Eq<A>, values?: Iterable<A> | null);
  get size(): number;
  has(value: A): boolean;
  add(value: A): this;
  delete(value: A): boolean;
  clear(): void;
  clone(): HashSet<A>;
  union<B>(other: SetLike<B>): HashSet<A | B>;
  intersection<B>(other: SetLike<B>): HashSet<A & B>;
  difference<B>(other: SetLike<B>): HashSet<A>;
  symmetricDifference<B>(other: SetLike<B>): HashSet<A | B>;
  isSubsetOf(other: SetLike<unknown>): boolean;
  isSupersetOf(other: SetLike<unknown>): boolean;
  isDisjointFrom(other: SetLike<unknown>): boolean;
  forEach(visit: Visitor<A, A, this>, thisArg?: unknown): void;
  values(): NativeIterator<A>;
  keys(): NativeIterator<A>;
  entries(): NativeIterator<[A, A]>;
  [Symbol.iterator](): NativeIterator<A>;
}
declare const strict: Eq<unknown>;
declare const number: Eq<number>;
declare const bigint: Eq<bigint>;
declare const string: Eq<string>;
declare const boolean: Eq<boolean>;
declare const date: Eq<Date>;
declare const ignored: Eq<unknown>;
declare function includes<A>(values: Many<A>, wanted: A, eq: Eq<A>): boolean;
declare function uniq<A, Element = A>(values: Elements<A, Element>, eq: Eq<A>): (A | Element)[];
declare function group<A>(values: Many<A>, eq: Eq<A>): [A, ...A[]][];
declare function union<A>(xs: Many<A>, ys: Many<A>, eq: Eq<A>): A[];
declare function intersection<A, Row = A>(xs: Elements<A, Row>, ys: Many<A>, eq: Eq<A>): Row[];
declare function difference<A, Row = A>(xs: Elements<A, Row>, ys: Many<A>, eq: Eq<A>): Row[];
type PlainKey = PlainElement | readonly PlainElement[];
type PlainElement = string | number | bigint | boolean | symbol | null | undefined | Date;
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
declare function by<Row, const K = Key<Row>>(
  key: Checked<Row, K, unknown> | UncheckedKey<Row>,
  eq: NoInfer<EqualityOf<Row, K>>,
): Eq<Row>;
declare function by<Row, const K = Key<Row>>(
  key: Checked<Row, K, PlainKey> | UncheckedKey<Row>,
): Eq<Row>;
declare function groupBy<Row, const K = Key<Row>>(
  values: Many<Row>,
  key: Checked<Row, K, unknown> | UncheckedKey<Row>,
  eq: NoInfer<EqualityOf<Row, K>>,
): Groups<Row, K>;
declare function groupBy<Row, const K = Key<Row>>(
  values: Many<Row>,
  key: Checked<Row, K, PlainKey> | UncheckedKey<Row>,
): Groups<Row, K>;
interface Pairing<X, Y> {
  readonly both: [X, Y][];
  readonly onlyLeft: X[];
  readonly onlyRight: Y[];
}
declare function pairUp<X, Y = X>(
  xs: Iterable<X>,
  ys: Iterable<Y>,
  eq: Eq<NoInfer<X | Y>>,
): Pairing<X, Y>;
declare function share<A>(previous: A | undefined, next: A, eq: Eq<NoInfer<A>>): A;
type StructEq<A, Row, Context, Inferred> = [Inferred] extends [never]
  ? Eq<UndefinedToOptional<A>>
  : keyof Row extends PropertyKey
    ? Eq<Accepted<A, KnownRow<Row>, Context>>
    : Eq<Simplify<Row>> | Eq<Context>;
type StructFields<A, Row, Inferred> = [Inferred] extends [never]
  ? | {
        readonly [K in keyof NoInfer<A>]?: Eq<NoInfer<A>[K]>;
      }
    | NoInfer<FieldsOfConstraint<A>>
  : | ({
        readonly [K in keyof A]: Eq<A[K]>;
      } & NoInfer<MatchingRow<A, KnownRow<Row>>>)
    | Inferring<Inferred, Inferred>;
type FieldsOfConstraint<A> = (A extends unknown
  ? {
      fields: {
        readonly [K in keyof A]?: Eq<A[K]>;
      };
    }
  : never)[UnlessUnion<A, "fields">];
type MatchingRow<A, Row> = NoUnknownFields<A, Row> &
  (string extends keyof A
    ? unknown
    : {
        readonly [K in keyof A & keyof Row]: Eq<Row[K]>;
      });
interface StructOptions {
  readonly rest?: Eq<never> | undefined;
}
declare function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(
  fields: StructFields<A, Row, Inferred>,
  options: StructOptions | undefined,
): StructEq<A, Row, Context, Inferred>;
declare function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(fields: StructFields<A, Row, Inferred>): StructEq<A, Row, Context, Inferred>;
declare function array<A>(eq: Eq<A>): Eq<readonly A[]>;
declare function tuple<A extends readonly unknown[]>(
  ...eqs: {
    readonly [K in keyof A]: Eq<A[K]>;
  }
): Eq<Readonly<A>>;
declare function record<A>(eq: Eq<A>): Eq<Readonly<Record<string, A>>>;
declare function tagged<Tag extends string, Variants extends object>(
  tag: Tag,
  variants: {
    readonly [K in keyof Variants]: Eq<Variants[K]>;
  },
): Eq<Tagged<Tag, Variants>>;
declare function unordered<A>(eq: Eq<A>): Eq<readonly A[]>;
declare function set<A>(eq: Eq<A>): Eq<ReadonlySet<A>>;
declare function map<K, V>(keyEq: Eq<K>, valueEq: Eq<V>): Eq<ReadonlyMap<K, V>>;
export {
  type Difference,
  type Eq,
  HashMap,
  HashSet,
  type Pairing,
  type Rule,
  type StructOptions,
  type View,
  all,
  array,
  bigint,
  boolean,
  by,
  contramap,
  date,
  deep,
  deepWith,
  diff,
  difference,
  equals,
  fromEquals,
  group,
  groupBy,
  ignoreFields,
  ignoreUndefined,
  ignored,
  includes,
  intersection,
  lazy,
  map,
  matchBy,
  notEquals,
  nullable,
  number,
  ownEquals,
  pair,
  pairUp,
  record,
  set,
  share,
  strict,
  string,
  struct,
  symbolKeys,
  tagged,
  tuple,
  union,
  uniq,
  unordered,
  view,
  when,
};
