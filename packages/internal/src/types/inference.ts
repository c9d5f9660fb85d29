// The helper types with which `struct` and `tagged` infer and check row types.

/**
 * Objects that have the fields of `A`. A field that may be `undefined` is optional.
 *
 * `~row` is a phantom field. It marks this type as a subset of a row's fields, and holds the whole
 * row type if that is known, so that a later struct is not checked against the subset.
 */
export type Fields<A, Row = unknown> = { readonly [K in keyof A]?: A[K] } & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
} & ([keyof A] extends [never] ? unknown : { readonly "~row"?: Row | undefined });

/**
 * Inferring `Row` through this produces a plain object type, even from a union or a type parameter.
 */
export type Simplify<Row> = { [K in keyof Row]: Row[K] };

/** The row type that a struct is used on, or `unknown` if the context does not determine it. */
export type KnownRow<Row> = [Row] extends [never]
  ? unknown
  : string extends keyof Row
    ? unknown
    : "~row" extends keyof Row
      ? Exclude<Row["~row"], undefined>
      : Row;

/** The optional fields of `A` that the row lacks, which TypeScript would not otherwise report. */
type UnknownFields<A, Row> = {
  [K in keyof A]-?: K extends keyof Row ? never : undefined extends A[K] ? K : never;
}[keyof A];

/** A constraint on a struct's argument that rejects such fields. */
export type NoUnknownFields<A, Row> = [keyof Row] extends [never]
  ? unknown
  : string extends keyof A
    ? unknown
    : { readonly [K in UnknownFields<A, Row>]: "the rows have no such field" };

/**
 * The values that a struct with the fields `A` accepts. `Context` is the type that it is used on,
 * and `Row` is the same as a plain object type.
 */
export type Accepted<A, Row, Context> = string extends keyof A
  ? AcceptedByAnyName<A, Row>
  : [Extract<Context, null | undefined>] extends [never]
    ? Fields<Widened<A, Row>, Row>
    : // A struct rejects null and undefined, so this type only appears in a compile error.
      { [K in keyof A]?: A[K] };

/**
 * A field that does not match the row is reported at the field, so it is not reported again at the
 * rows.
 */
type Widened<A, Row> = [keyof Row] extends [never]
  ? A
  : { [K in keyof A]: K extends keyof Row ? A[K] | Row[K] : A[K] };

/** A field name that is computed at run time cannot be checked against a row with fixed fields. */
type AcceptedByAnyName<A, Row> = unknown extends Row
  ? unknown extends A[keyof A]
    ? Fields<A> | object
    : Fields<A>
  : object;

/** A row type in which every field that may be `undefined` is optional. */
export type UndefinedToOptional<Row> = true extends {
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

/** `never`. In a return type, it lets TypeScript infer `Row` from where the `Instance` is used. */
export type Inferring<Row, Instance> = [Row] extends [unknown] ? never : Instance;

/** Any iterable. Listing arrays too makes TypeScript's message about a wrong field much shorter. */
export type Many<A> = readonly A[] | Iterable<A>;

/** The intersection of the parameter types of these functions. */
export type AcceptedByAll<Functions extends readonly unknown[]> = {
  [K in keyof Functions]: (
    a: Functions[K] extends (a: infer A, b: never) => unknown ? A : never,
  ) => void;
}[number] extends (a: infer A) => void
  ? A
  : never;

/** The union of the `Variants`, each with its name in the discriminant field `Tag`. */
export type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];

/** The iterator of a native collection. It has the iterator helpers if the `lib` option does. */
export type NativeIterator<A> = ReturnType<Set<A>["values"]>;

/**
 * The callback of a set's or a map's `forEach`. The intersection makes TypeScript check it as it
 * checks a method, so that the type Vue derives for a collection is still assignable to its class.
 */
export type Visitor<V, K, Collection> = ((value: V, key: K, collection: Collection) => void) &
  object;

/**
 * The input of a function that returns some of its elements. If they are `any`, TypeScript infers `A`
 * from the instance instead, so `Element` is inferred separately, and the result is `A | Element`.
 */
export type Elements<A, Element> = Many<A> | Inferring<Element, Many<Element>>;

/**
 * `Key`, or `never` if `Row` is a union.
 */
export type UnlessUnion<Row, Key extends string, All = Row> = Row extends unknown
  ? [All] extends [Row]
    ? Key
    : never
  : never;

/** The elements of a union of lists, such as `A[] | B[]`. For any other list it is `never`. */
export type InUnion<List, All = List> =
  List extends Iterable<infer A> ? ([All] extends [List] ? never : A) : never;

/**
 * `Values`, or a union of lists. From such a union TypeScript infers only the first element type, so the
 * unreachable branch infers the whole of it as `List`. `Unused` delays the condition until then.
 */
export type OrUnion<Values, List, Unused> = [Unused] extends [unknown]
  ? Values | NoInfer<Many<InUnion<List>>>
  : List;
