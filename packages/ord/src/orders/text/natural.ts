// `natural`: natural sort order, in which "file2" comes before "file10".

import { hashString } from "@x/internal/hash";
import type { Compare } from "@x/internal/plan";
import { throwInvalid } from "../../errors.js";
import { compareBuiltIn, compareNumbers, primitive } from "../primitives.js";
import type { Ord, Ordering } from "../../ord.js";
import { isDigit, skipDigits, skipZeros, prefixDigitRuns } from "./digit-runs.js";
import { rankingBy } from "./ranking.js";

/** Below this many strings, building sort keys takes longer than it saves. */
const MIN_PRESORT_LENGTH = 64;

/** Compares code units, and runs of digits by their value. Leading zeros are ignored. */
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
    : throwInvalid("natural", "strings", a, b);

/**
 * Strings by code unit, except that runs of the digits 0 to 9 compare as integers of any size.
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
  rank: /* @__PURE__ */ rankingBy(compareNaturally, MIN_PRESORT_LENGTH, (texts) =>
    texts.map(prefixDigitRuns),
  ),
});
