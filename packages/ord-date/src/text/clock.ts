// A time of day on its own, with no date or zone.
import { HOUR, MINUTE, SECOND } from "../civil.js";
import { Cursor, pattern, SPACES } from "./cursor.js";
import { twoDigits } from "./ordinary.js";

const [COLON, POINT] = [58, 46];

/** Nanoseconds in a millisecond. */
const FINER = 1e6;

/** The nanoseconds since midnight. Finer digits are dropped, and no field rolls over. */
export function readClock(caller: string, text: string): number {
  return readOrdinary(text) ?? readAnyForm(new Cursor(caller, text));
}

/** Reads `09:30`, `09:30:00` and `09:30:00.5` without a regular expression, and nothing else. */
function readOrdinary(text: string): number | undefined {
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
  return (hour * HOUR + minute * MINUTE + second * SECOND) * FINER + fraction;
}

const CLOCK = /* @__PURE__ */ pattern(
  String.raw`T?(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?:\s*(?<half>[ap])(?:\.\s?)?m\b\.?)?`,
);
const OFFSET = /* @__PURE__ */ pattern(String.raw`Z\b|UTC|GMT|[+\u2212-]\d|\[`);

const AS_CLOCK = "write it as 09:30, 09:30:00 or 9:30 PM";

function readAnyForm(cursor: Cursor): number {
  cursor.take(SPACES);
  const match = cursor.take(CLOCK) ?? cursor.fail("not a time of day", AS_CLOCK);
  cursor.take(SPACES);
  const end = cursor.at;
  const { half, fraction = "" } = match.groups;
  const [minute, second] = [match.field("minute"), match.field("second")];
  if ((minute || half) && cursor.take(OFFSET)) {
    cursor.fail("a time of day has no offset", "remove it, or add a date and use instant", end);
  }
  if (!cursor.isAtEnd) cursor.fail("not a time of day", AS_CLOCK);
  if (!minute && !half) cursor.fail("a bare number may be any of several times", AS_CLOCK);

  const written = cursor.within("hour", match.field("hour")!, half ? 1 : 0, half ? 12 : 24);
  const hour = half ? (written % 12) + (half.toLowerCase() === "p" ? 12 : 0) : written;
  const rest =
    (minute ? cursor.within("minute", minute, 0, 59) * MINUTE * FINER : 0) +
    (second ? cursor.within("second", second, 0, 59) * SECOND * FINER : 0) +
    Number(fraction.slice(0, 9).padEnd(9, "0"));
  if (hour === 24 && rest > 0) cursor.fail("the day ends at 24:00", "count on from 00:00", 0);
  return hour * HOUR * FINER + rest;
}

/** As PostgreSQL writes a `time`: `09:30:00`, and any fraction without its trailing zeros. */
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
