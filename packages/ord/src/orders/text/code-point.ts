// `codePoint`: strings in Unicode code point order, which is also the order of their UTF-8 bytes.

import { hashString } from "@x/internal/hash";
import type { Compare, Plan } from "@x/internal/plan";
import { throwInvalid } from "../../errors.js";
import { compareNumbers, primitive, string } from "../primitives.js";
import { planOf, type Ord } from "../../ord.js";
import { withStep } from "../../plan/build.js";

const FIRST_SURROGATE = 0xd800;

const compareCodePoints: Compare<string> = (a, b) => {
  if (typeof a !== "string" || typeof b !== "string") throwInvalid("codePoint", "strings", a, b);
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    if (x < FIRST_SURROGATE || y < FIRST_SURROGATE) return x < y ? -1 : 1;
    // The previous unit may start a surrogate pair in one string, and be a lone surrogate in the
    // other.
    const before = at > 0 ? a.codePointAt(at - 1)! - b.codePointAt(at - 1)! : 0;
    return compareNumbers(before || a.codePointAt(at)! - b.codePointAt(at)!, 0);
  }
  return compareNumbers(a.length, b.length);
};

/** Prefixes each character from U+FFFF up with U+FFFF, so that code unit order puts it last. */
function toSortKey(text: unknown): string {
  return (text as string).replace(/[\uffff-\u{10ffff}]/gu, (character) =>
    character.length === 2 ? `\uffff${character}` : "\uffff\0",
  );
}

/** Code unit order agrees unless one of these occurs. The `u` flag skips valid surrogate pairs. */
const ABOVE_PAIRS = /[\ud800-\udfff\ue000-\uffff]/u;

function planFor(values: readonly unknown[]): Plan | undefined {
  let needsSortKey = false;
  for (let i = 0; i < values.length; i++) {
    const text = values[i];
    if (typeof text !== "string") return undefined;
    needsSortKey ||= ABOVE_PAIRS.test(text);
  }
  const plan = planOf("codePoint", string);
  return needsSortKey ? [withStep({ kind: "function", read: toSortKey }, plan)] : plan;
}

/**
 * Strings by Unicode code point, which is the order of their UTF-8 bytes, and so of a database's
 * binary collation. It differs from {@link string} only for characters above U+FFFF.
 *
 * @example
 * ```ts
 * sort(["😀", "ｚ"], codePoint); // => ["ｚ", "😀"]
 * sort(["😀", "ｚ"], string); // => ["😀", "ｚ"]
 * ```
 */
export const codePoint: Ord<string> = /* @__PURE__ */ primitive(compareCodePoints, hashString, {
  name: "codePoint",
  planFor,
});
