// Parses ISO 8601 intervals, such as `2025-01-01T09:00Z/PT1H`, in the domains of instants.

import { show, syntaxError } from "@x/internal/errors";
import type { Interval, Intervals } from "@x/interval";
import { readInfinity } from "../text/fields.js";
import { writeOffset } from "../time/offset.js";
import { readText } from "../text/read.js";

/** What a domain must supply to parse ISO intervals. */
export interface IsoEndpoints<A> {
  readonly read: (text: string) => A;
  /** Adds an ISO 8601 duration, or with `sign` -1 subtracts it. */
  readonly shift: (value: A, duration: string, sign: 1 | -1) => A;
}

/** Returns a domain whose `parse` accepts an ISO 8601 interval as well as a range literal. */
export function withIsoIntervals<A>(
  domain: Intervals<A>,
  endpoints: IsoEndpoints<A>,
): Intervals<A> {
  const isIso = (text: unknown): boolean =>
    typeof text === "string" && !/^\s*[[(]/.test(text) && text.includes("/");
  return {
    ...domain,
    parse: (text) => (isIso(text) ? readIsoInterval(domain, endpoints, text) : domain.parse(text)),
  };
}

const OPEN_END = "..";
const isDuration = (side: string): boolean => /^[+-]?P/i.test(side);

function readIsoInterval<A>(
  domain: Intervals<A>,
  { read, shift }: IsoEndpoints<A>,
  text: string,
): Interval<A> {
  const [start, end] = sidesOf(text);
  if (start === OPEN_END) return end === OPEN_END ? domain.all : domain.lessThan(read(end));
  if (end === OPEN_END) return domain.atLeast(read(start));
  if (isDuration(start)) return domain.of(shift(read(end), start, -1), read(end));
  const lower = read(start);
  return domain.of(lower, isDuration(end) ? shift(lower, end, 1) : read(withZoneOf(start, end)));
}

/** Splits at the slash, ignoring any in a bracketed zone such as `[Europe/Paris]`. */
function sidesOf(text: string): [start: string, end: string] {
  const masked = text.replace(/\[[^[\]]*\]/g, (zone) => " ".repeat(zone.length));
  const slash = masked.indexOf("/");
  const fail = (problem: string, fix: string, offset: number = Math.max(slash, 0)): never => {
    throw syntaxError("parse", `${problem} (${show(text)}); ${fix}`, text, offset);
  };
  const forms = "write start/end, start/duration or duration/end";
  if (/^\s*R\d*\//i.test(text)) fail("a repeating interval is not one interval", "remove the R", 0);
  if (slash < 0 || slash !== masked.lastIndexOf("/")) {
    fail("an ISO 8601 interval has one slash", forms);
  }

  const sides: [string, string] = [text.slice(0, slash).trim(), text.slice(slash + 1).trim()];
  if (sides.includes("")) fail("one side of the interval is blank", `write ${OPEN_END} for no end`);
  const hasDate = sides.some((side) => side !== OPEN_END && !isDuration(side));
  if (sides.some(isDuration) && !hasDate) fail("a duration needs a date on the other side", forms);
  return sides;
}

/** In ISO 8601, an end with no offset has that of the start. */
function withZoneOf(start: string, end: string): string {
  if ([start, end].some((side) => readInfinity(side) !== undefined)) return end;
  const [first, last] = [readText("parse", start), readText("parse", end)];
  if (last.offset !== undefined || last.zone !== undefined) return end;
  const zone = /\[!?([^[\]=]+)\]/.exec(start)?.[1];
  if (zone) return `${end}[${zone}]`;
  return first.offset === undefined ? end : `${end} ${writeOffset(first.offset)}`;
}
