// Formats dates as ISO 8601, except for years outside 1 to 9999, which use PostgreSQL's notation.
import { DAY, firstDayOf, modulo, monthOf, quotient } from "../time/civil.js";
import { writeClock, writeOffset } from "../time/offset.js";

const pad = (value: number, width = 2): string => String(value).padStart(width, "0");

/** Formats a day, with `rest` between the date and any ` BC`. */
export function writeDay(day: number, rest: string = ""): string {
  if (!Number.isFinite(day)) return day < 0 ? "-infinity" : "infinity";
  const month = monthOf(day);
  const year = quotient(month, 12);
  const date = `${pad(year > 0 ? year : 1 - year, 4)}-${pad(modulo(month, 12) + 1)}-${pad(day - firstDayOf(month) + 1)}`;
  return `${date}${rest}${year > 0 ? "" : " BC"}`;
}

export function writeTime(time: number, offset: number): string {
  const wall = time + offset;
  return writeDay(quotient(wall, DAY), `T${writeClock(wall)}${writeOffset(offset)}`);
}

/** Formats a time in UTC, with 0, 3, 6 or 9 fractional digits as needed. */
export function writeExactly(day: number, nanoseconds: number): string {
  const fraction = pad(nanoseconds % 1e9, 9).replace(/(000)+$/, "");
  const clock = writeClock(Math.floor(nanoseconds / 1e6)).slice(0, 8);
  return writeDay(day, `T${clock}${fraction && `.${fraction}`}Z`);
}
