// A `Date` has milliseconds, and a database column may have microseconds. So a row's time that came
// through JavaScript says only which millisecond the stored value is in.

import { isJsValue } from "./js-value.js";
import type { Value } from "./value.js";

/** The times from `start` up to `end`, as ISO 8601 text. The last one of the year 9999 has no `end`. */
export interface Millisecond {
  readonly start: string;
  readonly end: string | undefined;
}

/** Returns the millisecond of a `Date`, or of a `Date`'s JSON. Any other value is exact. */
export function millisecondOf(value: Value | null | undefined): Millisecond | undefined {
  if (!value || !isJsValue(value)) return undefined;
  const date = new Date(value.text);
  if (date.toJSON() !== value.text) return undefined;
  const end = new Date(date.getTime() + 1);
  return { start: value.text, end: end.getUTCFullYear() <= 9999 ? end.toJSON() : undefined };
}
