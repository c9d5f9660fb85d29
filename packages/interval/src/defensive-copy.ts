// Defensive copies of mutable endpoints.

import { isObject, timeOf } from "@x/internal/values";

/** Returns whether a value is a Date, of any subclass or realm. */
export function isDate(value: unknown): value is Date {
  return isObject(value) && typeof value.getTime === "function" && timeOf(value) !== undefined;
}

/** The protocol by which date-fns copies a date, such as a `TZDate` with its zone. */
const CONSTRUCT_FROM = /* @__PURE__ */ Symbol.for("constructDateFrom");

/**
 * Copies a Date or a moment, because they are mutable. Intervals never share one with the caller.
 */
export function defensiveCopy<A>(value: A): A {
  if (!isObject(value)) return value;
  if (value.constructor === Date) return new Date(timeOf(value)!) as A;
  if (isDate(value)) return copyOfSubclass(value) as A;
  return value._isAMomentObject === true ? (value as unknown as { clone: () => A }).clone() : value;
}

function copyOfSubclass(date: Date & { [CONSTRUCT_FROM]?: (from: Date) => Date }): Date {
  const construct = date[CONSTRUCT_FROM];
  if (construct) return construct.call(date, date);
  const time = timeOf(date)!;
  try {
    const copy = Object.assign(new (date.constructor as DateConstructor)(time), date);
    if (Object.is(timeOf(copy), time)) return copy;
  } catch {
    // The subclass's constructor does not accept a timestamp.
  }
  const copy = Object.setPrototypeOf(new Date(time), Object.getPrototypeOf(date) as object) as Date;
  return Object.assign(copy, date);
}
