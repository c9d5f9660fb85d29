// The equalities on primitives and Dates.

import { hashBigint, hashNumber, hashString } from "@x/internal/hash";
import { identity } from "@x/internal/plan";
import { timeOf } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { hashIdentity, sameValueZero } from "../hashing/identity.js";
import { withKeys } from "../hashing/primitive-key.js";
import { withShape } from "../shape.js";
import { throwInvalid } from "../errors.js";

/** An equality on the primitive that `accept` returns. `accept` throws for an invalid value. */
function primitive<A, Key>(
  equals: (a: A, b: A) => boolean,
  accept: (value: A) => Key,
  hash: (key: Key) => number,
): Eq<A> {
  return withKeys({ equals, hash: (value) => hash(accept(value)) }, [accept]);
}

// Each check and each `equals` is written out, because a closure that is shared between types would
// be slower for all of them.
const checkNumber = (value: number): number =>
  typeof value === "number" ? value : throwInvalid("number", "a number", value);
const checkBigint = (value: bigint): bigint =>
  typeof value === "bigint" ? value : throwInvalid("bigint", "a bigint", value);
const checkString = (value: string): string =>
  typeof value === "string" ? value : throwInvalid("string", "a string", value);
const checkBoolean = (value: boolean): boolean =>
  typeof value === "boolean" ? value : throwInvalid("boolean", "a boolean", value);
const checkedTime = (value: Date): number => timeOf(value) ?? throwInvalid("date", "a Date", value);

/**
 * Any values, as `Set` compares them: primitives by value, objects by identity.
 *
 * @example
 * ```ts
 * strict.equals(NaN, NaN); // => true
 * strict.equals({}, {}); // => false
 * ```
 */
export const strict: Eq<unknown> = /* @__PURE__ */ primitive(
  (a, b) => sameValueZero(a, b),
  identity,
  hashIdentity,
);

/** Numbers. NaN equals NaN and 0 equals -0. Throws a `TypeError` for any other type. */
export const number: Eq<number> = /* @__PURE__ */ primitive(
  (a, b) => sameValueZero(checkNumber(a), checkNumber(b)),
  checkNumber,
  hashNumber,
);

/** Bigints. Throws a `TypeError` for any other type. */
export const bigint: Eq<bigint> = /* @__PURE__ */ primitive(
  (a, b) => checkBigint(a) === checkBigint(b),
  checkBigint,
  hashBigint,
);

/** Strings, by UTF-16 code unit. Throws a `TypeError` for any other type. */
export const string: Eq<string> = /* @__PURE__ */ primitive(
  (a, b) => checkString(a) === checkString(b),
  checkString,
  hashString,
);

/** Booleans. Throws a `TypeError` for any other type. */
export const boolean: Eq<boolean> = /* @__PURE__ */ primitive(
  (a, b) => checkBoolean(a) === checkBoolean(b),
  checkBoolean,
  Number,
);

/**
 * Dates, by their instant. Invalid Date equals Invalid Date. Throws a `TypeError` for any other
 * type.
 */
export const date: Eq<Date> = /* @__PURE__ */ primitive(
  (a, b) => sameValueZero(checkedTime(a), checkedTime(b)),
  checkedTime,
  hashNumber,
);

/**
 * The equality under which all values are equal. Use it for a field that must not count.
 *
 * @example
 * ```ts
 * struct({ seenAt: ignored }, { rest: deep }).equals({ seenAt: 1 }, { seenAt: 2 }); // => true
 * ```
 */
export const ignored: Eq<unknown> = /* @__PURE__ */ createIgnored();

function createIgnored(): Eq<unknown> {
  const eq = withKeys<unknown>({ equals: () => true, hash: () => 0 }, [() => 0]);
  return withShape(eq, { kind: "ignored" });
}
