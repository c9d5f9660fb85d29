// Equalities on arrays, tuples, records and discriminated unions.

import { entriesOf } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { hashString, mix } from "@x/internal/hash";
import type { Tagged } from "@x/internal/types";
import { hasField, isObject, isRecord, variantName } from "@x/internal/values";
import { all, contramap } from "./combinators.js";
import { areElementsEqual, elementEqOf } from "./element-equality.js";
import { checkEq, derive, hashOf, type Eq } from "../eq.js";
import { primitiveKeysOf, withKeys } from "../hashing/primitive-key.js";
import { asRejection, throwInvalid } from "../errors.js";
import { withShape } from "../shape.js";

export function checkArray<A>(instance: string, value: readonly A[]): readonly A[] {
  return Array.isArray(value) ? (value as A[]) : throwInvalid(instance, "an array", value);
}

export function checkObject(instance: string, value: unknown): Record<string, unknown> {
  return isObject(value) ? value : throwInvalid(instance, "an object", value);
}

/**
 * Arrays of the same length with equal elements at each index. A hole is `undefined`.
 *
 * @example
 * ```ts
 * array(number).equals([1, NaN], [1, NaN]); // => true
 * ```
 */
export function array<A>(eq: Eq<A>): Eq<readonly A[]> {
  const element = elementEqOf(eq);
  const derived = derive<readonly A[]>("array", [eq], {
    equals(a, b) {
      if (checkArray("array", a).length !== checkArray("array", b).length) return false;
      for (let i = 0; i < a.length; i++) if (!areElementsEqual(element, a[i], b[i])) return false;
      return true;
    },
    hash(values) {
      let hash = 1;
      for (const value of checkArray("array", values)) hash = mix(hash, hashOf(value, eq));
      return hash;
    },
  });
  return withShape(derived, { kind: "array", eq });
}

/**
 * Tuples, with one equality for each index. Further elements are ignored.
 *
 * @example
 * ```ts
 * tuple(string, number).equals(["a", 1], ["a", 1]); // => true
 * ```
 */
export function tuple<A extends readonly unknown[]>(
  ...eqs: { readonly [K in keyof A]: Eq<A[K]> }
): Eq<Readonly<A>> {
  const elementEqs = eqs.map((eq, i) => {
    checkEq("tuple", eq);
    return contramap(eq, (value: Readonly<A>) => checkArray<unknown>("tuple", value)[i]);
  });
  const combined = all(...elementEqs);
  const elements = eqs.map(elementEqOf);
  // The same as `combined.equals`, with three calls fewer for each element.
  const equals = (a: readonly unknown[], b: readonly unknown[]): boolean => {
    for (let i = 0; i < elements.length; i++) {
      if (!areElementsEqual(elements[i]!, checkArray("tuple", a)[i], checkArray("tuple", b)[i])) {
        return false;
      }
    }
    return true;
  };
  const derived = withKeys<Readonly<A>>({ ...combined, equals }, primitiveKeysOf(combined) ?? []);
  return withShape(derived, { kind: "parts", parts: [...eqs.entries()] });
}

/**
 * Objects used as dictionaries: the same own keys, in any order, with equal values.
 *
 * @example
 * ```ts
 * record(number).equals({ a: 1, b: 2 }, { b: 2, a: 1 }); // => true
 * ```
 */
export function record<A>(eq: Eq<A>): Eq<Readonly<Record<string, A>>> {
  const keysOf = (value: object): string[] =>
    isRecord(value) ? Object.keys(value) : throwInvalid("record", "an object of entries", value);
  const derived = derive<Readonly<Record<string, A>>>("record", [eq], {
    equals(a, b) {
      const keys = keysOf(a);
      return (
        keys.length === keysOf(b).length &&
        keys.every((key) => hasField(b, key) && eq.equals(a[key] as A, b[key] as A))
      );
    },
    hash: (value) =>
      keysOf(value).reduce(
        (sum, key) => (sum + mix(hashString(key), hashOf(value[key] as A, eq))) | 0,
        0,
      ),
  });
  return withShape(derived, { kind: "record", eq });
}

/**
 * A discriminated union: values with the same `tag` that are equal under that variant's equality.
 *
 * Throws a `TypeError` for a tag that has no variant.
 *
 * @example
 * ```ts
 * const shape = tagged("kind", {
 *   circle: struct({ radius: number }),
 *   square: struct({ side: number }),
 * });
 * shape.equals({ kind: "circle", radius: 1 }, { kind: "square", side: 1 }); // => false
 * ```
 */
export function tagged<Tag extends string, Variants extends object>(
  tag: Tag,
  variants: { readonly [K in keyof Variants]: Eq<Variants[K]> },
): Eq<Tagged<Tag, Variants>> {
  const eqs = new Map<unknown, Eq<unknown>>(entriesOf("tagged", variants));
  const nameOf = (value: unknown): string => {
    const found = checkObject("tagged", value)[tag];
    const name = variantName(found);
    if (eqs.has(name)) return name as string;
    throw asRejection(
      new TypeError(`tagged: no variant has this ${tag} (${show(found)}); add a variant for it`),
    );
  };
  const derived = derive<Tagged<Tag, Variants>>("tagged", [...eqs.values()], {
    equals(a, b) {
      const name = nameOf(a);
      return name === nameOf(b) && eqs.get(name)!.equals(a, b);
    },
    hash(value) {
      const name = nameOf(value);
      return mix(hashString(name), hashOf(value, eqs.get(name)!));
    },
  });
  const choose = (a: unknown, b: unknown): Eq<unknown> | undefined =>
    nameOf(a) === nameOf(b) ? eqs.get(nameOf(a)) : undefined;
  return withShape(derived, { kind: "choice", choose, tag });
}
