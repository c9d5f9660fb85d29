// Compares, hashes and builds sort keys for Decimals from the fields that decimal.js documents as
// read-only, because its methods copy their operand. `s` is the sign, `e` the exponent of the first
// digit, and `d` the digits in words of seven, aligned on the decimal point, with no trailing zero
// word. `d` is null for NaN and the infinities.
import { hashNumber, mix } from "@x/internal/hash";
import type { Ordering } from "@x/ord";
import type { Decimal } from "decimal.js";

/** Recognises values of any clone or copy of decimal.js, by the tag that it uses itself. */
export function isDecimal(value: unknown): value is Decimal {
  return (
    (value as { toStringTag?: unknown } | null | undefined)?.toStringTag === "[object Decimal]"
  );
}

/** Returns -2 and 2 for the infinities, 3 for NaN, and otherwise the sign. */
function regionOf({ s, d }: Decimal): number {
  if (d) return d[0] ? s : 0;
  return s ? 2 * s : 3;
}

export function compareDecimals(a: Decimal, b: Decimal): Ordering {
  if (a === b) return 0;
  const region = regionOf(a);
  const gap = region - regionOf(b) || (Math.abs(region) === 1 ? region * magnitudeGap(a, b) : 0);
  return gap < 0 ? -1 : gap > 0 ? 1 : 0;
}

function magnitudeGap(a: Decimal, b: Decimal): number {
  if (a.e !== b.e) return a.e - b.e;
  for (let i = 0; i < a.d.length && i < b.d.length; i++) {
    if (a.d[i] !== b.d[i]) return a.d[i]! - b.d[i]!;
  }
  return a.d.length - b.d.length;
}

export function hashDecimal(value: Decimal): number {
  const region = regionOf(value);
  if (Math.abs(region) !== 1) return region;
  let hash = mix(mix(1, region), hashNumber(value.e));
  for (const word of value.d) hash = mix(hash, word);
  return hash;
}

const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12];

/** With 13 digits and one more bit, this range of exponents fills a safe integer. */
const MAX_EXPONENT = 220;

/**
 * Returns a safe integer that never contradicts the order: the exponent, the first 13 digits, and a
 * sticky bit that is set if there are more. `toNumber` would work too, but it formats and parses
 * the value.
 */
export function sortKeyOf(value: Decimal): number {
  const region = regionOf(value);
  if (Math.abs(region) !== 1) return Math.sign(region) * 9e15 + 2 * region;
  const { e, d } = value;
  if (Math.abs(e) > MAX_EXPONENT) return region * (e > 0 ? 8.9e15 + 1 : 1);
  const inFirstWord = (((e % 7) + 7) % 7) + 1;
  const nextFourteen = (d.length > 1 ? d[1]! * 1e7 : 0) + (d.length > 2 ? d[2]! : 0);
  const unit = POWERS[inFirstWord + 1]!;
  const kept = Math.floor(nextFourteen / unit);
  const hasMore = d.length > 3 || kept * unit !== nextFourteen;
  const digits = d[0]! * POWERS[13 - inFirstWord]! + kept;
  return region * (exactKeyOf(e, digits) + Number(hasMore));
}

function exactKeyOf(exponent: number, thirteenDigits: number): number {
  return 2 * ((exponent + MAX_EXPONENT) * 1e13 + thirteenDigits);
}

const [MINUS, POINT, ZERO] = [45, 46, 48];

/** Text this short cannot have an exponent beyond a sort key's range. */
const MAX_PLAIN_LENGTH = 40;

/** Returns the sort key of plain text such as `"-19.90"` with at most 13 significant digits. */
export function sortKeyOfPlainText(text: string): number | undefined {
  if (text.length > MAX_PLAIN_LENGTH) return undefined;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  let digits = 0;
  let significant = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      if (digits > 0 && ++significant > 13) return undefined;
    } else if (digit === POINT - ZERO && point < 0) point = at;
    else return undefined;
  }
  const hasDigit = text.length - start > (point < 0 ? 0 : 1);
  if (digits === 0) return hasDigit ? 0 : undefined;
  const places = point < 0 ? 0 : text.length - point - 1;
  const key = exactKeyOf(significant - places - 1, digits * POWERS[13 - significant]!);
  return start > 0 ? -key : key;
}

/** Returns whether a sort key represents its value exactly. */
export function isExactKey(key: number): boolean {
  return Number.isInteger(key / 2);
}
