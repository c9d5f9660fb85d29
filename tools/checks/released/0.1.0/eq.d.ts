interface Eq<A> {
  readonly equals: (a: A, b: A) => boolean;
  readonly hash?: (a: A) => number;
}
declare function fromEquals<A>(equals: (a: A, b: A) => boolean, hash?: (a: A) => number): Eq<A>;
declare function equals<A>(a: A, b: A, eq: Eq<A>): boolean;
declare function notEquals<A>(a: A, b: A, eq: Eq<A>): boolean;
declare function contramap<A, Key>(eq: Eq<Key>, read: (value: A) => Key): Eq<A>;
declare function all<A>(...eqs: readonly Eq<A>[]): Eq<A>;
declare function nullable<A>(eq: Eq<A>): Eq<A | null | undefined>;
declare function lazy<A>(make: () => Eq<A>): Eq<A>;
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
declare const deep: Eq<unknown>;
declare function deepWith(...rules: readonly Rule[]): Eq<unknown>;
declare class HashMap<K, V> implements Iterable<[K, V]> {
  #private;
  constructor(eq: Eq<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null);
  get size(): number;
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): this;
  delete(key: K): boolean;
  clear(): void;
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
  keys(): IterableIterator<K>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[K, V]>;
  [Symbol.iterator](): IterableIterator<[K, V]>;
}
declare class HashSet<A> implements Iterable<A> {
  #private;
  constructor(eq: Eq<A>, values?: Iterable<A> | null);
  get size(): number;
  has(value: A): boolean;
  add(value: A): this;
  delete(value: A): boolean;
  clear(): void;
  forEach(visit: (value: A, again: A, set: this) => void, thisArg?: unknown): void;
  values(): IterableIterator<A>;
  keys(): IterableIterator<A>;
  entries(): IterableIterator<[A, A]>;
  [Symbol.iterator](): IterableIterator<A>;
}
declare const strict: Eq<unknown>;
declare const number: Eq<number>;
declare const bigint: Eq<bigint>;
declare const string: Eq<string>;
declare const boolean: Eq<boolean>;
declare const date: Eq<Date>;
declare function includes<A>(values: Iterable<A>, wanted: A, eq: Eq<A>): boolean;
declare function uniq<A>(values: Iterable<A>, eq: Eq<A>): A[];
declare function group<A>(values: Iterable<A>, eq: Eq<A>): [A, ...A[]][];
declare function union<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[];
declare function intersection<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[];
declare function difference<A>(xs: Iterable<A>, ys: Iterable<A>, eq: Eq<A>): A[];
type Fields<A> = {
  readonly [K in keyof A]?: A[K];
} & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
};
type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];
declare function array<A>(eq: Eq<A>): Eq<readonly A[]>;
declare function tuple<A extends readonly unknown[]>(
  ...eqs: {
    readonly [K in keyof A]: Eq<A[K]>;
  }
): Eq<Readonly<A>>;
declare function struct<A extends object>(fields: {
  readonly [K in keyof A]: Eq<A[K]>;
}): Eq<Fields<A>>;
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
  type Eq,
  HashMap,
  HashSet,
  type Rule,
  all,
  array,
  bigint,
  boolean,
  contramap,
  date,
  deep,
  deepWith,
  difference,
  equals,
  fromEquals,
  group,
  includes,
  intersection,
  lazy,
  map,
  notEquals,
  nullable,
  number,
  pair,
  record,
  set,
  strict,
  string,
  struct,
  tagged,
  tuple,
  union,
  uniq,
  unordered,
  when,
};
