// The equality on the fields of an object.

import { checkOptions, fieldsOf } from "@x/internal/arguments";
import { mix } from "@x/internal/hash";
import type {
  Accepted,
  Inferring,
  KnownRow,
  NoUnknownFields,
  Simplify,
  UndefinedToOptional,
  UnlessUnion,
} from "@x/internal/types";
import { all } from "./combinators.js";
import { areElementsEqual, elementEqOf } from "./element-equality.js";
import { checkEq, derive, hashOf, type Eq } from "../eq.js";
import { primitiveKeyOf, withKeys } from "../hashing/primitive-key.js";
import { restEquality, restReaderFactory } from "./rest-fields.js";
import { declaredShapeOf, withShape } from "../shape.js";
import { checkObject } from "./structures.js";

/**
 * `Inferred` stays `never` if the row type is passed explicitly. Otherwise TypeScript infers the
 * type that the struct is used on from the unreachable branch, as `Row` (simplified) and `Context`.
 */
type StructEq<A, Row, Context, Inferred> = [Inferred] extends [never]
  ? Eq<UndefinedToOptional<A>>
  : keyof Row extends PropertyKey
    ? Eq<Accepted<A, KnownRow<Row>, Context>>
    : Eq<Simplify<Row>> | Eq<Context>;

type StructFields<A, Row, Inferred> = [Inferred] extends [never]
  ? { readonly [K in keyof NoInfer<A>]?: Eq<NoInfer<A>[K]> } | NoInfer<FieldsOfConstraint<A>>
  : | ({ readonly [K in keyof A]: Eq<A[K]> } & NoInfer<MatchingRow<A, KnownRow<Row>>>)
    | Inferring<Inferred, Inferred>;

/**
 * For a row type that is a type parameter. TypeScript cannot check an argument against a mapped type
 * of one, but it checks against an indexed type by way of the parameter's constraint.
 */
type FieldsOfConstraint<A> = (A extends unknown
  ? { fields: { readonly [K in keyof A]?: Eq<A[K]> } }
  : never)[UnlessUnion<A, "fields">];

type MatchingRow<A, Row> = NoUnknownFields<A, Row> &
  (string extends keyof A ? unknown : { readonly [K in keyof A & keyof Row]: Eq<Row[K]> });

/** The options of {@link struct}. */
export interface StructOptions {
  /**
   * The equality for each own enumerable field that is not named. A field that only one value has
   * makes the two unequal, unless this is `ignored`, or a `deepWith` whose rules ignore that field.
   */
  readonly rest?: Eq<never> | undefined;
}

/**
 * With `rest`, the other fields are compared too.
 *
 * @example
 * ```ts
 * type Post = { title: string; tags: string[]; seenAt: number };
 * const samePost = struct<Post>({ seenAt: ignored }, { rest: deep });
 * samePost.equals({ title: "a", tags: [], seenAt: 1 }, { title: "a", tags: [], seenAt: 2 }); // => true
 * ```
 */
export function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(
  fields: StructFields<A, Row, Inferred>,
  options: StructOptions | undefined,
): StructEq<A, Row, Context, Inferred>;
/**
 * Objects, with one equality for each named field. Other fields are ignored.
 *
 * If you pass the row type, a misspelt field or a mismatched equality is a compile error at that
 * field.
 *
 * @example
 * ```ts
 * type Point = { x: number; y: number; label?: string };
 * const point = struct<Point>({ x: number, y: number });
 * point.equals({ x: 0, y: 1 }, { y: 1, x: -0 }); // => true
 * ```
 */
export function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(fields: StructFields<A, Row, Inferred>): StructEq<A, Row, Context, Inferred>;
export function struct(fields: object, options?: StructOptions | number): Eq<unknown> {
  const parts = fieldsOf<Eq<unknown>>("struct", fields);
  const named = namedEquality(parts);
  const rest = restOption(options);
  if (!rest) return withShape(named, { kind: "parts", parts });

  const createReader = restReaderFactory(
    parts.map(([name]) => name),
    rest,
  );
  const others = derive("struct", [rest], restEquality(createReader, rest));
  return withShape(all(named, others), { kind: "rest", parts, eq: rest, createReader });
}

function restOption(options: StructOptions | number | undefined): Eq<unknown> | undefined {
  // In `list.map(struct)`, the second argument is an index.
  if (options === undefined || typeof options === "number") return undefined;
  checkOptions("struct", options, ["rest"]);
  const { rest } = options;
  if (rest === undefined) return undefined;
  checkEq("struct", rest);
  return declaredShapeOf(rest)?.kind === "ignored" ? undefined : (rest as Eq<unknown>);
}

function namedEquality(parts: readonly [string | symbol, Eq<unknown>][]): Eq<unknown> {
  const names = parts.map(([name]) => name as string);
  const eqs = parts.map(([, eq]) => eq);
  const elements = eqs.map(elementEqOf);
  const derived = derive<unknown>("struct", eqs, {
    equals(a, b) {
      if (names.length === 0) return true;
      const [left, right] = [checkObject("struct", a), checkObject("struct", b)];
      for (let i = 0; i < names.length; i++) {
        const name = names[i]!;
        if (!areElementsEqual(elements[i]!, left[name], right[name])) return false;
      }
      return true;
    },
    hash(value) {
      let hash = 1;
      for (let i = 0; i < names.length; i++) {
        hash = mix(hash, hashOf(checkObject("struct", value)[names[i]!], eqs[i]!));
      }
      return hash;
    },
  });
  const keys = eqs.map((eq, i) => {
    const [key, name] = [primitiveKeyOf(eq), names[i]!];
    return key && ((value: unknown) => key(checkObject("struct", value)[name]));
  });
  return withKeys(derived, keys);
}
