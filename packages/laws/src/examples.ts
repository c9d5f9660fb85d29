// Example-based assertions, which check an expected result through every function that uses an
// instance.

import { checkOrder, toArray } from "@x/internal/arguments";
import {
  between,
  clamp,
  gt,
  gte,
  isSorted,
  lt,
  lte,
  max,
  min,
  sortIndices,
  sortUniq,
  type OrdLike,
} from "@x/ord";
import { listDifferences } from "./differences.js";
import { attempt, checkEqLaws, checkInstance, checkOrdLaws, type Equality } from "./laws.js";
import { LawViolation } from "./violation.js";

type Claims = Record<string, () => boolean>;

/** Returns extra lines for the message. Called only if a claim fails. */
type Notes = () => string[];

/**
 * Throws a {@link LawViolation} unless `a` equals `b`, in both directions and by the hash too. For
 * an order, they must also tie under `compare`, `lt`, `min`, `sort` and the rest. The message lists
 * the first ten paths at which they differ.
 *
 * @example
 * ```ts
 * import { number } from "@x/ord";
 *
 * assertEqual(0, -0, number);
 * assertEqual(1, 2, number); // throws LawViolation: matches the examples
 * ```
 */
export function assertEqual<A>(a: A, b: A, instance: Equality<A> | OrdLike<A>): void {
  checkInstance("assertEqual", instance, "compare" in Object(instance) ? "compare" : "equals");
  const differences = (): string[] => listDifferences(a, b, instance);
  if ("compare" in instance) {
    assertOrdering(a, b, 0, instance, differences);
    assertOrdering(b, a, 0, instance);
    checkOrdLaws([a, b], instance);
  } else {
    assertClaims([a, b], "a = b", { equals: () => instance.equals(a, b) }, differences);
    checkEqLaws([a, b], instance);
  }
}

/**
 * Throws a {@link LawViolation} unless each of `values` comes strictly before all later ones, in
 * both directions, through `compare`, `equals`, `lt`, `min`, `sort` and the rest.
 *
 * @example
 * ```ts
 * import { natural } from "@x/ord";
 *
 * assertAscending(["v1", "v9", "v10"], natural);
 * ```
 */
export function assertAscending<A>(values: Iterable<A>, ord: OrdLike<A>): void {
  checkOrder("assertAscending", ord);
  const list = [...toArray("assertAscending", values)];
  if (list.length < 2) {
    throw new RangeError(`assertAscending: pass at least two values (${list.length})`);
  }
  list.forEach((a, i) => list.forEach((b, j) => assertOrdering(a, b, Math.sign(i - j), ord)));
  checkOrdLaws(list, ord);
}

function assertOrdering<A>(a: A, b: A, sign: number, ord: OrdLike<A>, notes?: Notes): void {
  // A sort key that contradicts `compare` breaks a separate law, which is checked afterwards.
  const plain = { compare: (x: A, y: A) => ord.compare(x, y) };
  assertClaims(
    [a, b],
    `a ${["<", "=", ">"][sign + 1]} b`,
    {
      compare: () => Math.sign(ord.compare(a, b)) === sign,
      equals: () => !ord.equals || ord.equals(a, b) === (sign === 0),
      lt: () => lt(a, b, ord) === sign < 0,
      lte: () => lte(a, b, ord) === sign <= 0,
      gt: () => gt(a, b, ord) === sign > 0,
      gte: () => gte(a, b, ord) === sign >= 0,
      min: () => Object.is(min([a, b], ord), sign <= 0 ? a : b),
      max: () => Object.is(max([a, b], ord), sign >= 0 ? a : b),
      between: () => between(a, b, b, ord) === (sign === 0),
      clamp: () => Object.is(clamp(a, b, b, ord), sign === 0 ? a : b),
      isSorted: () => isSorted([a, b], ord) === sign <= 0,
      sort: () => sortIndices([a, b], plain)[0] === (sign <= 0 ? 0 : 1),
      sortUniq: () => sortUniq([a, b], plain).length === (sign === 0 ? 1 : 2),
    },
    notes,
  );
}

function assertClaims(
  values: readonly unknown[],
  expected: string,
  claims: Claims,
  notes?: Notes,
): void {
  for (const [name, holds] of Object.entries(claims)) {
    if (attempt(name, values, holds)) continue;
    throw new LawViolation(
      "matches the examples",
      values,
      [`expected ${expected}, but ${name} disagrees`, ...(notes?.() ?? [])].join("\n  "),
    );
  }
}
