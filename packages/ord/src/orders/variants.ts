// Orders on sum types: discriminated unions, and values extended with infinities.

import { entriesOf } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { hashNumber, mix } from "@x/internal/hash";
import { PLAN, type Compare } from "@x/internal/plan";
import type { Tagged } from "@x/internal/types";
import { isObject, variantName } from "@x/internal/values";
import { lexicographic } from "./combinators.js";
import { checkType } from "../plan/compare.js";
import { CannotCompareError, throwInvalid } from "../errors.js";
import { compareOf, singleKeyOrder, type Ord, type OrdLike } from "../ord.js";

/** Orders values by the index of their variant, then by the order at that index in `ords`. */
export function byVariant<A>(
  caller: string,
  ords: readonly OrdLike<never>[],
  variantOf: (value: unknown) => number,
  marks: readonly unknown[],
  tag?: string,
): Ord<A> {
  const compares = ords.map((ord) => compareOf(caller, ord as OrdLike<A>));
  const plans = compares.map((compare) => compare[PLAN]);
  const compare: Compare<A> = (a, b) => {
    const left = variantOf(a);
    const right = variantOf(b);
    if (left === right) return compares[left]!(a, b);
    checkType(a, plans[left]!);
    checkType(b, plans[right]!);
    return left < right ? -1 : 1;
  };
  const hash = (value: A): number => {
    const index = variantOf(value);
    return mix(mix(1, index), hashNumber((ords[index] as OrdLike<A>).hash?.(value) ?? 0));
  };
  const hasHash = ords.length === 0 || ords.some((ord) => ord.hash);
  return singleKeyOrder(
    compare,
    { name: "variants", variantOf, plans, tag, marks },
    hasHash ? hash : undefined,
  );
}

export const allTie: Ord<unknown> = /* @__PURE__ */ lexicographic();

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
  const variantOf = (value: unknown): number => (value === BOTTOM ? 0 : value === TOP ? 2 : 1);
  return byVariant("withInfinity", [allTie, ord, allTie], variantOf, [BOTTOM, undefined, TOP]);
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
  const indices = new Map<unknown, number>(entries.map(([name], i) => [name, i]));
  const ords = entries.map(([, ord]) => ord);
  const variantOf = (value: unknown): number => {
    const found = isObject(value) ? value[tag] : throwInvalid("tagged", "objects", value, value);
    const index = indices.get(variantName(found));
    if (index !== undefined) return index;
    const message = `tagged: no variant has this ${tag} (${show(found)}); add a variant for it`;
    throw new CannotCompareError(message, value, value);
  };
  return byVariant("tagged", ords, variantOf, [...indices.keys()], tag);
}
