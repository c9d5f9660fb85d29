// The fast path of date parsing, for the formats of `toISOString`, JSON and PostgreSQL.

import { daysInMonth } from "@x/internal/gregorian";
import { dayNumber, HOUR, MINUTE, SECOND } from "../time/civil.js";
import type { ParsedDate } from "./parsed-date.js";

const [SPACE, PLUS, MINUS, POINT, ZERO, COLON, T, Z] = [32, 43, 45, 46, 48, 58, 84, 90];

/**
 * Parses `2025-01-31`, optionally followed by `T09:30:00`, a fraction and an offset, without a
 * regular expression. Returns `undefined` for anything else, valid or not.
 */
export function readCommonForm(text: string): ParsedDate | undefined {
  if (text.length !== 10 && text.length < 19) return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const hasDashes = text.charCodeAt(4) === MINUS && text.charCodeAt(7) === MINUS;
  const isDate = year >= 0 && month >= 1 && month <= 12 && day >= 1;
  if (!hasDashes || !isDate || day > daysInMonth(year, month)) return undefined;
  const date = dayNumber(year, month, day);
  if (text.length === 10) return { day: date, clock: undefined, nanoseconds: 0, offset: undefined };

  const separator = text.charCodeAt(10);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const hasColons = text.charCodeAt(13) === COLON && text.charCodeAt(16) === COLON;
  const isTime = hour < 24 && minute < 60 && second < 60;
  if ((separator !== T && separator !== SPACE) || !hasColons || !isTime) return undefined;

  let at = 19;
  let fraction = 0;
  if (at < text.length && text.charCodeAt(at) === POINT) {
    for (let unit = 100_000_000; ++at < text.length; unit = (unit / 10) | 0) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      fraction += digit * unit;
    }
    if (at === 20) return undefined;
  }
  const offset = at === text.length ? undefined : offsetAt(text, at);
  if (Number.isNaN(offset)) return undefined;
  const clock = hour * HOUR + minute * MINUTE + second * SECOND + Math.floor(fraction / 1e6);
  return { day: date, clock, nanoseconds: fraction % 1e6, offset };
}

/**
 * Parses the `Z`, `+01` or `+01:00` that ends the text, to milliseconds. Returns NaN for anything
 * else.
 */
function offsetAt(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const length = text.length - at;
  if (length === 1) return sign === Z ? 0 : NaN;
  const hasMinutes = length === 6 && text.charCodeAt(at + 3) === COLON;
  if ((sign !== PLUS && sign !== MINUS) || (length !== 3 && !hasMinutes)) return NaN;
  const hours = twoDigits(text, at + 1);
  const minutes = hasMinutes ? twoDigits(text, at + 4) : 0;
  const size = hours < 24 && minutes < 60 ? hours * HOUR + minutes * MINUTE : NaN;
  return sign === MINUS ? -size : size;
}

/** Returns NaN unless both characters are digits. */
export function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}
