import { hashString, PLAN, show, type Plan } from "@x/internal";
import { contramap, lexicographic } from "./combinators.js";
import { refuse } from "./errors.js";
import { compareBuiltIn, compareNumbers, primitive, string } from "./instances.js";
import { compareOf, define, type Compare, type Ord, type Ordering } from "./ord.js";
import { singleKey } from "./plan.js";

/**
 * Strings as the speakers of a language order them, through `Intl.Collator`.
 *
 * A locale that this runtime lacks is a `RangeError`, since `Intl` would fall back on the host's.
 * There is no hash, so use `sortUniq` rather than `uniq` on long lists.
 *
 * @example
 * ```ts
 * sort(["f", "é", "Z"], collated("en")); // => ["é", "f", "Z"]
 * collated("en", { sensitivity: "base" }).equals("resume", "Résumé"); // => true
 * ```
 */
export function collated(
  locale: string | readonly string[],
  options?: Intl.CollatorOptions,
): Ord<string> {
  const collator = new Intl.Collator(supported(locale), options);
  const compare: Compare<string> = (a, b) =>
    typeof a === "string" && typeof b === "string"
      ? compareNumbers(collator.compare(a, b), 0)
      : refuse("collated", "strings", a, b);
  return define(
    compare,
    undefined,
    singleKey(compare, { kind: "string", plan: singleKey(compare) }),
  );
}

function supported(locale: string | readonly string[]): string[] {
  let found: string[] = [];
  let cause: unknown;
  try {
    found = Intl.Collator.supportedLocalesOf(locale as string[]);
  } catch (error) {
    cause = error;
  }
  if (found.length > 0) return found;
  const given = Array.isArray(locale) ? locale.slice(0, 3).map(show).join(", ") : show(locale);
  const message = `collated: unknown locale (${given}); pass a tag such as "en" or "de-CH"`;
  throw new RangeError(message, { cause });
}

const ZERO = 48;
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

function skipZeros(text: string, at: number): number {
  while (text.charCodeAt(at) === ZERO) at++;
  return at;
}

function skipDigits(text: string, at: number): number {
  while (isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** Compares code units, and runs of digits by their value. Leading zeros do not count. */
function compareByValue(a: string, b: string): Ordering {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    let width = 1;
    if (isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j))) {
      i = skipZeros(a, i);
      j = skipZeros(b, j);
      width = skipDigits(a, i) - i;
      const order = compareNumbers(width, skipDigits(b, j) - j);
      if (order) return order;
    }
    for (; width > 0; width--) {
      const order = compareNumbers(a.charCodeAt(i++), b.charCodeAt(j++));
      if (order) return order;
    }
  }
  return compareNumbers(a.length - i, b.length - j);
}

/** Spells each run of digits with its length in front, so that code units order it by value. */
function withLengths(text: string): string {
  return text.replace(/\d+/g, (run) => {
    const digits = run.slice(skipZeros(run, 0));
    const length = String(digits.length);
    return `${length.length}${length}${digits}`;
  });
}

function naturalPlan(): Plan {
  return compareOf("natural", lexicographic(contramap(string, withLengths), string))[PLAN];
}

/**
 * Strings by code unit, except that runs of the digits 0 to 9 compare as whole numbers of any size.
 *
 * Needs no locale. Only identical strings tie: `"a01"` comes just before `"a1"`.
 *
 * @example
 * ```ts
 * sort(["v10", "v9", "v1.10", "v1.2"], natural); // => ["v1.2", "v1.10", "v9", "v10"]
 * ```
 */
export const natural: Ord<string> = /* @__PURE__ */ primitive(
  (a, b) =>
    typeof a === "string" && typeof b === "string"
      ? compareByValue(a, b) || compareBuiltIn(a, b)
      : refuse("natural", "strings", a, b),
  hashString,
  { kind: "string", plan: /* @__PURE__ */ naturalPlan() },
);
