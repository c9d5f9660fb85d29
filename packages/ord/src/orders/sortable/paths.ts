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
 * The names of a row's fields, and of the fields within those, joined by dots.
 *
 * A path has up to six names, and passes through any one type up to three times, which keeps the
 * list short for a recursive row. If the row's type is not given, any text is a path.
 */
export type Path<Row> = unknown extends Row ? string : PathIn<Row, []>;

type PathIn<Row, Above extends readonly unknown[]> = {
  [Name in NameOf<Row>]:
    `${Name}` | `${Name}.${PathWithin<NonNullable<FieldOf<Row, Name>>, [...Above, Row]>}`;
}[NameOf<Row>];

type PathWithin<T, Above extends readonly unknown[]> = unknown extends T
  ? string
  : [T] extends [object]
    ? [Extract<T, Whole>] extends [never]
      ? Above["length"] extends 6
        ? never
        : Visits<T, Above> extends 3
          ? never
          : PathIn<T, Above>
      : never
    : never;

type Visits<T, Above, Count extends 1[] = []> = Above extends readonly [infer First, ...infer Rest]
  ? Visits<T, Rest, [First, T] extends [T, First] ? [...Count, 1] : Count>
  : Count["length"];

/** The type at the end of a path. A missing object on the way makes it `undefined`. */
export type ValueAt<Row, P> = unknown extends Row
  ? never
  : P extends NameOf<Row>
    ? FieldOf<Row, P>
    : P extends `${infer First}.${infer Rest}`
      ? ValueAt<FieldOf<Row, First>, Rest>
      : FieldOf<Row, P>;
