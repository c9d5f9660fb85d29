import { checkGuard, isObject, kindOf, PLAIN } from "@x/internal";
import { checkEq, strictly, type Eq } from "../eq.js";

/** An extension of {@link deepWith}, such as {@link when} makes, here or in `@x/ord`. */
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

interface SelfComparing {
  equals: (other: unknown) => boolean;
  hashCode?: unknown;
}

/** Binary data is left out: a Buffer's method gives the same answer, and `deep` has a hash for it. */
function hasOwnEquals(value: unknown): value is SelfComparing {
  if (!isObject(value) || typeof value.equals !== "function") return false;
  return kindOf(value) !== PLAIN && !ArrayBuffer.isView(value);
}

function ownEqualsRule(): Rule {
  const equals = strictly("ownEquals", (a: SelfComparing, b: SelfComparing) => {
    return a === b || (Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && a.equals(b));
  });
  const hash = (value: SelfComparing): number => {
    const code: unknown =
      typeof value.hashCode === "function" ? (value.hashCode as () => unknown)() : value.hashCode;
    return typeof code === "number" ? code : 0;
  };
  return Object.assign(when(hasOwnEquals, { equals, hash }), { name: "ownEquals" });
}

/**
 * A rule: two instances of one class that has an `equals` method are compared by that method.
 *
 * A value always equals itself. The hash is that of `hashCode`; without one, all such values share
 * a hash and `uniq` is quadratic on them, so prefer a {@link view} for long lists.
 *
 * @example
 * ```ts
 * import { DateTime } from "luxon";
 *
 * const [a, b] = [DateTime.utc(2025, 1, 1), DateTime.utc(2025, 1, 1)];
 * a.weekday; // => 3
 * deepWith(ownEquals).equals({ day: a }, { day: b }); // => true
 * ```
 */
export const ownEquals: Rule = /* @__PURE__ */ ownEqualsRule();
