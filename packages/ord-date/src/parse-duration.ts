import { show, syntaxError } from "@x/internal";
import { durationOf, type Duration } from "./duration.js";

// A field may have its own sign, as date-fns and PostgreSQL write it.
const field = (name: keyof Duration, letter: string): string =>
  String.raw`(?:(?<${name}>[+-]?\d{1,15}(?:[.,]\d+)?)${letter})?`;

/** Matches as much as is right, so that an error can point past it. */
function pattern(): RegExp {
  const date =
    field("years", "Y") + field("months", "M") + field("weeks", "W") + field("days", "D");
  const time = field("hours", "H") + field("minutes", "M") + field("seconds", "S");
  return new RegExp(String.raw`^\s*(?<sign>[+-])?P${date}(?:T(?=[\d+-])${time})?\s*`, "i");
}

const ISO_DURATION = /* @__PURE__ */ pattern();

/**
 * Reads an ISO 8601 duration. A fraction of a second becomes milliseconds, and finer digits are
 * dropped. To write one, use date-fns's `formatISODuration`.
 *
 * @example
 * ```ts
 * parseDuration("P1M2DT3.5S"); // => { months: 1, days: 2, seconds: 3, milliseconds: 500 }
 * ```
 */
export function parseDuration(text: string): Duration {
  if (typeof text !== "string") throw new TypeError(`parseDuration: expected text (${show(text)})`);
  const match = ISO_DURATION.exec(text);
  if (match?.[0].length !== text.length || !/\d/.test(text)) {
    const problem = `not an ISO 8601 duration (${show(text)}); write it as P1DT12H or PT90M`;
    throw syntaxError("parseDuration", problem, text, match?.[0].length ?? 0);
  }
  const { sign, ...fields } = match.groups!;
  const [seconds = "0", fraction = ""] = fields.seconds?.split(/[.,]/) ?? [];
  const milliseconds = (seconds.startsWith("-") ? "-" : "") + fraction.slice(0, 3).padEnd(3, "0");
  const amounts: Record<string, string | undefined> = { ...fields, seconds, milliseconds };
  return durationOf(
    (name) => (sign === "-" ? -1 : 1) * Number(amounts[name]?.replace(",", ".") ?? 0),
  );
}
