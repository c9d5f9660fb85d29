import {
  entriesOf,
  hashNumber,
  isObject,
  mix,
  PLAN,
  show,
  variantName,
  type Tagged,
} from "@x/internal";
import { lexicographic } from "./combinators.js";
import { CannotCompareError, refuse } from "./errors.js";
import { compareOf, define, type Compare, type Ord, type OrdLike } from "./ord.js";
import { singleKey, vet } from "./plan.js";

/** Orders values by the number of their case, then by the order at that place in `ords`. */
export function byCase<A>(
  caller: string,
  ords: readonly OrdLike<never>[],
  caseOf: (value: unknown) => number,
): Ord<A> {
  const compares = ords.map((ord) => compareOf(caller, ord as OrdLike<A>));
  const plans = compares.map((compare) => compare[PLAN]);
  const compare: Compare<A> = (a, b) => {
    const left = caseOf(a);
    const right = caseOf(b);
    if (left === right) return compares[left]!(a, b);
    vet(a, plans[left]!);
    vet(b, plans[right]!);
    return left < right ? -1 : 1;
  };
  const hash = (value: A): number => {
    const place = caseOf(value);
    return mix(mix(1, place), hashNumber((ords[place] as OrdLike<A>).hash!(value)));
  };
  return define(
    compare,
    ords.every((ord) => ord.hash) ? hash : undefined,
    singleKey(compare, { kind: "cases", caseOf, plans }),
  );
}

export const allTie: Ord<unknown> = /* @__PURE__ */ lexicographic();

/**
 * Also accepts `null` and `undefined`, which tie with each other and come first.
 *
 * @example
 * ```ts
 * sort([8, undefined, 2], nullsFirst(number)); // => [undefined, 2, 8]
 * ```
 */
export function nullsFirst<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return byCase("nullsFirst", [allTie, ord], (value) => (value == null ? 0 : 1));
}

/**
 * Also accepts `null` and `undefined`, which tie with each other and come last.
 *
 * Put it outside `reverse` to keep them last in a descending order.
 *
 * @example
 * ```ts
 * sort([1, null, 3], nullsLast(reverse(number))); // => [3, 1, null]
 * ```
 */
export function nullsLast<A>(ord: OrdLike<A>): Ord<A | null | undefined> {
  return byCase("nullsLast", [ord, allTie], (value) => (value == null ? 1 : 0));
}

/** Comes before every value under {@link withInfinity}. */
export const BOTTOM: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/BOTTOM");

/** Comes after every value under {@link withInfinity}. */
export const TOP: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/TOP");

/**
 * Also accepts {@link BOTTOM} and {@link TOP}, for a range with no start or no end.
 *
 * @example
 * ```ts
 * lt(new Date("9999-12-31"), TOP, withInfinity(date)); // => true
 * ```
 */
export function withInfinity<A>(ord: OrdLike<A>): Ord<A | typeof BOTTOM | typeof TOP> {
  const caseOf = (value: unknown): number => (value === BOTTOM ? 0 : value === TOP ? 2 : 1);
  return byCase("withInfinity", [allTie, ord, allTie], caseOf);
}

/**
 * Orders a discriminated union by variant, in the order written, then by that variant's order.
 *
 * JavaScript lists integer keys first and ascending, however they are written.
 *
 * @example
 * ```ts
 * const shape = tagged("kind", {
 *   circle: struct({ radius: number }),
 *   square: struct({ side: number }),
 * });
 * shape.compare({ kind: "circle", radius: 9 }, { kind: "square", side: 1 }); // => -1
 * ```
 */
export function tagged<Tag extends string, Variants extends object>(
  tag: Tag,
  variants: { readonly [K in keyof Variants]: OrdLike<Variants[K]> },
): Ord<Tagged<Tag, Variants>> {
  const entries = entriesOf<OrdLike<never>>("tagged", variants);
  const places = new Map<unknown, number>(entries.map(([name], i) => [name, i]));
  const ords = entries.map(([, ord]) => ord);
  return byCase("tagged", ords, (value) => {
    const found = isObject(value) ? value[tag] : refuse("tagged", "objects", value, value);
    const place = places.get(variantName(found));
    if (place !== undefined) return place;
    const message = `tagged: no variant has this ${tag} (${show(found)}); add one for it`;
    throw new CannotCompareError(message, value, value);
  });
}
