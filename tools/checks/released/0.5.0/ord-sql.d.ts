import { OrdLike } from "@x/ord";
interface PageArguments {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
}
interface Edge<Row> {
  readonly node: Row;
  readonly cursor: string;
}
interface PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly startCursor: string | null;
  readonly endCursor: string | null;
}
interface Connection<Row> {
  readonly nodes: Row[];
  readonly edges: Edge<Row>[];
  readonly pageInfo: PageInfo;
}
interface Clauses {
  readonly where: string;
  readonly params: unknown[];
  readonly orderBy: string;
  readonly keys: string;
  readonly keysByName: Readonly<Record<string, string>>;
  readonly limit: number;
}
interface FetchOptions {
  readonly placeholder?: ((n: number) => string) | undefined;
}
interface IterateOptions {
  readonly size?: number | undefined;
  readonly after?: string | null | undefined;
}
type GetPage<Row> = (pageArguments: {
  first: number;
  after: string | undefined;
}) => PromiseLike<Connection<Row>> | Connection<Row>;
type Inferring<Row, Instance> = [Row] extends [unknown] ? never : Instance;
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
interface ColumnOptions {
  readonly name?: string | undefined;
  readonly collation?: string | undefined;
  readonly sql?: string | undefined;
}
interface OrderByOptions {
  readonly dialect: "postgres" | "sqlite" | "mysql";
  readonly columns?: Readonly<Record<string, string | ColumnOptions>> | undefined;
}
interface KeysetOptions extends OrderByOptions {
  readonly unique: string | readonly string[];
  readonly maxSize?: number | undefined;
  readonly defaultSize?: number | undefined;
}
type UnlessTyped<Row, Loose> = {
  loose: Loose;
}[[Row] extends [never]
  ? "loose"
  : [keyof Row] extends [never]
    ? "loose"
    : "~row" extends keyof Row
      ? "loose"
      : never];
type NamedColumns<Row> = [Row] extends [infer Known]
  ? {
      readonly [Name in Path<Known>]?: string | ColumnOptions;
    }
  : never;
type OneOrMany<Name> = Name | readonly Name[];
interface CheckedOptions<Row, Unique extends string> extends Omit<
  KeysetOptions,
  "unique" | "columns"
> {
  readonly unique:
    | OneOrMany<Path<Row>>
    | UnlessTyped<Row, OneOrMany<string>>
    | (string extends Unique ? OneOrMany<string> : never)
    | Inferring<Unique, OneOrMany<Unique>>;
  readonly columns?: NamedColumns<Row> | UnlessTyped<Row, KeysetOptions["columns"]> | undefined;
}
interface Query {
  readonly sql: string;
  readonly params?: readonly unknown[] | undefined;
}
interface PageQuery {
  readonly sql: string;
  readonly params: unknown[];
  readonly read: <Row>(rows: readonly Row[]) => Connection<Row>;
}
interface Keyset {
  readonly page: (query: Query, pageArguments: PageArguments) => PageQuery;
  readonly fetch: <Row>(
    pageArguments: PageArguments,
    run: (clauses: Clauses) => PromiseLike<readonly Row[]> | readonly Row[],
    options?: FetchOptions,
  ) => Promise<Connection<Row>>;
  readonly cursorAt: (leading: object) => string;
  readonly cursorFor: (row: object) => string;
  readonly iterate: <Row>(getPage: GetPage<Row>, options?: IterateOptions) => AsyncIterable<Row>;
  readonly createIndex: (table: string) => string;
}
declare function keyset<Row = never, Unique extends string = never>(
  ord: OrdLike<Row> | OrdLike<never>,
  options: CheckedOptions<NoInfer<Row>, Unique>,
): Keyset;
export {
  type Clauses,
  type ColumnOptions,
  type Connection,
  type Edge,
  type FetchOptions,
  type IterateOptions,
  type Keyset,
  type KeysetOptions,
  type PageArguments,
  type PageInfo,
  type PageQuery,
  type Query,
  keyset,
};
declare class CursorError extends RangeError {
  readonly name = "CursorError";
  readonly statusCode: number;
  readonly code: string;
  static [Symbol.hasInstance](value: unknown): boolean;
}
declare function orderBy(ord: OrdLike<never>, options: OrderByOptions): string;
export { CursorError, OrderByOptions, orderBy };
