// The order of Temporal values, native or polyfilled, and its rule for `deepWith`.

import { show } from "@x/internal/errors";
import { hashBigint, hashNumber, hashString, mix } from "@x/internal/hash";
import { isObject } from "@x/internal/values";
import { CannotCompareError, contramap, lexicographic, string, type Ord, type Rule } from "@x/ord";

/** A value of any Temporal type, native or polyfilled. */
export interface TemporalValue {
  /** `"Temporal.PlainDate"` and so on. */
  readonly [Symbol.toStringTag]: string;
  /** Returns its ISO 8601 text. */
  toJSON(): string;
}

const kindOf = (value: TemporalValue): string => value[Symbol.toStringTag];

function isTemporal(value: unknown): value is TemporalValue {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.") && tag !== "Temporal.Now";
}

function throwInvalid(problem: string, fix: string, a: unknown, b: unknown): never {
  throw new CannotCompareError(`temporal: ${problem} (${show(a)}, ${show(b)}); ${fix}`, a, b);
}

function compareTemporal(a: TemporalValue, b: TemporalValue): number {
  if (a == null || b == null) {
    throwInvalid("cannot order a missing value", "use nullsLast or nullsFirst", a, b);
  }
  if (!isTemporal(a) || !isTemporal(b) || kindOf(a) !== kindOf(b)) {
    throwInvalid("expected two Temporal values of the same type", "convert one first", a, b);
  }
  const type = a.constructor as { compare?: (a: unknown, b: unknown) => number };
  // PlainMonthDay has no compare method, but its ISO text sorts chronologically.
  if (!type.compare) return string.compare(a.toJSON(), b.toJSON());
  try {
    // Another implementation's value would be misread as a property bag, so pass its text.
    return type.compare(a, b.constructor === type ? b : b.toJSON());
  } catch (error) {
    if (kindOf(a) !== "Temporal.Duration") throw error;
    return throwInvalid(
      "weeks, months and years have no fixed length",
      "add them to a date and compare the results",
      a,
      b,
    );
  }
}

/** The nanoseconds in each unit that has a fixed length. */
const NANOSECONDS = {
  days: 86_400_000_000_000n,
  hours: 3_600_000_000_000n,
  minutes: 60_000_000_000n,
  seconds: 1_000_000_000n,
  milliseconds: 1_000_000n,
  microseconds: 1000n,
  nanoseconds: 1n,
};
const CALENDAR_FIELDS = ["years", "months", "weeks"];

const isDuration = (value: unknown): boolean =>
  isTemporal(value) && kindOf(value) === "Temporal.Duration";
const amountOf = (duration: TemporalValue, field: string): number =>
  Reflect.get(duration, field) as number;

function hashDuration(duration: TemporalValue): number {
  let length = 0n;
  for (const [field, size] of Object.entries(NANOSECONDS)) {
    length += BigInt(amountOf(duration, field)) * size;
  }
  return CALENDAR_FIELDS.reduce(
    (hash, field) => mix(hash, amountOf(duration, field)),
    hashBigint(length),
  );
}

/** Durations with weeks, months or years have no order, but are equal if all their fields are. */
function withDurationEquality(ord: Ord<TemporalValue>): Ord<TemporalValue> {
  const hasCalendarUnits = (duration: TemporalValue): boolean =>
    CALENDAR_FIELDS.some((field) => amountOf(duration, field) !== 0);
  const fields = [...CALENDAR_FIELDS, ...Object.keys(NANOSECONDS)];
  const equals = (a: TemporalValue, b: TemporalValue): boolean =>
    isDuration(a) && isDuration(b) && (hasCalendarUnits(a) || hasCalendarUnits(b))
      ? fields.every((field) => amountOf(a, field) === amountOf(b, field))
      : ord.equals(a, b);
  return { ...ord, equals };
}

function hashTemporal(value: TemporalValue): number {
  if (!isTemporal(value)) compareTemporal(value, value);
  if ("epochMilliseconds" in value) return hashNumber(value.epochMilliseconds as number);
  if (isDuration(value)) return hashDuration(value);
  // The text has ISO fields in any calendar, then the calendar's name. A PlainYearMonth may include
  // a day.
  const fields = value.toJSON().split("[")[0]!;
  return hashString(kindOf(value) === "Temporal.PlainYearMonth" ? fields.slice(0, 7) : fields);
}

/**
 * Two Temporal values of the same type, to the nanosecond, by that type's own `compare`.
 *
 * @example
 * ```ts
 * import { Temporal } from "@js-temporal/polyfill";
 *
 * temporal.compare(Temporal.PlainTime.from("09:00"), Temporal.PlainTime.from("10:00")); // => -1
 * ```
 */
export const temporal: Ord<TemporalValue> = /* @__PURE__ */ withDurationEquality(
  /* @__PURE__ */ lexicographic({ compare: compareTemporal, hash: hashTemporal }),
);

/**
 * Makes `deepWith` compare Temporal values by {@link temporal}. Different types are ordered by
 * name.
 */
export const temporalRule: Rule = {
  guards: [isTemporal],
  instance: /* @__PURE__ */ withDurationEquality(
    /* @__PURE__ */ lexicographic(/* @__PURE__ */ contramap(string, kindOf), temporal),
  ),
};
