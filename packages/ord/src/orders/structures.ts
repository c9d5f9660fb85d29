// Lexicographic orders on arrays, tuples, structs and records.

import { array as arrayEq, record as recordEq, type Eq } from "@x/eq";
import { fieldsOf } from "@x/internal/arguments";
import { hashNumber, mix } from "@x/internal/hash";
import { orderWithPlan, PLAN, type Compare, type Step } from "@x/internal/plan";
import type {
  Accepted,
  Inferring,
  KnownRow,
  NoUnknownFields,
  Simplify,
  UndefinedToOptional,
  UnlessUnion,
} from "@x/internal/types";
import { isRecord } from "@x/internal/values";
import { fromPlan } from "../plan/compare.js";
import { throwInvalid } from "../errors.js";
import { compareBuiltIn, compareNumbers } from "./primitives.js";
import { compareOf, planOf, type Ord, type OrdLike } from "../ord.js";
import { withStep } from "../plan/build.js";
import { fieldStep, indexStep } from "../plan/steps.js";
import { listKey, recordKey } from "../plan/expand.js";

/** Returns the equality of `ord`, from which `@x/eq` derives a structure's hash. */
function equalityOf<A>(ord: OrdLike<A>, compare: Compare<A>): Eq<A> {
  const equals = (a: A, b: A): boolean => compare(a, b) === 0;
  return ord.hash ? { equals, hash: ord.hash.bind(ord) } : { equals };
}

/** Orders values by the result of each path step in turn. */
export function bySteps(
  caller: string,
  parts: readonly (readonly [Step, OrdLike<unknown>])[],
): Ord<unknown> {
  const plan = parts.map(([step, ord]) => withStep(step, planOf(caller, ord)));
  const hash = (value: unknown): number => {
    let sum = 1;
    for (const [step, ord] of parts) {
      if (ord.hash) sum = mix(sum, hashNumber(ord.hash(step.read(value))));
    }
    return sum;
  };
  return fromPlan(plan, parts.length === 0 || parts.some(([, ord]) => ord.hash) ? hash : undefined);
}

/**
 * Arrays, element by element. A prefix comes before the longer array.
 *
 * @example
 * ```ts
 * sort([[2], [1, 5], [1]], array(number)); // => [[1], [1, 5], [2]]
 * ```
 */
export function array<A>(ord: OrdLike<A>): Ord<readonly A[]> {
  const compare = compareOf("array", ord);
  const compareLists: Compare<readonly A[]> = (a, b) => {
    if (!Array.isArray(a) || !Array.isArray(b)) throwInvalid("array", "arrays", a, b);
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compare(a[i] as A, b[i] as A);
      if (order) return order;
    }
    return compareNumbers(a.length, b.length);
  };
  const key = listKey(compareLists, compare[PLAN]);
  return orderWithPlan(compareLists, [key], arrayEq(equalityOf(ord, compare)).hash);
}

/**
 * Tuples, with one order for each index. Further elements are ignored.
 *
 * @example
 * ```ts
 * tuple(string, reverse(number)).compare(["a", 2], ["a", 1]); // => -1
 * ```
 */
export function tuple<A extends readonly unknown[]>(
  ...ords: { readonly [K in keyof A]: OrdLike<A[K]> }
): Ord<Readonly<A>> {
  return bySteps(
    "tuple",
    ords.map((ord, i) => [indexStep(i), ord]),
  );
}

/**
 * `Inferred` stays `never` if the row type is passed explicitly. Otherwise TypeScript infers the
 * type that the struct is used on from the unreachable branch, as `Row` (simplified) and `Context`.
 */
type StructOrd<A, Row, Context, Inferred> = [Inferred] extends [never]
  ? Ord<UndefinedToOptional<A>>
  : keyof Row extends PropertyKey
    ? Ord<Accepted<A, KnownRow<Row>, Context>>
    : Ord<Simplify<Row>> | Ord<Context>;

type StructFields<A, Row, Inferred> = [Inferred] extends [never]
  ? { readonly [K in keyof NoInfer<A>]?: OrdLike<NoInfer<A>[K]> } | NoInfer<FieldsOfConstraint<A>>
  : | ({ readonly [K in keyof A]: OrdLike<A[K]> } & NoInfer<MatchingRow<A, KnownRow<Row>>>)
    | Inferring<Inferred, Inferred>;

/**
 * For a row type that is a type parameter. TypeScript cannot check an argument against a mapped type
 * of one, but it checks against an indexed type by way of the parameter's constraint.
 */
type FieldsOfConstraint<A> = (A extends unknown
  ? { fields: { readonly [K in keyof A]?: OrdLike<A[K]> } }
  : never)[UnlessUnion<A, "fields">];

type MatchingRow<A, Row> = NoUnknownFields<A, Row> &
  (string extends keyof A ? unknown : { readonly [K in keyof A & keyof Row]: OrdLike<Row[K]> });

/**
 * Objects, by the named fields in the order written. Other fields are ignored.
 *
 * If you pass the row type, a misspelt field or a mismatched order is a compile error at that
 * field. JavaScript lists integer keys first and ascending, and symbols last, however they are
 * written. For another order, combine several structs with `lexicographic`.
 *
 * @example
 * ```ts
 * type Version = { major: number; minor: number; notes?: string };
 * const version = struct<Version>({ major: number, minor: number });
 * version.compare({ major: 1, minor: 10 }, { major: 1, minor: 9 }); // => 1
 * ```
 */
export function struct<
  A extends object,
  Row = unknown,
  Context = unknown,
  Inferred extends object = never,
>(fields: StructFields<A, Row, Inferred>): StructOrd<A, Row, Context, Inferred>;
export function struct(fields: object): Ord<unknown> {
  const entries = fieldsOf<OrdLike<unknown>>("struct", fields);
  return bySteps(
    "struct",
    entries.map(([name, ord]) => [fieldStep(name), ord]),
  );
}

/**
 * Objects used as dictionaries, as their lists of `[key, value]` entries sorted by key.
 *
 * @example
 * ```ts
 * record(number).compare({ b: 1, a: 1 }, { a: 1, b: 2 }); // => -1
 * ```
 */
export function record<A>(ord: OrdLike<A>): Ord<Readonly<Record<string, A>>> {
  const compare = compareOf("record", ord);
  const compareRecords: Compare<Readonly<Record<string, A>>> = (a, b) => {
    if (!isRecord(a) || !isRecord(b)) throwInvalid("record", "objects of entries", a, b);
    const left = Object.keys(a).sort();
    const right = Object.keys(b).sort();
    for (let i = 0; i < left.length && i < right.length; i++) {
      const key = left[i]!;
      const order = compareBuiltIn(key, right[i]!) || compare(a[key] as A, b[key] as A);
      if (order) return order;
    }
    return compareNumbers(left.length, right.length);
  };
  const key = recordKey(compareRecords, compare[PLAN]);
  return orderWithPlan(compareRecords, [key], recordEq(equalityOf(ord, compare)).hash);
}
