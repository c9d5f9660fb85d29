import { Ord } from "@x/ord";
import { OrdLike } from "@x/ord";
import { PartialOrd } from "@x/ord";
import { Arbitrary } from "fast-check";
type Equality<A> = Pick<Ord<A>, "equals" | "hash">;
interface CheckOptions {
  readonly seed?: number | undefined;
  readonly numRuns?: number | undefined;
}
declare function checkEq<A>(
  eq: Equality<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void;
declare function checkOrd<A>(
  ord: OrdLike<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void;
declare function checkPartialOrd<A>(
  ord: PartialOrd<A>,
  values: Iterable<A> | Arbitrary<A>,
  options?: CheckOptions,
): void;
declare function assertEqual<A>(a: A, b: A, instance: Equality<A> | OrdLike<A>): void;
declare function assertAscending<A>(values: Iterable<A>, ord: OrdLike<A>): void;
type Law =
  | "total"
  | "reflexive"
  | "symmetric"
  | "antisymmetric"
  | "transitive"
  | "compare agrees with equals"
  | "hash agrees with equals"
  | "sort agrees with compare"
  | "matches the examples";
declare class LawViolation extends Error {
  readonly name = "LawViolation";
  readonly law: Law;
  readonly counterexample: readonly unknown[];
  constructor(law: Law, counterexample: readonly unknown[], detail: string, options?: ErrorOptions);
  static [Symbol.hasInstance](value: unknown): boolean;
}
export {
  type CheckOptions,
  type Law,
  LawViolation,
  assertAscending,
  assertEqual,
  checkEq,
  checkOrd,
  checkPartialOrd,
};
