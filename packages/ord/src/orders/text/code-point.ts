import { hashString, type Compare, type Plan } from "@x/internal";
import { refuse } from "../../errors.js";
import { compareNumbers, primitive, string } from "../primitives.js";
import { planOf, type Ord } from "../../ord.js";
import { withStep } from "../../plan/build.js";

const FIRST_SURROGATE = 0xd800;

const compareCodePoints: Compare<string> = (a, b) => {
  if (typeof a !== "string" || typeof b !== "string") refuse("codePoint", "strings", a, b);
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    if (x < FIRST_SURROGATE || y < FIRST_SURROGATE) return x < y ? -1 : 1;
    // The unit before may start a pair in one string, and stand alone in the other.
    const before = at > 0 ? a.codePointAt(at - 1)! - b.codePointAt(at - 1)! : 0;
    return compareNumbers(before || a.codePointAt(at)! - b.codePointAt(at)!, 0);
  }
  return compareNumbers(a.length, b.length);
};

/** Spells each character from U+FFFF on with U+FFFF in front, which puts it after all the others. */
function respell(text: unknown): string {
  return (text as string).replace(/[\uffff-\u{10ffff}]/gu, (character) =>
    character.length === 2 ? `\uffff${character}` : "\uffff\0",
  );
}

/** Code units give the same order unless a pair meets one of these. The flag passes over pairs. */
const ABOVE_PAIRS = /[\ud800-\udfff\ue000-\uffff]/u;

function planFor(values: readonly unknown[]): Plan | undefined {
  let needsRespelling = false;
  for (let i = 0; i < values.length; i++) {
    const text = values[i];
    if (typeof text !== "string") return undefined;
    needsRespelling ||= ABOVE_PAIRS.test(text);
  }
  const plan = planOf("codePoint", string);
  return needsRespelling ? [withStep({ kind: "function", read: respell }, plan)] : plan;
}

/**
 * Strings by Unicode code point, which is the order of their UTF-8 bytes, and so that of a
 * database's byte collation. It differs from {@link string} only for characters past U+FFFF.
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
