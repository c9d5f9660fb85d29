// SameValueZero equality, which `Set` and `Map` use, and a hash for it.

import { hashBigint, hashNumber, hashString, mix } from "@x/internal/hash";

/** The same as `===`, except that NaN equals NaN. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

// JavaScript does not expose addresses, so each object gets a serial number when it is first
// hashed.
const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

/** A hash that is consistent with `sameValueZero`. */
export function hashIdentity(value: unknown): number {
  if (typeof value === "string") return hashString(value);
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "bigint") return hashBigint(value);
  if (Object(value) !== value) return hashString(String(value));
  if (!serials.has(value as object)) serials.set(value as object, ++lastSerial);
  return mix(-1, serials.get(value as object)!);
}
