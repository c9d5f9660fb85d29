// The `deepWith` rules that define equality for your own types.

import { checkGuard } from "@x/internal/arguments";
import { kindOf, PLAIN } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { checkEq, checkedEquals, type Eq } from "../eq.js";

/** An extension of {@link deepWith}, such as {@link when} returns here or in `@x/ord`. */
export interface Rule {
  /** One type guard for `when` and `view`, and two for `pair`. */
  readonly guards: readonly ((value: unknown) => boolean)[];
  /** Compares the values that the guards accept. */
  readonly instance: Eq<never>;
}

/**
 * A rule that compares two values with `eq` when `guard` accepts both.
 *
 * The first rule that accepts a value applies to it. The value then equals only values under the
 * same rule, unless a {@link pair} rule says otherwise.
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
 * A rule that compares values of two different types. It applies in both argument orders.
 *
 * With a pair rule, all values that any rule accepts share one hash, because the library cannot
 * know which of them are equal. If the types represent the same thing, prefer one {@link when}
 * rule.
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
  return { guards: [guardA, guardB], instance: { equals: checkedEquals("pair", equals) } };
}

interface SelfComparing {
  equals: (other: unknown) => boolean;
  hashCode?: unknown;
}

/**
 * Excludes binary data: a Buffer's method returns the same result, and `deep` has a hash for it.
 */
function hasOwnEquals(value: unknown): value is SelfComparing {
  if (!isObject(value) || typeof value.equals !== "function") return false;
  return kindOf(value) !== PLAIN && !ArrayBuffer.isView(value);
}

function ownEqualsRule(): Rule {
  const equals = checkedEquals("ownEquals", (a: SelfComparing, b: SelfComparing) => {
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
 * A rule that compares two instances of the same class with their `equals` method, if they have
 * one.
 *
 * A value always equals itself. The hash is `hashCode`. Without one, all such values share a hash
 * and `uniq` is quadratic on them, so prefer a {@link view} for long lists.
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
