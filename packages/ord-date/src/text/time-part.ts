// Parses the time of day that may follow a date.
import { HOUR, MINUTE, SECOND } from "../time/civil.js";
import { pattern, type Scanner } from "./scanner.js";

const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;
const HALF = String.raw`(?:\s?(?<half>[ap])\.?m\b\.?)?`;

const TIMES = [
  // A web server's log has a colon before the time.
  String.raw`(?:T|:|,?\s+at\s|,?\s*)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d))?${FRACTION}${HALF}`,
  String.raw`T(?<hour>\d\d)(?:(?<minute>\d\d)(?<second>\d\d)?)?${FRACTION}`,
  String.raw` ?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)${FRACTION}`,
  String.raw`(?:,? at|,)? (?<hour>\d\d?)\s?(?<half>[ap])\.?m\b\.?`,
].map(pattern);

/** Returns the nanoseconds since midnight, if a time comes next. Finer digits are dropped. */
export function readTimePart(scanner: Scanner): number | undefined {
  for (const form of TIMES) {
    const match = scanner.take(form);
    if (!match) continue;
    const { half, fraction = "" } = match.groups;
    const [minute, second] = [match.field("minute"), match.field("second")];
    const parsedHour = scanner.within("hour", match.field("hour")!, half ? 1 : 0, half ? 12 : 23);
    const hour = half ? (parsedHour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : parsedHour;
    const milliseconds =
      hour * HOUR +
      (minute ? scanner.within("minute", minute, 0, 59) * MINUTE : 0) +
      (second ? scanner.within("second", second, 0, 59) * SECOND : 0);
    // A fraction belongs to the last unit in the text.
    return milliseconds * 1e6 + fractionOf(fraction, second ? SECOND : minute ? MINUTE : HOUR);
  }
  return undefined;
}

/** Returns the whole nanoseconds in a decimal fraction of a number of milliseconds. */
function fractionOf(digits: string, milliseconds: number): number {
  const scaled = BigInt(digits.slice(0, 18).padEnd(18, "0")) * BigInt(milliseconds);
  return Number(scaled / 10n ** 12n);
}
