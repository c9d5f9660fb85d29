// Units of time, and their sizes in months, days or milliseconds.

import { show } from "@x/internal/errors";
import { HOUR, MINUTE, SECOND } from "./civil.js";

type UnitName =
  "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** A unit of time, in the singular or the plural. */
export type Unit = UnitName | `${UnitName}s`;

/** A {@link Unit}, or the microsecond, which can be counted although a `Date` cannot hold one. */
export type FineUnit = Unit | "microsecond" | "microseconds";

export function isMicrosecond(unit: unknown): unit is Exclude<FineUnit, Unit> {
  return unit === "microsecond" || unit === "microseconds";
}

export function throwMicroseconds(caller: string, name: string): never {
  throw new RangeError(
    `${caller}: a Date cannot hold microseconds (${show(name)}); use milliseconds`,
  );
}

/** The three measures of time, none of which is a fixed multiple of another. */
export interface Span {
  readonly months: number;
  readonly days: number;
  readonly elapsed: number;
}

/** A unit as a whole number of one measure. */
export interface UnitSize {
  readonly measure: keyof Span;
  readonly count: number;
}

const SIZES: Readonly<Record<UnitName, UnitSize>> = {
  year: { measure: "months", count: 12 },
  quarter: { measure: "months", count: 3 },
  month: { measure: "months", count: 1 },
  week: { measure: "days", count: 7 },
  day: { measure: "days", count: 1 },
  hour: { measure: "elapsed", count: HOUR },
  minute: { measure: "elapsed", count: MINUTE },
  second: { measure: "elapsed", count: SECOND },
  millisecond: { measure: "elapsed", count: 1 },
};

const UNITS: readonly string[] = /* @__PURE__ */ Object.keys(SIZES);

export const FINE_UNITS: readonly string[] = /* @__PURE__ */ UNITS.concat("microsecond");

/** `known` lists the units that the caller accepts, for the error message. */
export function sizeOf(caller: string, unit: Unit, known: readonly string[] = UNITS): UnitSize {
  const name = typeof unit === "string" ? unit.replace(/s$/, "") : "";
  if (Object.hasOwn(SIZES, name)) return SIZES[name as UnitName];
  if (isMicrosecond(unit)) throwMicroseconds(caller, unit);
  throw new RangeError(`${caller}: unknown unit (${show(unit)}); use one of ${known.join(", ")}`);
}
