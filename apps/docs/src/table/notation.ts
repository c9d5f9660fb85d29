// Parses numbers and dates as people write them. Each parser returns canonical text, or
// `undefined`.
import { exactInstant, timeOfDay } from "@x/ord-date";

export type DecimalMark = "." | ",";
export type DateOrder = "day" | "month";

/** How a column is written. Without a mark or an order, a cell must have only one reading. */
export interface Notation {
  mark?: DecimalMark | undefined;
  order?: DateOrder | undefined;
  unit?: string | undefined;
}

const CURRENCY =
  /(?:\b[A-Z]{1,2})?\p{Sc}|%|(?<!\p{L})(?:kr\.?|zł|Kč|Ft)(?!\p{L})|\b(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN)\b/u;

export const unitOf = (text: string): string | undefined => CURRENCY.exec(text)?.[0];

const NUMERALS = {
  ".": /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,'’ ]\d{2,3})*[,'’ ]\d{3})(?:\.(\d+))?(e[+-]?\d{1,9})?$/i,
  ",": /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,(\d+))?(e[+-]?\d{1,9})?$/i,
};

const WORDS = new Map([
  ["nan", "NaN"],
  ["inf", "Infinity"],
  ["infinity", "Infinity"],
  ["-inf", "-Infinity"],
  ["-infinity", "-Infinity"],
]);

/** East Asian keyboards type wide digits and signs. Other look-alikes, such as ², mean something else. */
const narrow = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));

/** As in "-1234.5", from a price such as "(1.234,50 €)". */
export function readNumeral(text: string, mark: DecimalMark): string | undefined {
  if (text.length > 200) return undefined;
  const plain = narrow(text)
    .replace(CURRENCY, "")
    .replace(/\s/g, " ")
    .replace("−", "-")
    .replace(/^\((.*)\)$/, "-$1")
    .trim()
    .replace(/^(.*\d)-$/, "-$1")
    .replace(/^- +/, "-");
  const word = WORDS.get(plain.toLowerCase());
  if (word) return word;
  const [, sign, whole, fraction, exponent = ""] = NUMERALS[mark].exec(plain) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign === "-" ? "-" : ""}${whole!.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DATE =
  /^(\d{1,4}|[a-z]{3,9})[ ./-]+(\d{1,2}|[a-z]{3,9})[ .,/-]+(\d{1,4})(?:[T, ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?([ap]m)?)?$/i;

function isoOf(text: string, order: DateOrder): string | undefined {
  // A month alone is sorted as its first day.
  const [, a, b, c, hour, minutes, half] =
    DATE.exec(text.replace(/^(?=[a-z]{3,9}[ .-]+\d{4}$)/i, "1 ")) ?? [];
  if (!a || !b || !c) return text;
  const isMonthFirst = /\D/.test(a) || (order === "month" && !/\D/.test(b));
  const [year, month, day] = /^\d{4}$/.test(a) ? [a, b, c] : isMonthFirst ? [c, a, b] : [c, b, a];
  if (year.length !== 4) return undefined;
  const two = (value: string | number): string => String(value).padStart(2, "0");
  const date = `${year}-${two(Number(month) || MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1)}-${two(day)}`;
  if (!hour) return `${date}T00:00Z`;
  return `${date}T${two(half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour)}${minutes}Z`;
}

/** As ISO 8601 text. A day or time that names no zone is taken as UTC. */
export function readDate(text: string, order: DateOrder): string | undefined {
  const iso = text.length < 100 ? isoOf(narrow(text).replace(/\s/g, " ").trim(), order) : undefined;
  if (!iso) return undefined;
  try {
    exactInstant.compare(iso, iso);
    return iso;
  } catch {
    return undefined;
  }
}

export function readTime(text: string): string | undefined {
  const time = narrow(text).trim();
  try {
    timeOfDay.compare(time, time);
    return time;
  } catch {
    return undefined;
  }
}
