import { hashBigint, hashNumber, hashString, isObject, mix, show } from "@x/internal";
import { CannotCompareError, contramap, lexicographic, string, type Ord, type Rule } from "@x/ord";

/** A value of any Temporal type, native or polyfilled. */
export interface TemporalValue {
  /** `"Temporal.PlainDate"` and so on. */
  readonly [Symbol.toStringTag]: string;
  /** Its ISO 8601 text. */
  toJSON(): string;
}

const kindOf = (value: TemporalValue): string => value[Symbol.toStringTag];

function isTemporal(value: unknown): value is TemporalValue {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.") && tag !== "Temporal.Now";
}

function refuse(problem: string, remedy: string, a: unknown, b: unknown): never {
  throw new CannotCompareError(`temporal: ${problem} (${show(a)}, ${show(b)}); ${remedy}`, a, b);
}

function compareTemporal(a: TemporalValue, b: TemporalValue): number {
  if (a == null || b == null) {
    refuse("cannot order a missing value", "use nullsLast or nullsFirst", a, b);
  }
  if (!isTemporal(a) || !isTemporal(b) || kindOf(a) !== kindOf(b)) {
    refuse("expected two Temporal values of one kind", "convert one first", a, b);
  }
  const type = a.constructor as { compare?: (a: unknown, b: unknown) => number };
  // PlainMonthDay has no compare. Its ISO text orders it through the year.
  if (!type.compare) return string.compare(a.toJSON(), b.toJSON());
  try {
    // Another implementation's value would be misread as a bag of fields, but not its text.
    return type.compare(a, b.constructor === type ? b : b.toJSON());
  } catch (error) {
    if (kindOf(a) !== "Temporal.Duration") throw error;
    return refuse(
      "weeks, months and years have no fixed length",
      "compare the dates they lead to",
      a,
      b,
    );
  }
}

/** The nanoseconds in each field that has a fixed length. */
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

/** Durations with weeks, months or years have no order, but they are equal if they are spelt alike. */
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
  // The text has ISO fields in any calendar, then its name. A year and month may show a day too.
  const fields = value.toJSON().split("[")[0]!;
  return hashString(kindOf(value) === "Temporal.PlainYearMonth" ? fields.slice(0, 7) : fields);
}

/**
 * Two Temporal values of one kind, to the nanosecond, as that kind's own `compare` has them.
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

/** Makes `deepWith` compare Temporal values by {@link temporal}. Different kinds rank by name. */
export const temporalRule: Rule = {
  guards: [isTemporal],
  instance: /* @__PURE__ */ withDurationEquality(
    /* @__PURE__ */ lexicographic(/* @__PURE__ */ contramap(string, kindOf), temporal),
  ),
};
