/** Values that are ordered as a whole, and whose fields are not offered. */
type Whole = Date | Iterable<unknown> | ((...values: never) => unknown);

type NameOf<T> = T extends unknown ? keyof T & (string | number) : never;

/** The type of a field. A member of a union that lacks it gives `undefined`. */
type FieldOf<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : Name extends `${infer N extends number & keyof T}`
      ? T[N]
      : undefined
  : never;

/**
 * The names of a row's fields, and of the fields within those, joined by dots. If the row's type is
 * not given, any text is a path.
 *
 * Paths are listed three names deep, and up to six where they do not branch. Of a longer one only
 * the start is checked, since the relations of an ORM's rows lead to millions of them.
 */
export type Path<Row> = unknown extends Row ? string : PathIn<Row, 1>;

type PathIn<Row, Depth extends number> = {
  [Name in NameOf<Row>]:
    `${Name}` | `${Name}.${PathWithin<NonNullable<FieldOf<Row, Name>>, Depth>}`;
}[NameOf<Row>];

type PathWithin<T, Depth extends number> = unknown extends T
  ? string
  : HasFields<T> extends true
    ? GoesOn<T, Depth> extends true
      ? PathIn<T, [never, 2, 3, 4, 5, 6][Depth]>
      : string
    : never;

type HasFields<T> = [T] extends [object]
  ? [Extract<T, Whole>] extends [never]
    ? true
    : false
  : false;

type GoesOn<T, Depth> = Depth extends 1 | 2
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
