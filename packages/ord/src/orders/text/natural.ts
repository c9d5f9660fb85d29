import { hashString, type Compare } from "@x/internal";
import { refuse } from "../../errors.js";
import { compareBuiltIn, compareNumbers, primitive } from "../primitives.js";
import type { Ord, Ordering } from "../../ord.js";
import { isDigit, skipDigits, skipZeros, withLengths } from "./digit-runs.js";
import { rankingBy } from "./ranking.js";

/** Fewer strings than this are only compared. Set by the matrix at 100. */
const WORTH_SKETCHING = 64;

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

const compareNaturally: Compare<string> = (a, b) =>
  typeof a === "string" && typeof b === "string"
    ? compareByValue(a, b) || compareBuiltIn(a, b)
    : refuse("natural", "strings", a, b);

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
export const natural: Ord<string> = /* @__PURE__ */ primitive(compareNaturally, hashString, {
  name: "natural",
  rank: /* @__PURE__ */ rankingBy(compareNaturally, WORTH_SKETCHING, (texts) =>
    texts.map(withLengths),
  ),
});
