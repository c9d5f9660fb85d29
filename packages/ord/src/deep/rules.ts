import { checkFunction, checkGuard, describe, isObject, PLAN, show, type Plan } from "@x/internal";
import {
  compareOf,
  ofOneKey,
  planOf,
  signOf,
  type Ord,
  type Ordering,
  type OrdLike,
} from "../ord.js";
import { rankOf, UNRANKED } from "./ranks.js";

/** An extension of {@link deepWith}. It also works in `deepWith` from `@x/eq`. */
export interface Rule {
  /** One guard for a family, and two for a pair. */
  readonly guards: readonly ((value: unknown) => boolean)[];
  /** Compares the values that the guards accept. */
  readonly instance: Ord<never>;
}

/**
 * Makes a family: two values that `guard` accepts are ordered by `ord`.
 *
 * A value belongs to the first family that accepts it.
 *
 * @example
 * ```ts
 * class Cents {
 *   constructor(readonly amount: number) {}
 * }
 * const isCents = (value: unknown) => value instanceof Cents;
 * const centsRule = when(isCents, contramap(number, (cents) => cents.amount));
 * deepWith(centsRule).compare([new Cents(9)], [new Cents(10)]); // => -1
 * ```
 */
export function when<A>(guard: (value: unknown) => value is A, ord: OrdLike<A>): Rule {
  checkGuard("when", guard);
  const compare = compareOf("when", ord);
  return { guards: [guard], instance: describe(compare, compare[PLAN], ord.hash?.bind(ord)) };
}

/**
 * Orders one type against another. It is written once; the converse is its negation.
 *
 * An object that either guard accepts no longer ranks against other kinds, since that could
 * contradict this rule: it needs a rule for each kind that it meets.
 *
 * @example
 * ```ts
 * const dateAndTime = pair(
 *   (value) => value instanceof Date,
 *   (value) => typeof value === "number",
 *   (day, time) => day.getTime() - time,
 * );
 * deepWith(dateAndTime).compare([5], [new Date(4)]); // => 1
 * ```
 */
export function pair<A, B>(
  guardA: (value: unknown) => value is A,
  guardB: (value: unknown) => value is B,
  compare: (a: A, b: B) => number,
): Rule {
  for (const guard of [guardA, guardB]) checkGuard("pair", guard);
  checkFunction("pair", compare);
  const signed = (a: never, b: never): Ordering => signOf("pair", compare(a, b), a, b);
  return { guards: [guardA, guardB], instance: ofOneKey(signed, { type: "opaque" }) };
}

export interface Rulebook {
  /** What the rules say of two values: an order, that they lack a rule, or nothing. */
  readonly compare: (a: unknown, b: unknown) => Ordering | "unranked" | undefined;
  /** Whether a value is in a family, so that its parts are never looked at. */
  readonly claims: (value: unknown) => boolean;
  /** The number of a value's family, or -1. */
  readonly familyOf: (value: unknown) => number;
  /** The plan of each family. */
  readonly plans: readonly Plan[];
  readonly hasPairs: boolean;
}

export function rulebookOf(rules: readonly Rule[]): Rulebook {
  for (const rule of rules) {
    if (!(rule as { instance?: Partial<Ord<never>> } | undefined)?.instance?.compare) {
      const remedy = "make one with when or pair from @x/ord";
      throw new TypeError(`deepWith: expected a rule with an order (${show(rule)}); ${remedy}`);
    }
  }
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const families = rules.filter(({ guards }) => guards.length === 1);
  const pairGuards = pairs.flatMap(({ guards }) => guards);
  const familyOf = (value: unknown): number =>
    families.findIndex(({ guards }) => guards[0]!(value));
  const isPairedInstance = (value: unknown): boolean =>
    isObject(value) && pairGuards.some((is) => is(value));

  return {
    claims: (value) => familyOf(value) >= 0,
    familyOf,
    plans: families.map(({ instance }) => planOf("deepWith", instance)),
    hasPairs: pairs.length > 0,
    compare(a, b) {
      for (const { guards, instance } of pairs) {
        if (guards[0]!(a) && guards[1]!(b)) return instance.compare(a as never, b as never);
        if (guards[0]!(b) && guards[1]!(a)) {
          return (0 - instance.compare(b as never, a as never)) as Ordering;
        }
      }
      const left = familyOf(a);
      const right = familyOf(b);
      if (left === right && left >= 0) {
        return families[left]!.instance.compare(a as never, b as never);
      }
      if (isPairedInstance(a) || isPairedInstance(b)) {
        const areAlike = left === right && pairGuards.every((is) => !is(a) === !is(b));
        if (!areAlike) return "unranked";
      }
      if (left === right) return undefined;
      const outsider = left < 0 ? a : b;
      if ((left < 0 || right < 0) && rankOf(outsider) === UNRANKED) return "unranked";
      return left < right ? -1 : 1;
    },
  };
}
