import { isObject, timeOf } from "@x/internal";

/** Whether a value is a Date, of any subclass or realm. */
export function isDate(value: unknown): value is Date {
  return isObject(value) && typeof value.getTime === "function" && timeOf(value) !== undefined;
}

/** How date-fns asks a date for another of its kind, such as a `TZDate` in the same zone. */
const CONSTRUCT_FROM = /* @__PURE__ */ Symbol.for("constructDateFrom");

/** A Date or a moment can be changed in place, so intervals neither keep nor hand out the caller's. */
export function detached<A>(value: A): A {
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
    // This constructor takes something other than a time.
  }
  const copy = Object.setPrototypeOf(new Date(time), Object.getPrototypeOf(date) as object) as Date;
  return Object.assign(copy, date);
}
