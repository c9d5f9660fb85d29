import { hashBigint, hashNumber, hashString, timeOf } from "@x/internal";
import type { Eq } from "./eq.js";
import { hashIdentity, isSame } from "./identity.js";
import { refuse } from "./refuse.js";

function primitive<A>(type: string, hash: (value: A) => number): Eq<A> {
  const accept = (value: A): A =>
    typeof value === type ? value : refuse(type, `a ${type}`, value);
  return {
    equals: (a, b) => isSame(accept(a), accept(b)),
    hash: (value) => hash(accept(value)),
  };
}

const time = (value: Date): number => timeOf(value) ?? refuse("date", "a Date", value);

/**
 * Any values, as `Set` compares them: primitives by value, objects by identity.
 *
 * @example
 * ```ts
 * strict.equals(NaN, NaN); // => true
 * strict.equals({}, {}); // => false
 * ```
 */
export const strict: Eq<unknown> = { equals: isSame, hash: hashIdentity };

/** Numbers. NaN equals NaN and 0 equals -0. Any other type is a `TypeError`. */
export const number: Eq<number> = /* @__PURE__ */ primitive("number", hashNumber);

/** Bigints. Any other type is a `TypeError`. */
export const bigint: Eq<bigint> = /* @__PURE__ */ primitive("bigint", hashBigint);

/** Strings, code unit by code unit. Any other type is a `TypeError`. */
export const string: Eq<string> = /* @__PURE__ */ primitive("string", hashString);

/** Booleans. Any other type is a `TypeError`. */
export const boolean: Eq<boolean> = /* @__PURE__ */ primitive<boolean>("boolean", Number);

/** Dates, by their instant. Invalid Date equals Invalid Date. Any other type is a `TypeError`. */
export const date: Eq<Date> = {
  equals: (a, b) => isSame(time(a), time(b)),
  hash: (value) => hashNumber(time(value)),
};
