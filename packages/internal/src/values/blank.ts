// The definition of a blank value, which orders and byte keys share.

import { isObject, timeOf } from "./type-guards.js";

/**
 * Returns whether a value is blank under every order: NaN, Invalid Date, or only whitespace.
 *
 * Version 1 of the byte key format encodes exactly these as blank, so the list must never change.
 */
export function isAlwaysBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trimStart() === "";
  if (!isObject(value)) return Number.isNaN(value);
  if (typeof value.getTime === "function") return Number.isNaN(timeOf(value));
  // The NaN of a number type, such as Decimal.
  return typeof value.isNaN === "function" && (value as { isNaN: () => unknown }).isNaN() === true;
}
