// Parses ISO 8601 intervals, such as `2025-01-01T09:00Z/PT1H`, in a domain of instants or of days.

import { show, syntaxError } from "@x/internal/errors";
import type { Interval, Intervals } from "@x/interval";
import { readFields } from "../text/fields.js";
import { Scanner } from "../text/scanner.js";
import { writeDay } from "../text/write.js";
import { completeEnd } from "./shortened-end.js";

/** What a domain must supply to parse ISO intervals. */
export interface IsoEndpoints<A> {
  /** `start` is passed with an end, which may take its offset from there. */
  readonly read: (text: string, start?: string) => A;
  /** Adds an ISO 8601 duration to a date, or with `sign` -1 subtracts it. */
  readonly shift: (text: string, duration: string, sign: 1 | -1) => A;
}

/** Returns a domain whose `parse` accepts an ISO 8601 interval as well as a range literal. */
export function withIsoIntervals<A>(
  domain: Intervals<A>,
  endpoints: IsoEndpoints<A>,
): Intervals<A> {
  const isIso = (text: unknown): boolean =>
    typeof text === "string" && !/^\s*[[(]/.test(text) && /\/|--/.test(text);
  return {
    ...domain,
    parse: (text) => (isIso(text) ? readIsoInterval(domain, endpoints, text) : domain.parse(text)),
  };
}

const isUnbounded = (side: string): boolean => side === "" || side === "..";
const isDuration = (side: string): boolean => /^[+-]?P/i.test(side);

function readIsoInterval<A>(
  domain: Intervals<A>,
  { read, shift }: IsoEndpoints<A>,
  text: string,
): Interval<A> {
  const [first, second] = sidesOf(text);
  const [start, end] = [first, completeEnd(first, second)].map((side) =>
    isDuration(side) ? withDesignators(side) : withoutHour24(side),
  ) as [string, string];
  if (isUnbounded(start)) return isUnbounded(end) ? domain.all : domain.lessThan(read(end));
  if (isUnbounded(end)) return domain.atLeast(read(start));
  if (isDuration(start)) return domain.of(shift(end, start, -1), read(end));
  return domain.of(read(start), isDuration(end) ? shift(start, end, 1) : read(end, start));
}

/** Splits at the slash or the double hyphen, ignoring any in a bracketed zone such as `[Europe/Paris]`. */
function sidesOf(text: string): [start: string, end: string] {
  const masked = text.replace(/\[[^[\]]*\]/g, (zone) => " ".repeat(zone.length));
  const separator = masked.includes("/") ? "/" : "--";
  const at = masked.indexOf(separator);
  const fail = (problem: string, fix: string, offset: number = Math.max(at, 0)): never => {
    throw syntaxError("parse", `${problem} (${show(text)}); ${fix}`, text, offset);
  };
  const forms = "write start/end, start/duration or duration/end";
  if (/^\s*R(-1|\d*)(\/|--)/i.test(text)) {
    fail("a repeating interval is not one interval", "remove the R", 0);
  }
  if (at < 0 || at !== masked.lastIndexOf(separator)) {
    fail("an ISO 8601 interval has one slash", forms);
  }

  const sides: [string, string] = [
    text.slice(0, at).trim(),
    text.slice(at + separator.length).trim(),
  ];
  const hasDate = sides.some((side) => !isUnbounded(side) && !isDuration(side));
  if (sides.some(isDuration) && !hasDate) fail("a duration needs a date on the other side", forms);
  return sides;
}

const DURATION_AS_DATE =
  /^P(\d{4})-?(?:(\d\d)-?(\d\d)|(\d{3}))(?:T(\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?)?$/i;

/** Converts ISO 8601's alternative format of a duration, such as `P0001-02-03T04:05:06`. */
function withDesignators(duration: string): string {
  const [, years, months = 0, days, ordinal, hours = 0, minutes = 0, seconds = 0] =
    DURATION_AS_DATE.exec(duration) ?? [];
  return years
    ? `P${years}Y${months}M${days ?? ordinal}DT${hours}H${minutes}M${seconds}S`
    : duration;
}

/** 24:00 is the start of the next day. */
function withoutHour24(text: string): string {
  const [, date, rest] =
    /^([^T ]+)[T ]24(?::?00){0,2}(?:[.,]0+)?(?![\d:.,])(.*)$/i.exec(text) ?? [];
  return date ? `${writeDay(readFields(new Scanner("parse", date)).day + 1)}T00:00${rest}` : text;
}
