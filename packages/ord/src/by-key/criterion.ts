// The types that check the criteria of `sortBy`, and the keys of `minBy` and `maxBy`.

import type { GenericKey, IfGeneric, Key, KeyValue, Path } from "@x/internal/types";
import type { OrdLike } from "../ord.js";

export type Direction = "asc" | "desc";

/** An order for the values of a key, which never sees a missing one. */
export type OrderOf<Row, K> =
  unknown extends KeyValue<Row, K> ? OrdLike<never> : OrdLike<NonNullable<KeyValue<Row, K>>>;

type IsOneOf<Value, Kinds> = Kinds extends { kind: infer Kind }
  ? [Value] extends [Kind]
    ? true
    : never
  : never;

/** The members of `K` that need an order. The values of the others are of one type that has its own. */
export type Unordered<Row, K> = K extends unknown
  ? unknown extends KeyValue<Row, K>
    ? never
    : true extends IsOneOf<
          NonNullable<KeyValue<Row, K>>,
          { kind: number | bigint } | { kind: string } | { kind: boolean } | { kind: Date }
        >
      ? never
      : K
  : never;

type NeedsOrder = 'this key needs an order, as in [key, "asc", order]';

type Unsigned<Name> = Name extends `-${infer Rest}` ? Rest : Name;

/** `Given` if it is a valid criterion, and otherwise what it should be, for the error message. */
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
  : Given extends { compare: unknown }
    ? NoInfer<OrdLike<Row>>
    : Unsigned<Given> extends Key<Row>
      ? [Unordered<Row, Unsigned<Given>>] extends [never]
        ? Given
        : NeedsOrder
      : Given extends string
        ? Path<Row> | `-${Path<Row>}`
        : (row: Row) => unknown;

/** These members tell TypeScript the row type of a function that is written inline. */
type Inline<Row> =
  ((row: Row) => never) | readonly [(row: Row) => never, Direction, OrdLike<never>?];

type Generic<Row> =
  | OrdLike<Row>
  | GenericKey<Row>
  | `-${keyof Row & string}`
  | `-${keyof Row & string}.${string}`
  | readonly [GenericKey<Row>, Direction, (OrdLike<never> | undefined)?];

export type Criteria<Row, Given> =
  | {
      [I in keyof Given]:
        Checked<Row, Given[I]> | NoInfer<Inline<Row>> | NoInfer<IfGeneric<Row, Generic<Row>>>;
    }
  | WhileInferring<Given, readonly NoInfer<Generic<Row>>[]>;

/** `Given` is `never` until it is inferred. An order that is written inline takes its row type then. It also stays `never` if only the row type is passed. */
type WhileInferring<Given, Context> = [Given] extends [never] ? Context : never;

/** The key of `minBy` or `maxBy` if it is valid, and otherwise what it should be. */
export type CheckedKey<Row, K> =
  K extends Key<Row>
    ? [Unordered<Row, K>] extends [never]
      ? K
      : "this key needs an order, as the next argument"
    : K extends string
      ? Path<Row>
      : (row: Row) => unknown;

/** `K` is every key if only the row type is passed. */
export type OrderArgument<Row, K> =
  | (Key<Row> extends K ? OrdLike<never> : OrderOf<Row, K>)
  | ([Unordered<Row, K>] extends [never] ? undefined : never)
  | IfGeneric<Row, OrdLike<never>>;
