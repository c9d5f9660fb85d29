import { isObject, timeOf } from "./recognise.js";

/**
 * Whether a value is blank under any order: NaN, Invalid Date, or text that is all white space.
 *
 * Version 1 of the byte keys marks just these as blank, so the list can never change.
 */
export function looksBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trimStart() === "";
  if (!isObject(value)) return Number.isNaN(value);
  if (typeof value.getTime === "function") return Number.isNaN(timeOf(value));
  // The NaN of a number type, such as Decimal.
  return typeof value.isNaN === "function" && (value as { isNaN: () => unknown }).isNaN() === true;
}
