// Parses and formats a time of day with no date or zone.
import { HOUR, MINUTE, SECOND } from "../time/civil.js";
import { Scanner, pattern, SPACES } from "./scanner.js";
import { twoDigits } from "./common-form.js";

const [COLON, POINT] = [58, 46];

/** Nanoseconds in a millisecond. */
const NANOSECONDS_PER_MILLISECOND = 1e6;

/**
 * Returns the nanoseconds since midnight. Finer digits are dropped, and a field out of range
 * throws.
 */
export function readClock(caller: string, text: string): number {
  return readCommonForm(text) ?? readAnyForm(new Scanner(caller, text));
}

/**
 * The fast path: parses only `09:30`, `09:30:00` and `09:30:00.5`, without a regular expression.
 */
function readCommonForm(text: string): number | undefined {
  const { length } = text;
  if (length !== 5 && (length < 8 || text.charCodeAt(5) !== COLON)) return undefined;
  const hour = twoDigits(text, 0);
  const minute = twoDigits(text, 3);
  const second = length === 5 ? 0 : twoDigits(text, 6);
  if (text.charCodeAt(2) !== COLON || !(hour < 24 && minute < 60 && second < 60)) return undefined;
  if (length > 8 && (length === 9 || text.charCodeAt(8) !== POINT)) return undefined;
  let fraction = 0;
  for (let at = 9, unit = 100_000_000; at < length; at++, unit = (unit / 10) | 0) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    fraction += digit * unit;
  }
  return (hour * HOUR + minute * MINUTE + second * SECOND) * NANOSECONDS_PER_MILLISECOND + fraction;
}

const CLOCK = /* @__PURE__ */ pattern(
  String.raw`T?(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?:\s*(?<half>[ap])(?:\.\s?)?m\b\.?)?`,
);
const OFFSET = /* @__PURE__ */ pattern(String.raw`Z\b|UTC|GMT|[+\u2212-]\d|\[`);

const TIME_FORMAT_HINT = "write it as 09:30, 09:30:00 or 9:30 PM";

function readAnyForm(scanner: Scanner): number {
  scanner.take(SPACES);
  const match = scanner.take(CLOCK) ?? scanner.fail("not a time of day", TIME_FORMAT_HINT);
  scanner.take(SPACES);
  const end = scanner.at;
  const { half, fraction = "" } = match.groups;
  const [minute, second] = [match.field("minute"), match.field("second")];
  if ((minute || half) && scanner.take(OFFSET)) {
    scanner.fail("a time of day has no offset", "remove it, or add a date and use instant", end);
  }
  if (!scanner.isAtEnd) scanner.fail("not a time of day", TIME_FORMAT_HINT);
  if (!minute && !half) scanner.fail("a bare number is an ambiguous time", TIME_FORMAT_HINT);

  const parsedHour = scanner.within("hour", match.field("hour")!, half ? 1 : 0, half ? 12 : 24);
  const hour = half ? (parsedHour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : parsedHour;
  const rest =
    (minute ? scanner.within("minute", minute, 0, 59) * MINUTE * NANOSECONDS_PER_MILLISECOND : 0) +
    (second ? scanner.within("second", second, 0, 59) * SECOND * NANOSECONDS_PER_MILLISECOND : 0) +
    Number(fraction.slice(0, 9).padEnd(9, "0"));
  if (hour === 24 && rest > 0) {
    scanner.fail("the day ends at 24:00", "write a later time as 00:00 or after", 0);
  }
  return hour * HOUR * NANOSECONDS_PER_MILLISECOND + rest;
}

/** Formats as PostgreSQL does a `time`: `09:30:00`, and any fraction without its trailing zeros. */
export function writeTimeOfDay(nanoseconds: number): string {
  const seconds = Math.floor(nanoseconds / 1e9);
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = String(nanoseconds % 1e9)
    .padStart(9, "0")
    .replace(/0+$/, "");
  return (
    fields.map((field) => String(field).padStart(2, "0")).join(":") + (fraction && `.${fraction}`)
  );
}
