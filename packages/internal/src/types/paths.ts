// Types for the dotted field paths that `sortable` and `keyset` accept.

/** Types that are ordered as a whole, and whose fields are not paths. */
type Leaf = Date | Iterable<unknown> | ((...values: never) => unknown);

type NameOf<T> = T extends unknown ? keyof T & (string | number) : never;

/** The type of a field, or `undefined` for a member of a union that lacks it. */
type FieldOf<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : Name extends `${infer N extends number & keyof T}`
      ? T[N]
      : undefined
  : never;

/**
 * The dotted paths of a row's fields. If the row type is unknown, any string is a path.
 *
 * Paths are enumerated three levels deep, and up to six where they do not branch. Only the start of
 * a longer one is checked, because the relations of an ORM's rows produce millions of them.
 */
export type Path<Row> = unknown extends Row ? string : PathIn<Row, 1>;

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

/** The type at the end of a path. A missing object on the way makes it `undefined`. */
export type ValueAt<Row, P> = unknown extends Row
  ? never
  : P extends NameOf<Row>
    ? FieldOf<Row, P>
    : P extends `${infer First}.${infer Rest}`
      ? ValueAt<FieldOf<Row, First>, Rest>
      : string extends P
        ? never
        : FieldOf<Row, P>;
