// The equality that `by` and `groupBy` use for a key if none is passed.

import { show } from "@x/internal/errors";
import { mix } from "@x/internal/hash";
import { timeOf } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { asRejection } from "../errors.js";
import { hashIdentity, sameValueZero } from "../hashing/identity.js";
import { NO_KEY, withKeys } from "../hashing/primitive-key.js";

/** What it accepts. */
export type PlainKey = PlainElement | readonly PlainElement[];

type PlainElement = string | number | bigint | boolean | symbol | null | undefined | Date;

const isPrimitive = (value: unknown): boolean =>
  value === null || (typeof value !== "object" && typeof value !== "function");

/** A native Map can look a primitive up. */
export const unlessObject = (value: unknown): unknown => (isPrimitive(value) ? value : NO_KEY);

/** Primitives are equal as in a Map, Dates by their time, and arrays of those element by element. */
export function plainKeyEquality(caller: string): Eq<unknown> {
  function primitiveOf(value: unknown): unknown {
    const primitive = isPrimitive(value) ? value : timeOf(value);
    if (primitive !== undefined || value === undefined) return primitive;
    throw asRejection(
      new TypeError(
        `${caller}: the key is not a primitive, a Date or an array of those (${show(value)}); pass an equality for it`,
      ),
    );
  }
  const areSame = (a: unknown, b: unknown): boolean =>
    sameValueZero(primitiveOf(a), primitiveOf(b)) && isPrimitive(a) === isPrimitive(b);

  function equals(a: unknown, b: unknown): boolean {
    if (!Array.isArray(a) || !Array.isArray(b)) {
      return !Array.isArray(a) && !Array.isArray(b) && areSame(a, b);
    }
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!areSame(a[i], b[i])) return false;
    return true;
  }

  function hash(value: unknown): number {
    let sum = 1;
    for (const element of Array.isArray(value) ? value : [value]) {
      sum = mix(sum, hashIdentity(primitiveOf(element)));
    }
    return sum;
  }

  return withKeys({ equals, hash }, [unlessObject]);
}
