/**
 * The objects that have the fields of `A`. One that may be `undefined` may also be left out.
 *
 * No row has the field `~row`. It marks this type as a mere part of a row, and holds the whole row
 * if that is known, so that a struct which comes after this one is not checked against the part.
 */
export type Fields<A, Row = unknown> = { readonly [K in keyof A]?: A[K] } & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
} & ([keyof A] extends [never] ? unknown : { readonly "~row"?: Row | undefined });

/** Inferring `Row` through this gives a plain object type, also from a union or a type parameter. */
export type Spelt<Row> = { [K in keyof Row]: Row[K] };

/** The row that a struct is about to be used on, or `unknown` if its context does not tell. */
export type KnownRow<Row> = [Row] extends [never]
  ? unknown
  : string extends keyof Row
    ? unknown
    : "~row" extends keyof Row
      ? Exclude<Row["~row"], undefined>
      : Row;

/** The fields of `A` that may be missing, and that the row lacks: nothing else would report them. */
type Misspelt<A, Row> = {
  [K in keyof A]-?: K extends keyof Row ? never : undefined extends A[K] ? K : never;
}[keyof A];

/** What a struct's argument must also be, in order to have no such field. */
export type Checked<A, Row> = [keyof Row] extends [never]
  ? unknown
  : string extends keyof A
    ? unknown
    : { readonly [K in Misspelt<A, Row>]: "the rows have no such field" };

/**
 * What a struct on the fields `A` accepts. `Row` and `Context` are what it is about to be used on,
 * as a plain object type and as it is.
 */
export type Accepted<A, Row, Context> = string extends keyof A
  ? AcceptedByAnyName<A, Row>
  : [Extract<Context, null | undefined>] extends [never]
    ? Fields<Widened<A, Row>, Row>
    : // A struct takes no missing value, so this type is about to be shown in an error.
      { [K in keyof A]?: A[K] };

/** A field that does not fit the row is reported where it stands, and need not be again at the rows. */
type Widened<A, Row> = [keyof Row] extends [never]
  ? A
  : { [K in keyof A]: K extends keyof Row ? A[K] | Row[K] : A[K] };

/** A name that is chosen at run time cannot be checked against a row with fixed fields. */
type AcceptedByAnyName<A, Row> = unknown extends Row
  ? unknown extends A[keyof A]
    ? Fields<A> | object
    : Fields<A>
  : object;

/** A row's type, in which a field that may be `undefined` may also be left out. */
export type Loosened<Row> = true extends {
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

/** Any iterable. Naming arrays too makes TypeScript's message about a wrong field much shorter. */
export type Many<A> = readonly A[] | Iterable<A>;

/** What all of these functions accept. */
export type AcceptedByAll<Functions extends readonly unknown[]> = {
  [K in keyof Functions]: (
    a: Functions[K] extends (a: infer A, b: never) => unknown ? A : never,
  ) => void;
}[number] extends (a: infer A) => void
  ? A
  : never;

/** The union of the `Variants`, each marked with its name in the field `Tag`. */
export type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];
