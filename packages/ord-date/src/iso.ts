import { show, syntaxError } from "@x/internal";
import {
  DAY,
  daysIn,
  firstDayOf,
  HOUR,
  MINUTE,
  modulo,
  monthOf,
  quotient,
  SECOND,
} from "./civil.js";

/** What a text says: a wall time, and its offset from UTC if it gives one. */
export interface Written {
  readonly wall: number;
  readonly offset: number | undefined;
}

const DATE = String.raw`(?<year>[+-]\d{6}|\d{4,6})-(?<month>\d\d)-(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const OFFSET = String.raw`(?<offset>Z|UTC|GMT|[+\u2212-]\d\d(?::?\d\d(?::?\d\d)?)?)(?:\[[^\]]*\])*`;

/** ISO 8601, and the liberties that people and PostgreSQL take with it. It matches a prefix. */
const ISO = /* @__PURE__ */ new RegExp(
  String.raw`^\s*${DATE}(?:(?:T|\s+)${TIME}(?:\s*${OFFSET})?)?(?<era>\s+BC)?\s*`,
  "di",
);

/** Reads a date or date-time. Digits past the millisecond are dropped; no field rolls over. */
export function readIso(caller: string, text: string): Written {
  const fail = (problem: string, remedy: string, offset: number): never => {
    throw syntaxError(caller, `${problem} (${show(text)}); ${remedy}`, text, offset);
  };
  const match = ISO.exec(text);
  if (match?.[0].length !== text.length) {
    const isAmbiguous = /^\s*\d\d?[./-]\d\d?[./-]\d\d/.test(text);
    const problem = isAmbiguous
      ? "the order of day and month is ambiguous"
      : "not an ISO 8601 date";
    return fail(problem, "write it as 2020-01-31 or 2020-01-31T09:30Z", match?.[0].length ?? 0);
  }

  const { year, fraction = "", offset, era, ...groups } = match.groups!;
  const check = (name: string, isValid: boolean): void => {
    if (!isValid) fail(`no such ${name}`, "correct it", match.indices!.groups![name]![0]);
  };
  const field = (name: string, least: number, most: number): number => {
    const value = Number(groups[name] ?? 0);
    check(name, value >= least && value <= most);
    return value;
  };

  check("year", !era || Number(year) > 0);
  const month = (era ? 1 - Number(year) : Number(year)) * 12 + field("month", 1, 12) - 1;
  const day = firstDayOf(month) + field("day", 1, daysIn(month)) - 1;
  const clock =
    field("hour", 0, 23) * HOUR + field("minute", 0, 59) * MINUTE + field("second", 0, 59) * SECOND;
  const ahead = offset === undefined ? undefined : readOffset(offset);
  check("offset", !Number.isNaN(ahead));
  return { wall: day * DAY + clock + Number(fraction.slice(0, 3).padEnd(3, "0")), offset: ahead };
}

/** Reads `Z`, `+01`, `+0100` or `+01:00:30` as milliseconds. NaN if a field is too large. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  return (/^[\u2212-]/.test(text) ? -1 : 1) * (hours * HOUR + minutes * MINUTE + seconds * SECOND);
}

const pad = (value: number, width = 2): string => String(value).padStart(width, "0");

/** The `HH:mm:ss.sss` of a time of day. */
const clockOf = (time: number): string => new Date(modulo(time, DAY)).toISOString().slice(11, -1);

/** Writes ISO 8601, except for years outside 1 to 9999, which PostgreSQL reads only in its own way. */
export function writeIso(time: number, offset: number): string {
  const day = quotient(time + offset, DAY);
  const month = monthOf(day);
  const year = quotient(month, 12);
  const date = `${pad(year > 0 ? year : 1 - year, 4)}-${pad(modulo(month, 12) + 1)}-${pad(day - firstDayOf(month) + 1)}`;
  return `${date}T${clockOf(time + offset)}${writeOffset(offset)}${year > 0 ? "" : " BC"}`;
}

export function writeOffset(offset: number): string {
  if (offset === 0) return "Z";
  return (offset < 0 ? "-" : "+") + clockOf(Math.abs(offset)).replace(/(:00)?\.000$/, "");
}
