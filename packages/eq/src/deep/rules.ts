import { checkGuard, show } from "@x/internal";
import { checkEq, hashOf, strictly, type Eq } from "../eq.js";

/** An extension of {@link deepWith}, made by {@link when} or {@link pair}, here or in `@x/ord`. */
export interface Rule {
  /** One guard for a family, and two for a pair. */
  readonly guards: readonly ((value: unknown) => boolean)[];
  /** Compares the values that the guards accept. */
  readonly instance: Eq<never>;
}

/**
 * Makes a family: two values that `guard` accepts are compared by `eq`.
 *
 * A value belongs to the first family that accepts it, and equals nothing outside that family
 * unless a pair rule says so.
 *
 * @example
 * ```ts
 * const isUrl = (value: unknown) => value instanceof URL;
 * const byPath = when(isUrl, contramap(string, (url) => url.pathname));
 * deepWith(byPath).equals([new URL("https://a.test/x")], [new URL("https://b.test/x")]); // => true
 * ```
 */
export function when<A>(guard: (value: unknown) => value is A, eq: Eq<A>): Rule {
  checkGuard("when", guard);
  checkEq("when", eq);
  return { guards: [guard], instance: eq };
}

/**
 * Relates two different types. It is written once and holds in both directions.
 *
 * There is no telling what else a paired value or a family's member might equal, so with a pair
 * rule they all share one hash. If the types are all one kind of thing, prefer one family.
 *
 * @example
 * ```ts
 * const urlAndText = pair(
 *   (value) => value instanceof URL,
 *   (value) => typeof value === "string",
 *   (url, text) => url.href === text,
 * );
 * deepWith(urlAndText).equals(["https://a.test/"], [new URL("https://a.test")]); // => true
 * ```
 */
export function pair<A, B>(
  guardA: (value: unknown) => value is A,
  guardB: (value: unknown) => value is B,
  equals: (a: A, b: B) => boolean,
): Rule {
  for (const guard of [guardA, guardB]) checkGuard("pair", guard);
  return { guards: [guardA, guardB], instance: { equals: strictly("pair", equals) } };
}

/** What a list of rules says of some values; `undefined` where it says nothing. */
export interface Rulebook {
  readonly equals: (a: unknown, b: unknown) => boolean | undefined;
  readonly hash: (value: unknown) => number | undefined;
}

export function rulebookOf(rules: readonly Rule[]): Rulebook {
  for (const rule of rules) {
    if (!(rule as Partial<Rule> | undefined)?.guards) {
      throw new TypeError(`deepWith: expected a rule (${show(rule)}); make one with when or pair`);
    }
  }
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const families = rules.filter(({ guards }) => guards.length === 1);
  const accepts = ({ guards }: Rule, value: unknown): boolean => guards.some((is) => is(value));
  const familyOf = (value: unknown): Rule | undefined =>
    families.find((family) => accepts(family, value));

  return {
    equals(a, b) {
      for (const { guards, instance } of pairs) {
        if (guards[0]!(a) && guards[1]!(b)) return instance.equals(a as never, b as never);
        if (guards[0]!(b) && guards[1]!(a)) return instance.equals(b as never, a as never);
      }
      const family = familyOf(a);
      return family === familyOf(b) && family?.instance.equals(a as never, b as never);
    },
    hash(value) {
      if (pairs.length > 0) return rules.some((rule) => accepts(rule, value)) ? 0 : undefined;
      const family = familyOf(value);
      return family && hashOf(value as never, family.instance);
    },
  };
}
