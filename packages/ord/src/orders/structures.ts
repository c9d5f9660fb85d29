import { array as arrayEq, record as recordEq, type Eq } from "@x/eq";
import {
  describe,
  entriesOf,
  isRecord,
  PLAN,
  type Checked,
  type Compare,
  type KnownRow,
  type Spelt,
  type Fields,
  type Step,
} from "@x/internal";
import { lexicographic } from "./combinators.js";
import { fromPlan } from "../plan/compare.js";
import { refuse } from "../errors.js";
import { compareBuiltIn, compareNumbers } from "./primitives.js";
import { compareOf, planOf, type Ord, type OrdLike } from "../ord.js";
import { withStep } from "../plan/build.js";
import { fieldStep, placeStep } from "../plan/steps.js";
import { listKey, recordKey } from "../plan/unfold.js";

/** The equality that `ord` stands for, from which `@x/eq` derives a structure's hash. */
function equalityOf<A>(ord: OrdLike<A>, compare: Compare<A>): Eq<A> {
  const equals = (a: A, b: A): boolean => compare(a, b) === 0;
  return ord.hash ? { equals, hash: ord.hash.bind(ord) } : { equals };
}

/** Orders values by the part that `step` leads to. */
export function byPart(caller: string, step: Step, ord: OrdLike<unknown>): Ord<unknown> {
  const key = withStep(step, planOf(caller, ord));
  return fromPlan([key], ord.hash && ((value) => ord.hash!(step.read(value))));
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
    if (!Array.isArray(a) || !Array.isArray(b)) refuse("array", "arrays", a, b);
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compare(a[i] as A, b[i] as A);
      if (order) return order;
    }
    return compareNumbers(a.length, b.length);
  };
  const key = listKey(compareLists, compare[PLAN]);
  return describe(compareLists, [key], arrayEq(equalityOf(ord, compare)).hash);
}

/**
 * Tuples, with one order for each place. Further elements are ignored.
 *
 * @example
 * ```ts
 * tuple(string, reverse(number)).compare(["a", 2], ["a", 1]); // => -1
 * ```
 */
export function tuple<A extends readonly unknown[]>(
  ...ords: { readonly [K in keyof A]: OrdLike<A[K]> }
): Ord<Readonly<A>> {
  return lexicographic(...ords.map((ord, i) => byPart("tuple", placeStep(i), ord)));
}

/** The second branch is never taken. It is there for TypeScript to infer `Row` from the context. */
type StructOrd<A, Row> = keyof Row extends PropertyKey
  ? Ord<Fields<A, KnownRow<Row>>>
  : Ord<Spelt<Row>>;

/**
 * Objects, by the named fields in the order written. Other fields are ignored.
 *
 * JavaScript lists integer keys first and ascending, however they are written. Where the type of
 * the rows is known, as in `sort(rows, struct(...))`, a field that they lack does not compile.
 *
 * @example
 * ```ts
 * const version = struct({ major: number, minor: number });
 * version.compare({ major: 1, minor: 10 }, { major: 1, minor: 9 }); // => 1
 * ```
 */
export function struct<A extends object, Row = unknown>(
  fields: { readonly [K in keyof A]: OrdLike<A[K]> } & NoInfer<Checked<A, KnownRow<Row>>>,
): StructOrd<A, Row>;
export function struct(fields: object): Ord<unknown> {
  const entries = entriesOf<OrdLike<unknown>>("struct", fields);
  return lexicographic(...entries.map(([name, ord]) => byPart("struct", fieldStep(name), ord)));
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
    if (!isRecord(a) || !isRecord(b)) refuse("record", "objects of entries", a, b);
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
  return describe(compareRecords, [key], recordEq(equalityOf(ord, compare)).hash);
}
