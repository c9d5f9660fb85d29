import { hashNumber, hashString, isObject, show } from "@x/internal";
import {
  CannotCompareError,
  contramap,
  lexicographic,
  string,
  when,
  type Ord,
  type Rule,
} from "@x/ord";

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

function hashTemporal(value: TemporalValue): number {
  if (!isTemporal(value)) compareTemporal(value, value);
  if ("epochMilliseconds" in value) return hashNumber(value.epochMilliseconds as number);
  if (kindOf(value) === "Temporal.Duration") return 0;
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
export const temporal: Ord<TemporalValue> = /* @__PURE__ */ lexicographic({
  compare: compareTemporal,
  hash: hashTemporal,
});

/** Makes `deepWith` compare Temporal values by {@link temporal}. Different kinds rank by name. */
export const temporalRule: Rule = /* @__PURE__ */ when(
  isTemporal,
  /* @__PURE__ */ lexicographic(/* @__PURE__ */ contramap(string, kindOf), temporal),
);
