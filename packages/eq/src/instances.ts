import { hashBigint, hashNumber, hashString, itself, timeOf } from "@x/internal";
import type { Eq } from "./eq.js";
import { hashIdentity, isSame } from "./identity.js";
import { withKeys } from "./primitive-key.js";
import { refuse } from "./refuse.js";

/** The equality of the primitives that `accept` gives. It throws for a value that it refuses. */
function primitive<A, Key>(accept: (value: A) => Key, hash: (key: Key) => number): Eq<A> {
  const equals = (a: A, b: A): boolean => isSame(accept(a), accept(b));
  return withKeys({ equals, hash: (value) => hash(accept(value)) }, [accept]);
}

// Each check is written out, since `typeof` is fast only against a literal.
const aNumber = (value: number): number =>
  typeof value === "number" ? value : refuse("number", "a number", value);
const aBigint = (value: bigint): bigint =>
  typeof value === "bigint" ? value : refuse("bigint", "a bigint", value);
const aString = (value: string): string =>
  typeof value === "string" ? value : refuse("string", "a string", value);
const aBoolean = (value: boolean): boolean =>
  typeof value === "boolean" ? value : refuse("boolean", "a boolean", value);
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
export const strict: Eq<unknown> = /* @__PURE__ */ primitive(itself, hashIdentity);

/** Numbers. NaN equals NaN and 0 equals -0. Any other type is a `TypeError`. */
export const number: Eq<number> = /* @__PURE__ */ primitive(aNumber, hashNumber);

/** Bigints. Any other type is a `TypeError`. */
export const bigint: Eq<bigint> = /* @__PURE__ */ primitive(aBigint, hashBigint);

/** Strings, code unit by code unit. Any other type is a `TypeError`. */
export const string: Eq<string> = /* @__PURE__ */ primitive(aString, hashString);

/** Booleans. Any other type is a `TypeError`. */
export const boolean: Eq<boolean> = /* @__PURE__ */ primitive(aBoolean, Number);

/** Dates, by their instant. Invalid Date equals Invalid Date. Any other type is a `TypeError`. */
export const date: Eq<Date> = /* @__PURE__ */ primitive(time, hashNumber);
